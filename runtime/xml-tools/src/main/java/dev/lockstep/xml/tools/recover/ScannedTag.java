package dev.lockstep.xml.tools.recover;

import dev.lockstep.xml.internal.produce.Origin;
import java.util.List;

/** A start tag that has been read. */
record ScannedTag(String name, List<Attribute> attributes, boolean empty, Origin start) {
    /** Its value is XML that can stand between double quotes. */
    record Attribute(String name, String value, Origin start) {
        String xml() {
            return name + "=\"" + value + "\"";
        }
    }

    String xml() {
        StringBuilder xml = new StringBuilder("<").append(name);
        attributes.forEach(attribute -> xml.append(' ').append(attribute.xml()));
        return xml.append(empty ? "/>" : ">").toString();
    }
}
