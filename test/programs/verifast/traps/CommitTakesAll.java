// After a commit the applet is back to half of its invariant.
import javacard.framework.*;

final class Tally extends Applet {
    byte count;

    //@ predicate valid() = count |-> ?n &*& 0 <= n;

    public void process(APDU apdu)
    //@ requires current_applet(this) &*& [1/2]valid();
    //@ ensures current_applet(this) &*& [1/2]valid();
    {
        JCSystem.beginTransaction(); // twin: "();" => "(); JCSystem.beginTransaction();" fails precondition
        count = 1; // twin: "1" => "-1" fails precondition
        JCSystem.commitTransaction(); // twin: "();" => "(); count = 2;" fails permission // twin: "JCSystem.commitTransaction();" => "" fails postcondition
    }

    void hoard()
    //@ requires current_applet(this) &*& [1/2]valid();
    //@ ensures true;
    {
        JCSystem.beginTransaction();
        //@ leak [1/2]valid();
        JCSystem.commitTransaction(); // expect: precondition
    }
}
