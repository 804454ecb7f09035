enum Light { RED, AMBER, GREEN }

class Jumps {
    static int fallThrough(int k)
        //@ requires true;
        //@ ensures result == (k == 1 ? 11 : k == 2 ? 10 : k == 3 ? 1000 : 1100);
    {
        int sum = 0;
        switch (k) {
            case 1: sum += 1;
            case 2: sum += 10; break; // twin: "break;" => "" fails postcondition
            default: sum += 100;
            case 3: sum += 1000;
        }
        return sum;
    }

    static int seconds(Light light)
        //@ requires light != null; // twin: "light != null" => "true" fails null
        //@ ensures result == (light == Light.AMBER ? 3 : 30);
    {
        return switch (light) {
            case RED, GREEN -> 30;
            case AMBER -> {
                yield 3; // twin: "3" => "4" fails postcondition
            }
        };
    }

    static int text()
        //@ requires true;
        //@ ensures result == 2;
    {
        String word = "b"; // twin: "\"b\"" => "\"c\"" fails postcondition
        switch (word) {
            case "a": return 1;
            case "b": return 2;
            default: return 0;
        }
    }

    static int labels(int n)
        //@ requires 0 <= n;
        //@ ensures result == n;
    {
        int i = 0;
        outer:
        while (true)
            //@ invariant i <= n;
        {
            do
                //@ invariant i <= n;
            {
                if (i == n) break outer;
                i++;
                continue outer; // twin: "continue" => "break" fails postcondition
            } while (true);
        }
        return i;
    }

    static int largest(int[] values)
        //@ requires [?f]values[..] |-> ?all;
        //@ ensures [f]values[..] |-> all &*& 0 <= result;
    {
        int best = 0;
        for (int value : values)
            //@ invariant [f]values[..] |-> all &*& 0 <= best;
        {
            if (value < best) continue; // twin: "<" => ">" fails invariant
            best = value;
        }
        return best;
    }
}
