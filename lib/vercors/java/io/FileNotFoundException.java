// A file could not be opened.

package java.io;

public class FileNotFoundException extends IOException {
    //@ decreases;
    public FileNotFoundException();

    //@ decreases;
    public FileNotFoundException(String message);
}
