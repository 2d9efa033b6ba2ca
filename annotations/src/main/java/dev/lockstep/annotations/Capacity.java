package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The most bytes that a {@code Bytes} output holds. The parser sets the room aside once, when it is made. In an XML
 * binding, it is the room that C has for a string or for binary data, and Java has no such limit. In a {@link Message},
 * it is the most bytes of a field in both languages.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Capacity {
    /** Bytes of content. The array in C has one more, for the terminator. */
    int value();
}
