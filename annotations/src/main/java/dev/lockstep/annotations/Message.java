package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives an interface or a record its layout on the wire. For {@code Frame} the processor writes {@code FrameWire} in the
 * same package, which reads and writes it. For a nested {@code Modbus.Frame} it writes {@code ModbusFrameWire}.
 *
 * <p>The Java type gives each field's type, and the text gives the fields' order and form. A name in the text that has no
 * getter is derived: the writer computes it from the size, count, tag or flag that it governs.
 *
 * <p>Give either the text or a file.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Message {
    /** The layout, such as {@code "size: u8; name: bytes [size];"}. Java needs each backslash doubled. */
    String value() default "";

    /** The path of a file that holds the layout, relative to the folder of this type's package. */
    String file() default "";

    /** As {@link Grammar#includePath}. */
    String[] includePath() default {};

    /** As {@link Grammar#defines}. */
    String[] defines() default {};
}
