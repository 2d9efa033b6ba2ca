package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Type;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The helpers for those operators that C leaves undefined on some operands. */
final class Arithmetic {
    private final Support support;

    Arithmetic(Support support) {
        this.support = support;
    }

    /** A function that returns its argument, and so hides it from warnings about comparisons with a fixed outcome. */
    String identity(Type type) {
        return define("", type, "T value", "value");
    }

    /** Brings a 64-bit shift count down to 32 bits, keeping one that is too large too large. */
    String narrowCount() {
        return define("shift_count_", Type.U32, "uint64_t count", "count < 64 ? (uint32_t)count : 64u");
    }

    String function(Operator operator, Type type) {
        boolean unsigned = type.isUnsigned();
        String shift = "T a, uint32_t count";
        return switch (operator) {
            case DIVIDE ->
                define(
                        "divide_",
                        type,
                        "T a, T b",
                        unsigned ? "b == 0 ? 0u : a / b" : "b == 0 ? 0 : b == -1 ? (T)(0u - (U)a) : a / b");
            case REMAINDER ->
                define(
                        "remainder_",
                        type,
                        "T a, T b",
                        unsigned ? "b == 0 ? a : a % b" : "b == 0 ? a : b == -1 ? 0 : a % b");
            case SHIFT_LEFT -> define("shift_left_", type, shift, "count < W ? (T)((U)a << count) : 0");
            case SHIFT_RIGHT ->
                define(
                        "shift_right_",
                        type,
                        shift,
                        unsigned
                                ? "count < W ? a >> count : 0u"
                                : "count >= W ? (a < 0 ? -1 : 0) : a < 0 ? ~(~a >> count) : a >> count");
            default -> throw new IllegalStateException(operator + " needs no helper");
        };
    }

    /** In the parameters and the result, T is the type, U its unsigned twin and W its width. */
    private String define(String stem, Type type, String parameters, String result) {
        UnaryOperator<String> fill = text -> text.replace("T", CLiterals.type(type))
                .replace("U", "uint" + type.bits() + "_t")
                .replace("W", String.valueOf(type.bits()));
        return support.use(
                stem + type.name().toLowerCase(Locale.ROOT),
                (name, out) -> out.open(fill.apply("static inline T ") + name + "(" + fill.apply(parameters) + ")")
                        .line("return " + fill.apply(result) + ";")
                        .close());
    }
}
