package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Scalar;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;

/**
 * How C holds one value of an XML binding.
 *
 * @param name of the type, or of its elements if it is an array
 * @param length of the array, or 0
 * @param capacity the most bytes, if a length goes with the value, or 0
 * @param conversion what follows {@code lockstep_xml_to_}, or nothing for a string or a struct
 * @param room for its text, while that waits to be converted
 */
record XmlType(String name, long length, int capacity, String conversion, Room room) {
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

    static XmlType struct(String name) {
        return new XmlType(name, 0, 0, "", Room.NONE);
    }

    static XmlType of(String owner, Field field, Scalar scalar, Function<Scalar.Enumeration, String> enumType) {
        Function<String, IllegalArgumentException> unfit = reason -> unfit(owner, field, reason);
        if (scalar instanceof Scalar.Integral integral) {
            return simple(CLiterals.type(integral.storage()), integral.storage().signed() ? "signed" : "unsigned");
        } else if (scalar instanceof Scalar.Enumeration choices) {
            int longest = choices.spellings().stream()
                    .mapToInt(XmlType::bytesOf)
                    .max()
                    .orElse(0);
            return new XmlType(enumType.apply(choices), 0, 0, "enum", new Room(longest, 1));
        } else if (scalar instanceof Scalar.Binary binary) {
            // Twice the bytes is all of hex, and leaves Base64 a blank for every two characters.
            int capacity = capacity(field, unfit);
            return new XmlType(
                    "uint8_t", capacity, capacity, binary.hex() ? "hex" : "base64", new Room(2L * capacity, 1));
        } else if (scalar instanceof Scalar.Temporal temporal) {
            if (temporal.type() == Scalar.TemporalType.INSTANT && temporal.form() == Scalar.TemporalForm.XML_SCHEMA) {
                return simple("lockstep_xml_timestamp", "timestamp");
            }
            throw unfit.apply("is a date, time or duration that C cannot read: use an Instant in XML Schema's form, or"
                    + " a String with @Capacity");
        } else if (scalar instanceof Scalar.Plain plain) {
            return plain(plain, field, unfit);
        }
        throw unfit.apply("has a converter, which C cannot run: use a String with @Capacity, and convert it in C");
    }

    static IllegalArgumentException unfit(String owner, Field field, String reason) {
        return new IllegalArgumentException(XmlLayout.simpleName(owner) + "." + field.name() + "() " + reason);
    }

    static int bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    boolean isString() {
        return capacity > 0 && conversion.isEmpty();
    }

    private static XmlType plain(Scalar.Plain plain, Field field, Function<String, IllegalArgumentException> unfit) {
        return switch (plain) {
            case BOOLEAN -> simple("bool", "bool");
            case FLOAT -> simple("float", "float");
            case DOUBLE -> simple("double", "double");
            case UUID -> new XmlType("uint8_t", 16, 0, "uuid", Room.VALUE);
            case STRING, BYTES -> {
                int capacity = capacity(field, unfit);
                if (bytesOf(field.defaultText().orElse("")) > capacity) {
                    throw unfit.apply("has a default that is longer than its @Capacity of " + capacity + " bytes");
                }
                yield new XmlType("char", capacity + 1L, capacity, "", new Room(capacity, 0));
            }
            case CHAR -> throw unfit.apply("is a char, which C cannot hold: use a String with @Capacity(3)");
            case BIG_DECIMAL ->
                throw unfit.apply("is a BigDecimal, which C cannot hold: use a double, or a String with @Capacity");
            case BIG_INTEGER ->
                throw unfit.apply("is a BigInteger, which C cannot hold: use a long, or a String with @Capacity");
            case URI -> throw unfit.apply("is a URI, which C cannot check: use a String with @Capacity");
        };
    }

    private static XmlType simple(String name, String conversion) {
        return new XmlType(name, 0, 0, conversion, Room.VALUE);
    }

    private static int capacity(Field field, Function<String, IllegalArgumentException> unfit) {
        if (field.capacity().orElse(0) < 1) {
            throw unfit.apply("needs @Capacity for C: give the most bytes that it may hold");
        }
        return field.capacity().getAsInt();
    }
}
