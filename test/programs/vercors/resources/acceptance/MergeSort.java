// options: --dialect vercors --integers math
// A linked list that is cut in two, sorted and merged in place. The proof is of safety and of the length.
final class Node {
    int value;
    Node next;

    /*@ static resource list(Node head, int n) = head == null ? n == 0 : n > 0 ** head.cell() ** list(head.next, n - 1);
        static resource segment(Node head, int n, Node end) =
            n == 0 ? head == end : n > 0 ** head.cell() ** segment(head.next, n - 1, end);
        inline resource cell() = Perm(value, write) ** Perm(next, write);

        requires list(head, n) ** 0 <= k ** k <= n;
        yields Node rest;
        ensures segment(head, k, rest) ** list(rest, n - k);
        decreases k;
        ghost static void split(Node head, int n, int k) {
            if (k == 0) {
                rest = head;
            } else {
                unfold list(head, n);
                split(head.next, n - 1, k - 1) yields {rest = rest};
            }
            fold segment(head, k, rest);
        }

        requires segment(head, k, rest) ** list(rest, m) ** m >= 0;
        ensures list(head, k + m);
        decreases k;
        ghost static void join(Node head, int k, Node rest, int m) {
            unfold segment(head, k, rest);
            if (k != 0) {
                join(head.next, k - 1, rest, m);
                fold list(head, k + m);
            }
        }

        requires list(head, n) ** 0 <= k ** k <= n;
        yields Node rest;
        ensures segment(head, k, rest);
        ghost static void forgetTail(Node head, int n, int k) {
            split(head, n, k) yields {rest = rest};
        }
    @*/

    //@ given int n; given Node end;
    //@ context segment(head, n, end);
    /*@ requires 0 <= index && index < n; @*/ // twin: "index < n" => "index <= n" fails permission
    static int get(Node head, int index) {
        //@ unfold segment(head, n, end);
        int found = index == 0 ? head.value : get(head.next, index - 1) /*@ given {n = n - 1, end = end} @*/;
        //@ fold segment(head, n, end);
        return found;
    }

    //@ requires n > 0;
    //@ context list(head, n);
    static int last(Node head, int n) {
        //@ ghost Node end;
        //@ ghost split(head, n, n) yields {end = rest};
        int found = get(head, n - 1) /*@ given {n = n, end = end} @*/; // twin: "n - 1" => "n" fails precondition
        //@ ghost join(head, n, end, 0);
        return found;
    }

    //@ given int n;
    //@ requires list(head, n) ** 0 < k ** k <= n;
    //@ ensures list(head, k) ** list(\result, n - k);
    static Node cut(Node head, int k) {
        //@ unfold list(head, n);
        Node rest = head.next;
        if (k == 1) {
            head.next = null; // twin: "head.next = null;" => "" fails fold
            //@ fold list(null, 0);
        } else {
            rest = cut(rest, k - 1) /*@ given {n = n - 1} @*/;
        }
        //@ fold list(head, k);
        return rest;
    }

    //@ given int m; given int n;
    //@ requires list(a, m) ** list(b, n);
    //@ ensures list(\result, m + n);
    static Node merge(Node a, Node b) {
        //@ unfold list(a, m);
        if (a == null) return b;
        //@ unfold list(b, n);
        if (b == null || a.value <= b.value) {
            //@ fold list(b, n);
            a.next = merge(a.next, b) /*@ given {m = m - 1, n = n} @*/;
            //@ fold list(a, m + n);
            return a;
        }
        //@ fold list(a, m);
        b.next = merge(a, b.next) /*@ given {m = m, n = n - 1} @*/;
        //@ fold list(b, m + n);
        return b; // twin: "b" => "a" fails postcondition
    }

    //@ requires list(head, n);
    //@ ensures list(\result, n);
    static Node sort(Node head, int n) {
        if (n < 2) return head;
        int half = n / 2;
        Node rest = cut(head, half) /*@ given {n = n} @*/;
        Node low = sort(head, half);
        Node high = sort(rest, n - half); // twin: "rest" => "head" fails precondition
        return merge(low, high) /*@ given {m = half, n = n - half} @*/;
    }
}
