package dev.lockstep.compiler.internal.value;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.model.Storage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An item that has no fields. */
public sealed interface Scalar extends ItemType {
    enum Plain implements Scalar {
        BOOLEAN("java.lang.Boolean"),
        CHAR("java.lang.Character"),
        FLOAT("java.lang.Float"),
        DOUBLE("java.lang.Double"),
        STRING("java.lang.String"),
        /** Text, as its UTF-8. */
        BYTES("dev.lockstep.Bytes"),
        BIG_DECIMAL("java.math.BigDecimal"),
        BIG_INTEGER("java.math.BigInteger"),
        UUID("java.util.UUID"),
        URI("java.net.URI");

        private final String javaType;

        Plain(String javaType) {
            this.javaType = javaType;
        }
    }

    record Integral(Storage.Int storage) implements Scalar {}

    /** Bytes that are not text. */
    enum Binary implements Scalar {
        BYTES,
        BYTE_ARRAY;

        public static Optional<Scalar> of(JavaType type) {
            return Optional.ofNullable(type.is("byte[]") ? BYTE_ARRAY : type.is(Plain.BYTES.javaType) ? BYTES : null);
        }
    }

    /** The constants are in the order declared. */
    record Enumeration(String javaType, List<String> constants) implements Scalar {}

    /** Each is named for its class in {@code java.time}, but for the last three, which are in the XML library. */
    enum Temporal implements Scalar {
        INSTANT,
        OFFSET_DATE_TIME,
        ZONED_DATE_TIME,
        LOCAL_DATE_TIME,
        LOCAL_DATE,
        LOCAL_TIME,
        OFFSET_TIME,
        YEAR_MONTH,
        YEAR,
        MONTH_DAY,
        DURATION,
        PERIOD,
        XML_DATE_TIME,
        XML_DATE,
        XML_TIME;

        public boolean isOfJavaTime() {
            return compareTo(XML_DATE_TIME) < 0;
        }

        private boolean is(JavaType type) {
            String home = isOfJavaTime() ? "java.time." : "dev.lockstep.xml.";
            return type.name().equalsIgnoreCase(home + name().replace("_", ""));
        }
    }

    /** An object of any type, which the user's own code makes. */
    record Opaque() implements Scalar {}

    /** The scalar that a Java type is, unless something says that it is binary or opaque. */
    static Optional<Scalar> of(JavaType type, boolean unsigned) {
        int width = List.of("java.lang.Byte", "java.lang.Short", "java.lang.Integer", "java.lang.Long")
                .indexOf(type.boxedName());
        if (width >= 0) {
            return Optional.of(new Integral(new Storage.Int(1 << width, !unsigned)));
        } else if (type.is(JavaClass.Kind.ENUM)) {
            return type.declaration().map(declared -> new Enumeration(declared.name(), declared.constantNames()));
        }
        return Stream.<Scalar>concat(
                        Stream.of(Plain.values()).filter(plain -> plain.javaType.equals(type.boxedName())),
                        Stream.of(Temporal.values()).filter(time -> time.is(type)))
                .findFirst();
    }

    default boolean isText() {
        return this == Plain.STRING || this == Plain.BYTES;
    }

    /** Whether it has a length of its own, and so needs a capacity where there is no heap. */
    default boolean hasLength() {
        return isText() || this instanceof Binary;
    }
}
