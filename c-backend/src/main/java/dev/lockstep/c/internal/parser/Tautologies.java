package dev.lockstep.c.internal.parser;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Expr.Compare;
import dev.lockstep.compiler.internal.model.Expr.Constant;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Removes or spots what a C compiler would warn is always true or always false. A grammar may say such things. */
final class Tautologies {
    private Tautologies() {}

    /** The same value, with constants on the right of comparisons, and none that the left side's C type decides. */
    static Expr removed(Expr expr) {
        Expr folded = Exprs.mapOperands(expr, Tautologies::removed);
        if (folded instanceof Compare compare) {
            return simplified(compare);
        } else if (folded instanceof Expr.ByteAt read && read.index() instanceof Constant index) {
            boolean outside =
                    index.value() < 0 || index.value() >= read.buffer().size().orElse(Integer.MAX_VALUE);
            return outside ? Exprs.integer(0) : read;
        }
        return folded;
    }

    /** Whether two of the operands of a chain of {@code &&}, or of {@code ||}, decide it between them. */
    static boolean overlap(List<Expr> operands, boolean conjunction) {
        List<Compare> tests = new ArrayList<>();
        for (Expr operand : operands) {
            // A disjunction is always true when the conjunction of the opposites never is.
            if ((conjunction ? operand : Exprs.not(operand)) instanceof Compare test
                    && test.right() instanceof Constant) {
                if (tests.stream().anyMatch(other -> exclusive(test, other))) {
                    return true;
                }
                tests.add(test);
            }
        }
        return false;
    }

    private static boolean exclusive(Compare a, Compare b) {
        return a.left().equals(b.left())
                && LongStream.of(bound(a), bound(b))
                        .flatMap(bound -> LongStream.of(bound - 1, bound, bound + 1))
                        .map(a.left().type()::wrap)
                        .noneMatch(value -> holds(a, value) && holds(b, value));
    }

    private static Expr simplified(Compare compare) {
        if (compare.left() instanceof Constant) {
            return simplified(new Compare(mirrored(compare.relation()), compare.right(), compare.left()));
        } else if (!(compare.right() instanceof Constant)) {
            return compare;
        } else if (compare.left().type() == Type.BOOL) {
            return holds(compare, 1) ? compare.left() : Exprs.not(compare.left());
        }
        Storage.Int storage = storage(compare.left());
        long highest = -1L >>> (64 - 8 * storage.bytes() + (storage.signed() ? 1 : 0));
        long lowest = storage.signed() ? ~highest : 0;
        boolean atLowest = holds(compare, lowest);
        boolean reachable = storage.wrap(bound(compare)) == bound(compare);
        if (atLowest == holds(compare, highest) && (!reachable || atLowest == holds(compare, bound(compare)))) {
            return atLowest ? Exprs.TRUE : Exprs.FALSE;
        }
        return compare;
    }

    /** The narrowest type that a C compiler can see the value has. */
    private static Storage.Int storage(Expr expr) {
        if (expr instanceof Expr.Input || expr instanceof Expr.ByteAt) {
            return new Storage.Int(1, false);
        } else if (expr instanceof Expr.Load load && load.variable().storage() instanceof Storage.Int integer) {
            return integer;
        } else if (expr instanceof Expr.Ahead word) {
            return new Storage.Int(word.bytes(), false);
        } else if (expr instanceof Expr.Lookup lookup) {
            return lookup.table().element();
        } else if (expr instanceof Expr.Element element) {
            return element.slots().element();
        } else if (expr instanceof Expr.Length length
                && StateStruct.counterStorage(length.buffer()).bytes() < 4) {
            return StateStruct.counterStorage(length.buffer());
        }
        return new Storage.Int(expr.type().bits() / 8, !expr.type().isUnsigned());
    }

    private static boolean holds(Compare compare, long left) {
        return compare.relation().holds(compare.left().type(), left, bound(compare));
    }

    private static long bound(Compare compare) {
        return ((Constant) compare.right()).value();
    }

    private static Relation mirrored(Relation relation) {
        return switch (relation) {
            case EQUAL, NOT_EQUAL -> relation;
            case LESS -> Relation.GREATER;
            case AT_MOST -> Relation.AT_LEAST;
            case GREATER -> Relation.LESS;
            case AT_LEAST -> Relation.AT_MOST;
        };
    }
}
