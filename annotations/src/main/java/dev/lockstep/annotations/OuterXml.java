package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A string is the markup of its whole element, with the namespace declarations that it needs to stand on its own. It can be
 * written at the path {@code other()}, and is refused unless it is one well-formed element that no other path names.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface OuterXml {}
