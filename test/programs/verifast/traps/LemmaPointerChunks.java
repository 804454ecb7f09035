// The chunk that allows a call through a lemma pointer is what keeps such calls from recurring for ever.

/*@
typedef lemma void step();
    requires true;
    ensures true;

typedef lemma void self_applied(predicate() again)();
    requires again();
    ensures false;

predicate pointer_again() = is_self_applied(_, pointer_again);

// The chunk is withheld during the call, so it cannot also be passed to the callee.
lemma void kept_during_call()
    requires is_self_applied(?p, pointer_again);
    ensures false;
{
    close pointer_again();
    p(); // expect: lemma-pointer
}

lemma void half_kept_during_call()
    requires [1/2]is_step(?p);
    ensures [1/2]is_step(p);
{
    p(); // expect: lemma-pointer
}

lemma void harmless()
    requires true;
    ensures true;
{
}

lemma void use_step()
    requires is_step(?p);
    ensures is_step(p);
{
    p(); // twin: "p();" => "duplicate_lemma_function_pointer_chunk(step);" fails lemma-pointer
}

lemma void scoped()
    requires true;
    ensures true;
{
    produce_lemma_function_pointer_chunk(harmless) : step()() { call(); } { // twin: "(harmless)" => "(scoped)" fails termination
        use_step(); // twin: "use_step();" => "leak is_step(_);" fails lemma-pointer
    }
}

lemma void unscoped()
    requires true;
    ensures true;
{
    produce_lemma_function_pointer_chunk(harmless) : step()() { call(); } {} // twin: "} {}" => "};" fails lemma-pointer
}

lemma void proof_calls_its_creator()
    requires true;
    ensures true;
{
    produce_lemma_function_pointer_chunk step()() { harmless(); } { // twin: "harmless" => "proof_calls_its_creator" fails termination
        use_step();
    }
}

lemma void escapes_by_return()
    requires true;
    ensures true; // twin: "true" => "is_step(_)" fails postcondition
{
    produce_lemma_function_pointer_chunk step()() {} {
        return;
    }
}

predicate leaked_pointer() = [_]is_self_applied(_, leaked_pointer);

// A dummy fraction could be withheld and passed on at once.
lemma void copied_as_a_dummy()
    requires [_]is_self_applied(?p, leaked_pointer);
    ensures false;
{
    close leaked_pointer();
    p(); // expect: lemma-pointer
}
@*/
