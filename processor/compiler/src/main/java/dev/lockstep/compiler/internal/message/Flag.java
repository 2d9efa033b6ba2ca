package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/**
 * A condition that a writer can make true or false by setting one derived name.
 *
 * @param mask for {@code x & M} or {@code (x >> K) & M}, the bits of the name that are tested, and otherwise empty
 * @param bound the constant that it is compared with
 */
public record Flag(OptionalLong mask, Relation relation, long bound) {
    public static Optional<Flag> of(Formula condition, int unknown) {
        if (condition instanceof Formula.Comparison test && test.right() instanceof Formula.Literal bound) {
            return of(test.left(), unknown, test.relation(), bound.value());
        } else if (condition instanceof Formula.Comparison test && test.left() instanceof Formula.Literal bound) {
            return of(test.right(), unknown, mirrored(test.relation()), bound.value());
        }
        return of(condition, unknown, Relation.NOT_EQUAL, 0);
    }

    private static Optional<Flag> of(Formula tested, int unknown, Relation relation, long bound) {
        if (tested instanceof Formula.Arithmetic masked
                && masked.operator() == Operator.AND
                && masked.left() instanceof Formula.Named named
                && named.variable() == unknown
                && masked.right() instanceof Formula.Literal mask) {
            return Optional.of(new Flag(OptionalLong.of(mask.value()), relation, bound));
        } else if (tested instanceof Formula.Arithmetic masked
                && masked.operator() == Operator.AND
                && masked.left() instanceof Formula.Arithmetic shifted
                && shifted.operator() == Operator.SHIFT_RIGHT
                && shifted.left() instanceof Formula.Named named
                && named.variable() == unknown
                && shifted.right() instanceof Formula.Literal shift
                && masked.right() instanceof Formula.Literal mask
                && Long.numberOfLeadingZeros(mask.value() | bound) > shift.value()) {
            return Optional.of(
                    new Flag(OptionalLong.of(mask.value() << shift.value()), relation, bound << shift.value()));
        }
        return tested instanceof Formula.Named named && named.variable() == unknown
                ? Optional.of(new Flag(OptionalLong.empty(), relation, bound))
                : Optional.empty();
    }

    /** That which holds with the sides exchanged. */
    private static Relation mirrored(Relation relation) {
        return switch (relation) {
            case EQUAL, NOT_EQUAL -> relation;
            case LESS -> Relation.GREATER;
            case AT_MOST -> Relation.AT_LEAST;
            case GREATER -> Relation.LESS;
            case AT_LEAST -> Relation.AT_MOST;
        };
    }

    /** For one with a mask: the bits to set for some outcome. They are all of the mask, unless only the bound gives it. */
    public long bitsGiving(boolean outcome) {
        long all = mask.orElseThrow();
        boolean needsBound = relation == (outcome ? Relation.EQUAL : Relation.NOT_EQUAL);
        return needsBound && (bound & all) != 0 ? bound & all : all;
    }

    /** For one with no mask: the number nearest the bound that gives some outcome, if the name can hold one. */
    public OptionalLong giving(boolean outcome, Interval range) {
        return LongStream.of(bound, bound + 1, bound - 1)
                .filter(value -> relation.holds(Type.I64, value, bound) == outcome)
                .filter(value -> range.contains(BigInteger.valueOf(value)))
                .findFirst();
    }
}
