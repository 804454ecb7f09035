// Types must have values and may not contain functions of themselves. Predicates cannot be negated.

/*@
inductive stream = done | more(int, stream); // twin: "done | " => "" fails uninhabited

inductive rose = rose(list<rose>);

inductive ping = ping(pong) | stop; // twin: " | stop" => "" fails uninhabited
inductive pong = pong(ping);

inductive term = leaf | branch(fixpoint(int, term)); // twin: "(int, term)" => "(term, boolean)" fails positivity

inductive test<t> = test(fixpoint(int, t)); // twin: "(int, t)" => "(t, boolean)" fails positivity
inductive nested = flat | nested(test<nested>);

inductive claim = claim(predicate(int)) | no_claim; // twin: "(int)" => "(claim)" fails positivity

predicate truth() = true;
predicate liar() = truth(); // twin: "truth()" => "!liar()" fails type // twin: "truth()" => "liar() ? false : true" fails type

// A predicate that only ever unfolds to itself has no chunks to begin with.
predicate endless(;) = endless();

lemma void from_nothing()
    requires true;
    ensures true; // twin: "true" => "endless()" fails postcondition
{
}

// `any` would otherwise hold the functions from `any`, of which there are more than it has values.
inductive wrapped = wrapped(fixpoint(any, boolean));

fixpoint any hide(option<int> value) { return value; } // twin: "option<int>" => "wrapped" fails positivity
@*/
