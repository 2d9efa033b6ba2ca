package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The most items of a list. In a {@link Message} it holds in both languages. In an XML binding it holds only in C, and lists
 * in Java have no such limit.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface MaxItems {
    /** The length of the array. One item more is an error. */
    int value();
}
