// A purse whose balance and log of the last payment change together or not at all.
import javacard.framework.*;

final class PurseApplet extends Applet {
    short balance;
    short balanceBefore;
    byte lastPayment;

    /*@
    predicate valid() =
        balance |-> ?b &*& balanceBefore |-> ?before &*& lastPayment |-> ?paid &*& 0 <= b &*& b == before - paid;
    @*/

    PurseApplet()
    //@ requires true;
    //@ ensures valid();
    {
        balance = 500;
        balanceBefore = 500;
    }

    public static void install(byte[] parameters, short offset, byte length)
    //@ requires system();
    //@ ensures true;
    {
        PurseApplet purse = new PurseApplet();
        purse.register(); // twin: "register();" => "register(); purse.balance = 0;" fails permission
    }

    public void process(APDU apdu)
    //@ requires current_applet(this) &*& [1/2]valid() &*& APDU(apdu, ?bytes) &*& bytes[..] |-> _;
    //@ ensures current_applet(this) &*& [1/2]valid() &*& APDU(apdu, bytes) &*& bytes[..] |-> _;
    {
        byte[] buffer = apdu.getBuffer();
        byte amount = buffer[ISO7816.OFFSET_P1];
        if (amount < 0 || amount > balance) ISOException.throwIt(ISO7816.SW_WRONG_DATA);
        JCSystem.beginTransaction(); // twin: "JCSystem.beginTransaction();" => "" fails permission
        balanceBefore = balance;
        lastPayment = amount; // twin: "lastPayment = amount;" => "" fails precondition
        balance = (short) (balance - amount);
        JCSystem.commitTransaction();
    }
}
