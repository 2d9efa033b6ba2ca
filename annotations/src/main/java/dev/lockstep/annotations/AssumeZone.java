package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The zone of a time that names none. A time that has a zone keeps it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AssumeZone {
    /** As {@link java.time.ZoneId#of} takes it: {@code UTC}, {@code +01:00} or {@code Europe/Paris}. */
    String value();
}
