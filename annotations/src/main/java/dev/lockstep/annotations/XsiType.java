package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The {@code xsi:type} that selects this alternative of a sealed interface. The getter's path then names the element
 * itself, and an element whose type selects no alternative is a bad record.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XsiType {
    /**
     * A name as a path spells it, such as {@code t:Dog}, or the empty string for an element without the attribute. Of
     * several, the first is written.
     */
    String[] value();
}
