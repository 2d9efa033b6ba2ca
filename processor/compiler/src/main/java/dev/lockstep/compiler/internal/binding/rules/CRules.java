package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a struct of fixed size can hold. */
final class CRules {
    /** As {@code LOCKSTEP_XML_MAX_SCALE}. */
    private static final int MAX_SCALE = 40;

    private CRules() {}

    static void check(Mapping mapping, String itemType, boolean recursive) {
        Field field = mapping.field();
        if (recursive) {
            throw new FaultException(
                    Fault.Tag.C,
                    "C cannot hold " + field.name() + ", since a struct cannot contain itself",
                    "Declare an interface for each level that the device needs, or keep this getter in a binding without @EmitC.");
        }
        mapping.assumedZone().filter(zone -> !(zone instanceof ZoneOffset)).ifPresent(zone -> {
            throw new FaultException(
                    Fault.Tag.C,
                    "C does not know when clocks change in " + zone,
                    "Assume UTC or an offset such as +01:00.");
        });
        CTestRules.check(mapping);
        List<String> missing = new ArrayList<>();
        if (field.item() instanceof Scalar scalar) {
            alternative(scalar, mapping.notation()).ifPresent(remedy -> {
                throw new FaultException(
                        Fault.Tag.C,
                        "C cannot hold " + field.name() + ", " + describe(mapping.notation(), itemType),
                        remedy);
            });
            if (scalar.hasLength() && field.capacity().isEmpty()) {
                missing.add("the most bytes of a value, as in @Capacity(64)");
            }
            checkDefault(field, mapping.defaultBytes().length);
            if (scalar == Scalar.Plain.BIG_DECIMAL) {
                mapping.defaultText().ifPresent(text -> checkDecimal(field, new BigDecimal(text.trim())));
            }
        }
        if (field.isList() && field.maxItems().isEmpty()) {
            missing.add("the most items, as in @MaxItems(8)");
        }
        if (!missing.isEmpty()) {
            throw new FaultException(
                    Fault.Tag.C,
                    "C does not know how much room " + field.name() + " needs",
                    "It never allocates. Give " + String.join(", and ", missing) + ".");
        }
    }

    private static void checkDefault(Field field, int length) {
        if (length > field.capacity().orElse(length)) {
            throw new FaultException(
                    Fault.Tag.C,
                    "the default of " + field.name() + " has " + length + " bytes, more than its capacity",
                    "Write @Capacity(" + length + ") or more.");
        }
    }

    private static void checkDecimal(Field field, BigDecimal value) {
        if (Math.abs((long) value.scale()) > MAX_SCALE
                || value.setScale(Math.max(value.scale(), 0)).unscaledValue().bitLength() >= Long.SIZE) {
            throw new FaultException(
                    Fault.Tag.C,
                    "the default of " + field.name() + " has more digits than C can hold",
                    "Give at most 18 digits, and at most " + MAX_SCALE + " places after the point.");
        }
    }

    private static String describe(Notation notation, String itemType) {
        if (notation instanceof Notation.Converted) {
            return "which a converter makes";
        }
        return notation instanceof Notation.TimePattern || notation == Notation.Fixed.RFC_822
                ? "a date that is not in XML Schema's form"
                : "of type " + itemType;
    }

    private static Optional<String> alternative(Scalar scalar, Notation notation) {
        String text = "a String with a @Capacity, and convert it in a default method.";
        if (scalar instanceof Scalar.Temporal && notation != Notation.Fixed.XML_SCHEMA) {
            return Optional.of(
                    "Remove the annotation if the text is like 2002-09-07T09:42:31Z. Otherwise return " + text);
        } else if (scalar == Scalar.Temporal.ZONED_DATE_TIME) {
            return Optional.of("Return OffsetDateTime or Instant.");
        } else if (scalar == Scalar.Temporal.XML_DATE) {
            return Optional.of("Return LocalDate, which leaves the zone out.");
        } else if (scalar == Scalar.Temporal.XML_TIME) {
            return Optional.of("Return LocalTime or OffsetTime.");
        } else if (scalar == Scalar.Temporal.DURATION || scalar == Scalar.Temporal.PERIOD) {
            return Optional.of("Return " + text);
        } else if (scalar == Scalar.Plain.BIG_INTEGER) {
            return Optional.of("Return long. For more than 64 bits, return " + text);
        } else if (scalar instanceof Scalar.Opaque || scalar == Scalar.Plain.URI || scalar == Scalar.Plain.CHAR) {
            return Optional.of("Return " + text);
        }
        return Optional.empty();
    }
}
