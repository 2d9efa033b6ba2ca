package dev.lockstep.xml.bind;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An attribute whose value decides a move. */
sealed interface AttributeProbe {
    NamePattern attribute();

    /** How many values it tells apart. */
    int size();

    /** The place among those of the tag's attribute at an index, from 1, or else 0. Throws {@link MalformedException}. */
    int digit(Engine tag, int index);

    /** Takes any value. */
    record OfPresence(NamePattern attribute) implements AttributeProbe {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public int digit(Engine tag, int index) {
            return 1;
        }
    }

    /** Looks for a word between blanks. It is UTF-8. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared whole.
    record OfWord(NamePattern attribute, byte[] word) implements AttributeProbe {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public int digit(Engine tag, int index) {
            byte[] text = tag.attributeArray(index);
            int end = tag.attributeOffset(index) + tag.attributeLength(index);
            for (int from = tag.attributeOffset(index), to = from; to <= end; to++) {
                if (to == end || Characters.isBlank(text[to])) {
                    if (Arrays.equals(text, from, to, word, 0, word.length)) {
                        return 1;
                    }
                    from = to + 1;
                }
            }
            return 0;
        }
    }

    /** Compares text. The values are UTF-8. */
    record OfText(NamePattern attribute, List<byte[]> values) implements AttributeProbe {
        @Override
        public int size() {
            return values.size();
        }

        @Override
        public int digit(Engine tag, int index) {
            for (int i = 0; i < values.size(); i++) {
                if (tag.attributeValue(index).contentEquals(values.get(i))) {
                    return i + 1;
                }
            }
            return 0;
        }
    }

    /** A null namespace passes any. The local name is UTF-8. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared whole.
    record Type(@Nullable String namespace, byte[] local) {}

    /** Reads {@code xsi:type} as a name in the namespaces of its element. The first type that covers it applies. */
    record OfType(NamePattern attribute, List<Type> types) implements AttributeProbe {
        @Override
        public int size() {
            return types.size();
        }

        @Override
        public int digit(Engine tag, int index) {
            byte[] text = tag.attributeArray(index);
            int end = tag.attributeOffset(index) + tag.attributeLength(index);
            int from = AsciiText.start(text, tag.attributeOffset(index), end);
            int to = AsciiText.end(text, from, end);
            int colon = from + 1;
            while (colon < to && text[colon] != ':') {
                colon++;
            }
            int prefixEnd = colon < to ? colon : from;
            int local = colon < to ? colon + 1 : from;
            for (int i = 0; i < types.size(); i++) {
                Type type = types.get(i);
                if (Arrays.equals(text, local, to, type.local, 0, type.local.length)) {
                    String namespace = tag.lookupNamespace(text, from, prefixEnd);
                    if (namespace == null) {
                        throw undeclared(tag.attributeName(index), RecordFaults.text(text, from, prefixEnd));
                    } else if (type.namespace == null || type.namespace.equals(namespace)) {
                        return i + 1;
                    }
                }
            }
            return 0;
        }

        private static MalformedException undeclared(String attribute, String prefix) {
            return new MalformedException("the prefix " + RecordFaults.quoted(prefix) + " in the value of " + attribute
                    + " is not declared; declare it with xmlns on this element or one around it");
        }
    }
}
