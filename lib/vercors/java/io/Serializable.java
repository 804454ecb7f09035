// Marks the classes that allow serialisation.

package java.io;

public interface Serializable {}
