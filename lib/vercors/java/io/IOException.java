// Input or output failed.

package java.io;

public class IOException extends Exception {
    //@ decreases;
    public IOException();

    //@ decreases;
    public IOException(String message);

    //@ decreases;
    public IOException(Throwable cause);

    //@ decreases;
    public IOException(String message, Throwable cause);
}
