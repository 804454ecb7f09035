// Marks a method that uses its variable arguments safely.

package java.lang;

public @interface SafeVarargs {}
