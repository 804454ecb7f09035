// The supertype of every annotation type.

package java.lang.annotation;

public interface Annotation {}
