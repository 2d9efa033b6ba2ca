package dev.lockstep.differential.generate;

import static dev.lockstep.workbench.tools.Dice.rule;

import dev.lockstep.workbench.tools.Dice;
import java.util.List;
import java.util.regex.Pattern;

/** Random well-typed expressions, rich in the values at which Java and C part ways. */
final class Expressions {
    private static final List<String> EXTREMES = List.of(
            "-1",
            "-2",
            "31",
            "32",
            "33",
            "63",
            "64",
            "127",
            "128",
            "-128",
            "255",
            "256",
            "32767",
            "0xffff",
            "0b101",
            "2147483647",
            "-2147483648",
            "0x80000000",
            "4294967295",
            "4294967296",
            "9223372036854775807",
            "-9223372036854775807",
            "(-9223372036854775807 - 1)",
            "'\\n'");

    private static final Pattern NAME = Pattern.compile("(?<![\\w\\\\])[a-z]");

    private final Dice dice;
    private final Outputs outputs;

    Expressions(Dice dice, Outputs outputs) {
        this.dice = dice;
        this.outputs = outputs;
    }

    /** {@code last} says whether {@code $last} is allowed here. */
    String integer(int depth, boolean last) {
        int deeper = depth > 0 ? 1 : 0;
        return dice.apply(
                rule(6, () -> dice.pick(outputs.integers())),
                rule(2, () -> Integer.toString(dice.below(10))),
                rule(3, () -> dice.pick(EXTREMES)),
                rule(outputs.inputs().size(), () -> dice.pick(outputs.inputs())),
                rule(last ? 4 : 0, () -> "$last"),
                rule(1, () -> "$offset"),
                rule(1, () -> dice.pick(outputs.buffers()) + ".len"),
                rule(1, this::index),
                rule(deeper, () -> dice.pick(outputs.buffers()) + "[" + integer(depth - 1, last) + "]"),
                rule(deeper, () -> "(-(" + integer(depth - 1, last) + "))"),
                rule(
                        20 * deeper,
                        () -> binary(
                                integer(depth - 1, last),
                                dice.pick("+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"),
                                integer(depth - 1, last))));
    }

    /** Never a constant, which would be refused unless it fitted. */
    String stored(int depth, boolean last) {
        String text = integer(depth, last);
        return NAME.matcher(text).find()
                ? text
                : binary(text, "^", outputs.integers().get(0));
    }

    /** Near the length, where stale bytes and the terminator are. */
    private String index() {
        String buffer = dice.pick(outputs.buffers());
        return buffer + "[" + dice.pick("0", "1", "3", buffer + ".len", buffer + ".len - 1", buffer + ".len + 1") + "]";
    }

    String condition(int depth, boolean last) {
        return dice.percent(8) ? integer(1, last) : bool(depth, last);
    }

    String bool(int depth, boolean last) {
        int deeper = depth > 0 ? 1 : 0;
        return dice.apply(
                rule(5, () -> binary(integer(depth, last), relation(), integer(0, last))),
                rule(2, () -> binary("(" + dice.pick(outputs.integers()) + " & 1)", "==", dice.pick("0", "1"))),
                rule(2, () -> binary(dice.pick(outputs.buffers()) + ".len", relation(), dice.pick("0", "1", "3"))),
                rule(
                        last ? 4 : 0,
                        () -> binary("$last", relation(), dice.pick("'a'", "'b'", "'0'", "';'", "128", "255"))),
                rule(2, () -> Outputs.FLAG),
                rule(outputs.inputs().size(), () -> dice.pick("strict", "(dialect == NEW)")),
                rule(2, () -> binary(Outputs.CHOICE, dice.pick("==", "!="), dice.pick(Outputs.CHOICES))),
                rule(2 * deeper, () -> "(!(" + condition(depth - 1, last) + "))"),
                rule(4 * deeper, () -> binary(bool(depth - 1, last), dice.pick("&&", "||"), bool(depth - 1, last))));
    }

    private String relation() {
        return dice.pick("==", "!=", "<", "<=", ">", ">=");
    }

    private static String binary(String left, String operator, String right) {
        return "(" + left + " " + operator + " " + right + ")";
    }
}
