// Says where an annotation may stand.

package java.lang.annotation;

public @interface Target {
    ElementType[] value();
}
