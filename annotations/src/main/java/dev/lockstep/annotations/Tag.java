package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What stands on the wire for an enum constant, or for an alternative of a sealed type, in a {@link Message}. A constant
 * with several tags is written with its first. An alternative with several keeps the one that came in a field, as in
 * {@code function: tag;}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Tag {
    /** Numbers, or characters. */
    long[] value() default {};

    /** The first and the last of a range of numbers. */
    long[] range() default {};

    /** Words, where the tag is text. */
    String[] text() default {};

    /** Whether this alternative takes every tag that no other has. */
    boolean other() default false;
}
