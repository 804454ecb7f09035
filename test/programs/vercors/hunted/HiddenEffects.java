// A modifier or a conversion can run code that no call names.
final class HiddenEffects {
    //@ ghost void lemma() { } // twin: "void" => "synchronized void" fails modifier
}

final class Labelled {
    final int number;

    //@ context_everywhere true;
    Labelled() { number = 1; String text = "" + this; } // twin: "number = 1; String text = \"\" + this;" => "String text = \"\" + this; number = 1;" fails final

    public String toString() { return "" + number; }
}
