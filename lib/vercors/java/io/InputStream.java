// A source of bytes.

package java.io;

public abstract class InputStream {
    //@ decreases;
    public InputStream();

    //@ ensures -1 <= \result && \result <= 255;
    public abstract int read() throws IOException;

    public void close() throws IOException;
}
