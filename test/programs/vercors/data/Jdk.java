// The contracts of the JDK's classes.

class Jdk {
    //@ requires -100 < x && x < 100;
    static void numbers(int x) {
        int size = Math.max(Math.abs(x), 1);
        //@ assert 1 <= size && size < 100; // twin: "1 <=" => "2 <=" fails assertion
        int rest = Math.floorMod(x, -3); // twin: "-3" => "0" fails precondition
        //@ assert -3 < rest && rest <= 0;
        Integer boxed = Integer.valueOf(x);
        //@ assert boxed.intValue() == x;
    }

    //@ requires text != null && text.length() > 2;
    static void strings(String text) {
        String rest = text.substring(1); // twin: "(1)" => "(4)" fails precondition
        //@ assert rest.charAt(0) == text.charAt(1); // twin: "text.charAt(1)" => "text.charAt(0)" fails assertion
        //@ ghost System.staticInvariant();
        System.out.println(rest);
    }

    //@ requires a != null && b != null && a.length == 4 && b.length == 4;
    //@ requires Perm(a[*], write) ** Perm(b[*], write);
    static void copies(int[] a, int[] b) {
        System.arraycopy(a, 0, b, 1, 3); // twin: "1, 3" => "1, 4" fails precondition
        //@ assert b[2] == a[1]; // twin: "a[1]" => "a[2]" fails assertion
        System.arraycopy(a, 0, a, 1, 3);
        //@ assert a[3] == \old(a[2]);
        java.util.Arrays.fill(b, 7);
        //@ assert b[0] == 7;
    }
}
