// Marks an annotation that appears in documentation.

package java.lang.annotation;

public @interface Documented {}
