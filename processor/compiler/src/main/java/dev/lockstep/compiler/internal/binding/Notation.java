package dev.lockstep.compiler.internal.binding;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import java.util.List;

/** How a scalar is spelled in XML. Blanks around it are dropped for all but strings, bytes and converters. */
public sealed interface Notation {
    default boolean isMarkup() {
        return this == Fixed.INNER_XML || this == Fixed.OUTER_XML;
    }

    enum Fixed implements Notation {
        /** XML Schema's form, where it has one. */
        XML_SCHEMA,
        HEX,
        BASE64,
        RFC_822,
        /** The markup inside an element. */
        INNER_XML,
        /** The same with the element's own tags. */
        OUTER_XML
    }

    /**
     * Of a choice that is made by {@code xsi:type}.
     *
     * @param elements the routes to the elements that must each select an alternative
     * @param aliases for each alternative, the routes that select it beside the one that is written
     */
    record SchemaTypes(List<Route> elements, List<List<Route>> aliases) implements Notation {}

    /** Of an enum's constants, in their order. */
    record Spellings(List<String> texts) implements Notation {}

    /** A {@code DateTimeFormatter}'s. */
    record TimePattern(String letters) implements Notation {}

    /** By the user's class, which has a constructor without parameters. It can also write, if {@code writes}. */
    record Converted(JavaClass converter, boolean writes) implements Notation {}
}
