package dev.lockstep.compiler.internal.message;

import java.util.List;

/** How the raw integer of a number becomes its value. A writer refuses a value that no raw integer gives, as RANGE. */
public sealed interface Meaning {
    Whole PLAIN = new Whole(1, 0);

    /** The integer {@code raw * factor + offset}, for a factor above 0. A boolean is plain. */
    record Whole(long factor, long offset) implements Meaning {}

    /** An enum, with the tags of each constant. Any other number is {@link FaultKind#UNKNOWN_TAG}. */
    record Enumerated(String name, List<Tags> constants) implements Meaning {}

    /** The double nearest to {@code (raw * factor + offset) / divisor}. The numerator is below 2 to the power 51. */
    record Quotient(long factor, long offset, long divisor) implements Meaning {}

    /** The exact decimal with the digits {@code raw * factor + offset}, and a fixed scale that a writer insists on. */
    record Decimal(long factor, long offset, int scale) implements Meaning {}

    /**
     * Digits with a floating point, as an exact decimal or as the nearest double. A writer gives a double the least scale
     * that reads back with the same bits.
     */
    record Real(boolean isExact) implements Meaning {}

    /** The bits of a float or a double. A float may be widened to a double. */
    record Ieee(boolean isWidened) implements Meaning {}
}
