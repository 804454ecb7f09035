// A Java Card applet for a ten-ride pass. The card can be torn from the reader between any two statements, and the two
// counters must still add up. Outside a transaction the applet holds half of its invariant, enough to read but not to
// write; inside one it holds all of it, and the commit checks it.
import javacard.framework.*;

public final class TransitCard extends Applet {
    private static final byte RIDE = 0x10;
    private static final byte RIDES_LEFT = 0x20;

    private byte left;
    private byte used;

    //@ predicate valid() = left |-> ?l &*& used |-> ?u &*& 0 <= l &*& 0 <= u &*& l + u == 10;

    private TransitCard()
    //@ requires true;
    //@ ensures valid();
    {
        left = 10;
    }

    public static void install(byte[] parameters, short offset, byte length)
    //@ requires system();
    //@ ensures true;
    {
        new TransitCard().register();
    }

    public void process(APDU apdu)
    //@ requires current_applet(this) &*& [1/2]valid() &*& APDU(apdu, ?bytes) &*& bytes[..] |-> _;
    //@ ensures current_applet(this) &*& [1/2]valid() &*& APDU(apdu, bytes) &*& bytes[..] |-> _;
    {
        if (selectingApplet()) return;
        byte[] buffer = apdu.getBuffer();
        switch (buffer[ISO7816.OFFSET_INS]) {
            case RIDE:
                ride();
                break;
            case RIDES_LEFT:
                buffer[0] = left;
                apdu.setOutgoingAndSend((short) 0, (short) 1);
                break;
            default:
                ISOException.throwIt(ISO7816.SW_INS_NOT_SUPPORTED);
        }
    }

    private void ride()
    //@ requires current_applet(this) &*& [1/2]valid();
    //@ ensures current_applet(this) &*& [1/2]valid();
    {
        if (left == 0) ISOException.throwIt(ISO7816.SW_CONDITIONS_NOT_SATISFIED);
        JCSystem.beginTransaction();
        //@ open valid();
        left--;
        used++;
        //@ close valid();
        JCSystem.commitTransaction();
    }
}
