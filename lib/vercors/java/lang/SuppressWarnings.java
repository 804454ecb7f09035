// Silences warnings of the compiler.

package java.lang;

public @interface SuppressWarnings {
    String[] value();
}
