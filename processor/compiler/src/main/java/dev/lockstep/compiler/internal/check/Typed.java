package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import java.math.BigInteger;
import java.util.Optional;

/** An expression with what the type rules need to know of it, which constant folding would otherwise hide. */
sealed interface Typed {
    Expr expr();

    String describe();

    /**
     * An integer.
     *
     * @param wide the same signed arithmetic done in 64 bits, for when an {@code I32} turns out to be wanted that wide
     * @param exact the value of a constant, had nothing wrapped around
     */
    record Int(Expr expr, Expr wide, Optional<BigInteger> exact) implements Typed {
        /** One that widening does not look into. */
        static Int of(Expr expr) {
            return of(expr, Optional.empty());
        }

        private static Int of(Expr expr, Optional<BigInteger> exact) {
            return new Int(expr, expr.type().isWide() ? expr : Exprs.convert(Type.I64, expr), exact);
        }

        static Int literal(BigInteger value) {
            int bits = value.bitLength();
            Type type = bits < Integer.SIZE ? Type.I32 : bits < Long.SIZE ? Type.I64 : Type.U64;
            return of(Exprs.constant(type, value.longValue()), Optional.of(value));
        }

        /** A constant such as {@code 1 << 40}, which 32 bits would cut short, in 64. */
        Int unwrapped() {
            return exact.filter(value -> value.bitLength() > Integer.SIZE && value.bitLength() <= Long.SIZE)
                    .map(Int::literal)
                    .orElse(this);
        }

        Expr as(Type type) {
            return Exprs.convert(type, type.isWide() ? wide : expr);
        }

        /** C's usual arithmetic conversions. */
        Type commonType(Int other) {
            Type a = expr.type();
            Type b = other.expr.type();
            if (a.bits() != b.bits()) {
                return a.isWide() ? a : b;
            }
            return a.isUnsigned() ? a : b;
        }

        Int apply(Operator operator, Int right) {
            Type type = operator.isShift() ? expr.type() : commonType(right);
            Expr result = Exprs.binary(operator, as(type), operator.isShift() ? right.expr : right.as(type));
            Optional<BigInteger> value = exact.flatMap(a -> right.exact.map(b -> ConstantRanges.apply(operator, a, b)));
            return type == Type.I32
                    ? new Int(result, Exprs.binary(operator, wide, operator.isShift() ? right.expr : right.wide), value)
                    : of(result, value);
        }

        @Override
        public String describe() {
            return "an integer";
        }
    }

    /** A plain boolean is a literal or an output, and may stand for 0 or 1. */
    record Bool(Expr expr, boolean plain) implements Typed {
        @Override
        public String describe() {
            return "a boolean";
        }
    }

    record Choice(Expr expr, Storage.Choice of) implements Typed {
        @Override
        public String describe() {
            return "an enum";
        }
    }
}
