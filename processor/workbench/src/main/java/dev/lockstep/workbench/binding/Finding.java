package dev.lockstep.workbench.binding;

import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.workbench.value.Value;
import java.util.Optional;

/** One thing that a reader makes of a document. */
public sealed interface Finding {
    /**
     * A record.
     *
     * @param written the document that the writer makes of it alone. Empty if it refuses, or is not compared
     */
    record Good(Value value, Optional<String> written) implements Finding {
        @Override
        public String toString() {
            return "record " + value;
        }

        String writing() {
            return written.map(bytes -> "writes it as " + Spelling.READABLE.of(bytes))
                    .orElse("refuses to write " + value);
        }
    }

    /**
     * A record that was skipped, or else the end of the reading.
     *
     * @param field the getter, if C names one
     */
    record Fault(boolean isFatal, Cause cause, String position, String reason, String field) implements Finding {
        @Override
        public String toString() {
            return (isFatal ? "fatal error" : "bad record") + " at " + position + ": " + what();
        }

        String what() {
            return field.isEmpty() ? reason : field + ": " + reason;
        }
    }

    enum Cause {
        /** What Java should find fault with too. */
        DOCUMENT,
        /** A {@code @Capacity} or a {@code @MaxItems}. */
        DECLARED_ROOM,
        /** A limit of C only if the field is a {@code BigDecimal}. */
        RANGE,
        /** Any other of the limits that C alone has. */
        FIXED_ROOM
    }
}
