package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an integer output unsigned, in the grammar's arithmetic and in C. The getter's type still gives the width, and
 * the getter returns the bits: read them with {@link Byte#toUnsignedInt(byte)} and its kin. On the setter of an input,
 * it does the same for the parameter. In a {@link Message} it lets a {@code byte} hold a {@code u8}, and so on.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Unsigned {}
