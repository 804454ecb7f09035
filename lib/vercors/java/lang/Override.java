// Marks a method that must override another.

package java.lang;

public @interface Override {}
