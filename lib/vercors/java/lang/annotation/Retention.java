// Says how long an annotation is kept.

package java.lang.annotation;

public @interface Retention {
    RetentionPolicy value();
}
