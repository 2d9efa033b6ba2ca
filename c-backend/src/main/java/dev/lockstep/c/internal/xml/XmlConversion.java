package dev.lockstep.c.internal.xml;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How the C reader and writer convert the text of a field.
 *
 * @param name what follows {@code lockstep_xml_to_}, or nothing for a string or a struct
 * @param room for its text, while that waits to be converted
 */
record XmlConversion(String name, Room room) {
    /** So many bytes, and so many times {@code LOCKSTEP_XML_VALUE_BYTES}. */
    record Room(long bytes, int values) {
        static final Room NONE = new Room(0, 0);
        static final Room VALUE = new Room(0, 1);

        Room plus(Room other) {
            return new Room(bytes + other.bytes, values + other.values);
        }

        Room max(Room other) {
            return new Room(Math.max(bytes, other.bytes), Math.max(values, other.values));
        }

        @Override
        public String toString() {
            String scaled = (values == 1 ? "" : values + "L * ") + "LOCKSTEP_XML_VALUE_BYTES";
            return values == 0 ? "" + bytes : bytes == 0 ? scaled : bytes + "L + " + scaled;
        }
    }

    /** The scalars that are structs. Each name also follows {@code lockstep_xml_} in that of the type. */
    private static final Map<Scalar, String> STRUCTS = Map.ofEntries(
            Map.entry(Scalar.Temporal.INSTANT, "timestamp"),
            Map.entry(Scalar.Temporal.YEAR, "year"),
            Map.entry(Scalar.Temporal.YEAR_MONTH, "year_month"),
            Map.entry(Scalar.Temporal.MONTH_DAY, "month_day"),
            Map.entry(Scalar.Temporal.LOCAL_DATE, "date"),
            Map.entry(Scalar.Temporal.LOCAL_TIME, "time"),
            Map.entry(Scalar.Temporal.LOCAL_DATE_TIME, "date_time"),
            Map.entry(Scalar.Temporal.OFFSET_TIME, "offset_time"),
            Map.entry(Scalar.Temporal.OFFSET_DATE_TIME, "offset_date_time"),
            Map.entry(Scalar.Temporal.XML_DATE_TIME, "any_date_time"),
            Map.entry(Scalar.Plain.BIG_DECIMAL, "decimal"));

    private static final Map<Scalar, String> SIMPLE = Map.of(
            Scalar.Plain.BOOLEAN, "bool",
            Scalar.Plain.FLOAT, "float",
            Scalar.Plain.DOUBLE, "double",
            Scalar.Plain.UUID, "uuid");

    /** In a list that is one text, the room for the blanks before each item. */
    private static final int BLANKS = 4;

    static Map<Scalar, String> structTypes() {
        return STRUCTS.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> "lockstep_xml_" + each.getValue()));
    }

    static boolean isStruct(ItemType item) {
        return item instanceof Scalar scalar && STRUCTS.containsKey(scalar);
    }

    /** Of the field's whole text. */
    static XmlConversion of(Mapping mapping) {
        XmlConversion item = ofItem(mapping);
        if (!mapping.spaced()) {
            return item;
        }
        long each = item.room.bytes > 0
                ? item.room.bytes
                : longestText((Scalar) mapping.field().item());
        if (mapping.notation() == Notation.Fixed.BASE64) {
            each += 2; // One byte takes four characters.
        }
        return new XmlConversion("items", new Room(mapping.field().maxItems().orElseThrow() * (each + BLANKS), 1));
    }

    /** The most that a writer gives. */
    private static int longestText(Scalar scalar) {
        if (scalar instanceof Scalar.Integral integral) {
            return Long.toUnsignedString(integral.storage().max()).length() + 1;
        } else if (scalar == Scalar.Plain.BOOLEAN) {
            return "false".length();
        }
        return scalar == Scalar.Plain.FLOAT || scalar == Scalar.Plain.DOUBLE ? 25 : 43;
    }

    static XmlConversion ofItem(Mapping mapping) {
        int capacity = mapping.field().capacity().orElse(0);
        if (!(mapping.field().item() instanceof Scalar scalar)) {
            return new XmlConversion("", Room.NONE);
        } else if (scalar.isText()) {
            return new XmlConversion("", new Room(capacity, 0));
        } else if (scalar instanceof Scalar.Integral integral) {
            return new XmlConversion(integral.storage().signed() ? "signed" : "unsigned", Room.VALUE);
        } else if (mapping.notation() instanceof Notation.Spellings spellings) {
            int longest = spellings.texts().stream()
                    .mapToInt(XmlConversion::bytesOf)
                    .max()
                    .orElse(0);
            return new XmlConversion("enum", new Room(longest, 1));
        } else if (scalar instanceof Scalar.Binary) {
            // Twice the bytes is all of hex, and leaves Base64 a blank for every two characters.
            return new XmlConversion(
                    mapping.notation() == Notation.Fixed.HEX ? "hex" : "base64", new Room(2L * capacity, 1));
        }
        return new XmlConversion(Objects.requireNonNull(SIMPLE.getOrDefault(scalar, STRUCTS.get(scalar))), Room.VALUE);
    }

    /** What the field's table says of the zone that it assumes. */
    static Optional<String> zone(Mapping mapping) {
        return mapping.assumedZone()
                .map(zone -> ((ZoneOffset) zone).getTotalSeconds() / 60 + " - LOCKSTEP_XML_NO_ZONE");
    }

    static int bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
