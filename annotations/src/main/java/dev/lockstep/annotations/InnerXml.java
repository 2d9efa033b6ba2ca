package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A string is the markup inside its element, with the namespace declarations that it needs to stand on its own. It is
 * written as markup, and refused if that is not well-formed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface InnerXml {}
