package dev.lockstep.xml.valid;

import dev.lockstep.xml.dtd.Declaration;
import java.util.List;

/** Pieces of messages, which stay short whatever the document holds. */
final class MessageParts {
    static final int MOST_CHOICES = 12;

    private static final int LONGEST_VALUE = 60;

    private MessageParts() {}

    static String quoted(String value) {
        String shown = value.codePointCount(0, value.length()) > LONGEST_VALUE
                ? value.substring(0, value.offsetByCodePoints(0, LONGEST_VALUE)) + "..."
                : value;
        return "'" + shown.replace("\n", "&#10;").replace("\r", "&#13;").replace("\t", "&#9;") + "'";
    }

    /** As in {@code a, b or c}. There must be at least one. */
    static String oneOf(List<String> choices) {
        int last = choices.size() - 1;
        if (choices.size() > MOST_CHOICES) {
            return String.join(", ", choices.subList(0, MOST_CHOICES)) + " or another that the DTD lists";
        }
        return last == 0 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    static String attribute(Declaration.Attribute attribute) {
        return "the attribute '" + attribute.name() + "' of <" + attribute.element() + ">";
    }
}
