// Prints text. An object has to be made a string first, since its `toString` may need permissions.

package java.io;

public class PrintStream {
    public void println();

    public void print(boolean value);

    public void print(char value);

    public void print(int value);

    public void print(long value);

    public void print(float value);

    public void print(double value);

    public void print(String value);

    public void println(boolean value);

    public void println(char value);

    public void println(int value);

    public void println(long value);

    public void println(float value);

    public void println(double value);

    public void println(String value);

    public void flush();
}
