// Marks an interface with one abstract method.

package java.lang;

public @interface FunctionalInterface {}
