package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a parser of an interface. For {@code Nmea} the processor writes {@code NmeaParser} in the same package, which
 * implements {@code Nmea} and {@code StreamParser}. For a nested {@code Gps.Nmea} it writes {@code GpsNmeaParser}.
 *
 * <p>Each abstract method is an output that the grammar fills in. It takes nothing, and returns {@code boolean},
 * {@code byte}, {@code short}, {@code int}, {@code long}, {@code float}, {@code double}, an enum, or {@code Bytes} with a
 * {@link Capacity}. A setter such as {@code void setLimit(int limit)} declares an input instead, which the grammar only
 * reads. Nested types declare the {@link Hooks}, {@link FinishCodes} and {@link YieldCodes}. A super-interface lends all of
 * these, and the macros of its own grammar.
 *
 * <p>Give either the text or a file. A grammar that holds only macros makes no parser: it is there to be extended.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Grammar {
    /** The text: bare statements, or macros and a {@code parser} block. Java needs each backslash doubled. */
    String value() default "";

    /** The path of a file that holds the text, relative to the folder of this interface's package. */
    String file() default "";

    /**
     * Folders to search for an {@code %include} that is not beside the including text, relative to the folder of this
     * interface's package. The top of the class path comes after them.
     */
    String[] includePath() default {};

    /** Names that are defined before the text is read: {@code "NAME=tokens"}, or {@code "NAME"} for 1. */
    String[] defines() default {};

    /**
     * Settings for named warnings, as after {@code -W} on the command line: {@code "NAME"}, {@code "no-NAME"},
     * {@code "error=NAME"}, {@code "error"} or {@code "all"}.
     */
    String[] warnings() default {};
}
