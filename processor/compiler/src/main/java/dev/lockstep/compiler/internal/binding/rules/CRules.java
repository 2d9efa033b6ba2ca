package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Scalar;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a struct of fixed size can hold. */
final class CRules {
    private CRules() {}

    static boolean needsCapacity(Scalar scalar) {
        return scalar == Scalar.Plain.STRING || scalar == Scalar.Plain.BYTES || scalar instanceof Scalar.Binary;
    }

    static void check(Field field, String itemType, boolean recursive) {
        if (recursive) {
            throw new FaultException(
                    Fault.Tag.C,
                    "C cannot hold " + field.name() + ", since a struct cannot contain itself",
                    "Declare an interface for each level that the device needs, or keep this getter in a binding without @EmitC.");
        }
        List<String> missing = new ArrayList<>();
        if (field.sources().get(0) instanceof Field.Value value) {
            alternative(value.scalar()).ifPresent(remedy -> {
                throw new FaultException(
                        Fault.Tag.C,
                        "C cannot hold " + field.name() + ", " + describe(value.scalar(), itemType),
                        remedy);
            });
            if (needsCapacity(value.scalar()) && field.capacity().isEmpty()) {
                missing.add("the most bytes of a value, as in @Capacity(64)");
            }
            checkDefault(field, value.scalar());
        }
        if (field.count() == Field.Count.LIST && field.maxItems().isEmpty()) {
            missing.add("the most items, as in @MaxItems(8)");
        }
        if (!missing.isEmpty()) {
            throw new FaultException(
                    Fault.Tag.C,
                    "C does not know how much room " + field.name() + " needs",
                    "It never allocates. Give " + String.join(", and ", missing) + ".");
        }
    }

    private static void checkDefault(Field field, Scalar scalar) {
        int length =
                field.defaultText().map(text -> Defaults.length(scalar, text)).orElse(0);
        if (length > field.capacity().orElse(length)) {
            throw new FaultException(
                    Fault.Tag.C,
                    "the default of " + field.name() + " has " + length + " bytes, more than its capacity",
                    "Write @Capacity(" + length + ") or more.");
        }
    }

    private static String describe(Scalar scalar, String itemType) {
        if (scalar instanceof Scalar.Converted) {
            return "which a converter makes";
        }
        return scalar instanceof Scalar.Temporal temporal && temporal.form() != Scalar.TemporalForm.XML_SCHEMA
                ? "a date that is not in XML Schema's form"
                : "of type " + itemType;
    }

    private static Optional<String> alternative(Scalar scalar) {
        String text = "a String with a @Capacity, and convert it in a default method.";
        if (scalar instanceof Scalar.Temporal temporal) {
            return temporal.type() == Scalar.TemporalType.INSTANT && temporal.form() == Scalar.TemporalForm.XML_SCHEMA
                    ? Optional.empty()
                    : Optional.of("Return Instant if the text is like 2002-09-07T09:42:31Z. Otherwise return " + text);
        } else if (scalar == Scalar.Plain.BIG_DECIMAL) {
            return Optional.of("Return double. To keep every digit, return " + text);
        } else if (scalar == Scalar.Plain.BIG_INTEGER) {
            return Optional.of("Return long. For more than 64 bits, return " + text);
        } else if (scalar instanceof Scalar.Converted || scalar == Scalar.Plain.URI || scalar == Scalar.Plain.CHAR) {
            return Optional.of("Return " + text);
        }
        return Optional.empty();
    }
}
