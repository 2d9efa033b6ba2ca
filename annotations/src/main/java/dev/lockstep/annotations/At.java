package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Where a getter's value is, from the element of its interface. Without it, a getter binds the child element of its own
 * name. On a subtype of a sealed interface, it names the element that stands for that subtype.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT, ElementType.TYPE})
public @interface At {
    /** Such as {@code ele}, {@code @lat}, {@code text()}, {@code .//name} or {@code link[@rel='self']/@href}. */
    String value();
}
