package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The form of a date or time that is not in XML Schema's. Names of months and days are English. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface DatePattern {
    /** A pattern of {@link java.time.format.DateTimeFormatter}, such as {@code dd/MM/uuuu}. */
    String value();
}
