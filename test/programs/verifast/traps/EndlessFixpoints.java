// A fixpoint that does not terminate would be an equation without a solution.

/*@
fixpoint int size(list<int> xs) {
    switch (xs) {
        case nil: return 0; // twin: "0" => "1 + size(nil)" fails termination
        case cons(x, rest): return 1 + size(rest); // twin: "size(rest)" => "size(xs)" fails termination // twin: "size(rest)" => "size(cons(x, rest))" fails termination
    }
}

fixpoint int next(int n) { return n + 1; } // twin: "n + 1" => "next(n) + 1" fails termination

fixpoint boolean yes(int n) { return true; } // twin: "true" => "no(n)" fails termination
fixpoint boolean no(int n) { return !yes(n); }

fixpoint int apply(fixpoint(list<int>, int) f, list<int> xs) { return f(xs); }

fixpoint int by_value(list<int> xs) {
    switch (xs) {
        case nil: return 0;
        case cons(x, rest): return 1 + apply(size, xs); // twin: "size" => "by_value" fails termination
    }
}

// The smaller argument has to be in the position of the switch.
fixpoint int swapped(list<int> xs, list<int> ys) {
    switch (xs) {
        case nil: return 0;
        case cons(x, rest): return 1 + swapped(rest, ys); // twin: "(rest, ys)" => "(cons(x, ys), rest)" fails termination
    }
}
@*/
