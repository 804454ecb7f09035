// Marks what `try` can close. The contract of `close` is that of the implementing class.

package java.lang;

public interface AutoCloseable {}
