package dev.lockstep.xml.valid;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.dtd.Declaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The IDs of a document, and the references that still wait for theirs. */
final class Ids {
    private record Reference(
            long number,
            String id,
            Declaration.Attribute attribute,
            @Nullable String systemId,
            long line,
            long column,
            long offset) {}

    private final Map<String, Long> lines = new HashMap<>();
    private final Map<String, List<Reference>> waiting = new HashMap<>();
    private final Consumer<XmlValidityException> errors;
    private long references;

    Ids(Consumer<XmlValidityException> errors) {
        this.errors = errors;
    }

    void define(String id, XmlNode tag) {
        Long first = lines.putIfAbsent(id, tag.line());
        waiting.remove(id);
        if (first != null) {
            errors.accept(new XmlValidityException(
                    "the ID " + MessageParts.quoted(id) + " is already used on line " + first, tag));
        }
    }

    void refer(String id, Declaration.Attribute attribute, XmlNode tag) {
        if (!lines.containsKey(id)) {
            String systemId = tag.systemId().orElse(null);
            waiting.computeIfAbsent(id, unknown -> new ArrayList<>(1))
                    .add(new Reference(references++, id, attribute, systemId, tag.line(), tag.column(), tag.offset()));
        }
    }

    void reportDangling() {
        waiting.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Reference::number))
                .map(Ids::dangling)
                .forEachOrdered(errors);
    }

    private static XmlValidityException dangling(Reference at) {
        String reason = MessageParts.attribute(at.attribute) + " refers to the ID " + MessageParts.quoted(at.id)
                + ", which no element has";
        return new XmlValidityException(reason, at.systemId, at.line, at.column, at.offset);
    }
}
