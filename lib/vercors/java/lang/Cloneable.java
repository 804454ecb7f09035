// Marks the classes that allow `clone`.

package java.lang;

public interface Cloneable {}
