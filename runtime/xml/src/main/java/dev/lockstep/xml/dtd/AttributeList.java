package dev.lockstep.xml.dtd;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The attributes declared for one element, by name; and those of them that have a default, in the order declared. */
public record AttributeList(Map<String, Attribute> byName, List<Attribute> defaulted) {
    public static final AttributeList NONE = new AttributeList(Map.of(), List.of());

    /**
     * One declared attribute.
     *
     * @param type in SAX's words for an attribute of a tag: {@code NMTOKEN} for an enumeration
     * @param defaultValue normalised UTF-8, which must not be changed
     * @param skipped the entities whose text the default lacks
     */
    public record Attribute(String name, String type, Optional<byte[]> defaultValue, List<String> skipped) {}
}
