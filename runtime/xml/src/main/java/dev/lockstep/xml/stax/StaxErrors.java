package dev.lockstep.xml.stax;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;

/** The exceptions that more than one kind of reader throws. */
final class StaxErrors {
    /** By the values of XMLStreamConstants, from 1. */
    private static final List<String> EVENTS = List.of(
            "START_ELEMENT",
            "END_ELEMENT",
            "PROCESSING_INSTRUCTION",
            "CHARACTERS",
            "COMMENT",
            "SPACE",
            "START_DOCUMENT",
            "END_DOCUMENT",
            "ENTITY_REFERENCE",
            "ATTRIBUTE",
            "DTD",
            "CDATA",
            "NAMESPACE",
            "NOTATION_DECLARATION",
            "ENTITY_DECLARATION");

    private StaxErrors() {}

    static String nameOf(int event) {
        return event >= 1 && event <= EVENTS.size() ? EVENTS.get(event - 1) : "event " + event;
    }

    static XMLStreamException of(IOException cause) {
        return new XMLStreamException("The input cannot be read: " + cause.getMessage(), cause);
    }

    static XMLStreamException expected(String wanted, int found, Location at) {
        return new XMLStreamException("expected " + wanted + ", but found " + nameOf(found), at);
    }

    static XMLStreamException unknownText(String entity, Location at) {
        return new XMLStreamException(
                "the text of &" + entity + "; is unknown, since it or its declaration was not read", at);
    }
}
