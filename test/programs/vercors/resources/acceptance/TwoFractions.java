// options: --dialect vercors --integers math
// A list whose values and links are held at different shares.
class Node {
    int value;
    Node next;

    //@ resource list(frac values, frac links) = Perm(value, values) ** Perm(next, links) ** next?.list(values, links);

    //@ given frac values; given frac links;
    /*@ requires values == write; @*/ // twin: "write" => "1\\2" fails permission
    //@ context list(values, links);
    void clear() {
        //@ unfold list(values, links);
        value = 0; // twin: "value = 0" => "next = null" fails permission
        if (next != null) next.clear() /*@ given {values = values, links = links} @*/;
        //@ fold list(values, links);
    }
}
