// The value of `C.class` and of `o.getClass()`.

package java.lang;

public final class Class<T> {}
