package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Reads a getter's text with your own class. For an {@code Optional} or a {@code List}, it makes the items. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Convert {
    /** A {@code dev.lockstep.xml.XmlConverter} that has a constructor without parameters. */
    Class<?> value();
}
