// Marks what should no longer be used.

package java.lang;

public @interface Deprecated {
    String since() default "";

    boolean forRemoval() default false;
}
