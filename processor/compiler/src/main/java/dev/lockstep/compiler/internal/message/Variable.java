package dev.lockstep.compiler.internal.message;

/**
 * A number that formulas can name. A boolean is 0 or 1, and an enum constant is its first tag.
 *
 * @param field the index of the field that holds it, if its role is FIELD
 * @param range all that a reader can find in it, as a signed number of 64 bits
 */
public record Variable(String name, Role role, int field, Interval range) {
    public enum Role {
        /** It has a getter. */
        FIELD,
        /**
         * It has none. A writer starts it at 0, and solves for it at each {@link Formula.Use} that it meets. When the struct
         * is done, every formula that it met must give what was written ({@link FaultKind#INCONSISTENT}), and the number
         * must fit its format ({@link FaultKind#RANGE}).
         */
        DERIVED,
        /** It has none either, and holds a constant or a checksum. */
        COMPUTED,
        INPUT,
        BOOLEAN_INPUT
    }

    public boolean isDerived() {
        return role == Role.DERIVED;
    }
}
