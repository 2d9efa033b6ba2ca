package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the attribute that is the key of each entry of a {@code Map}, as in {@code @KeyedBy("@k")}. It is one of the last
 * element on the getter's path. Without this, the key is that element's local name.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface KeyedBy {
    /** An attribute, spelled as in a path. */
    String value();
}
