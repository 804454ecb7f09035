// Marks an annotation that subclasses inherit.

package java.lang.annotation;

public @interface Inherited {}
