package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds an interface to XML elements. Each abstract method is a getter for something in the element: see {@link At}.
 *
 * <p>With a path, the interface {@code TrackPoint} gets a class {@code TrackPointXml} that reads and writes it. An
 * interface that a getter returns needs this annotation only to change what it inherits from the one around it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XmlBinding {
    /** As a {@link #namespace}: that of the binding around this one, or none if this is the outermost. */
    String INHERITED = "##inherited";

    /** The path from the document to the element of each record, such as {@code /gpx/wpt} or {@code //item}. */
    String value() default "";

    /**
     * The namespace of the element names that have no prefix: a URI, {@code ""} for none, or {@code "*"} for any. It must
     * be given or inherited if a getter has such a name below an element that is in a namespace.
     */
    String namespace() default INHERITED;

    /** Prefixes for paths, each as {@code "dc=http://purl.org/dc/elements/1.1/"}. They add to those inherited. */
    String[] prefixes() default {};

    /**
     * Write {@code strict = true} to refuse a child element that no getter binds, or {@code false} to skip it. Left out,
     * it is inherited, and false for the outermost binding.
     */
    boolean[] strict() default {};

    /** Getters to write first, by name or by property. The others follow as they are declared, inherited ones first. */
    String[] order() default {};
}
