package dev.lockstep.differential.generate;

import static dev.lockstep.workbench.tools.Dice.rule;

import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.workbench.tools.Dice;
import java.util.function.Supplier;

/** Random statements that consume nothing. */
final class Actions {
    private final Dice dice;
    private final Outputs outputs;
    private final Patterns patterns;
    private final Expressions expressions;

    Actions(Dice dice, Outputs outputs, Patterns patterns) {
        this.dice = dice;
        this.outputs = outputs;
        this.patterns = patterns;
        this.expressions = new Expressions(dice, outputs);
    }

    String some(int fewest, int most, Place place) {
        return dice.repeat(fewest, most, " ", () -> one(place, 2));
    }

    private String one(Place place, int depth) {
        boolean last = place.hasLast();
        return dice.apply(
                rule(10, this::hook),
                rule(8, () -> integer() + " = [" + expressions.stored(dice.between(1, 3), last) + "];"),
                rule(4, () -> fold(last)),
                rule(2, () -> integer() + " = " + dice.pick("0", "1", "5", "'x'", "0x7f") + ";"),
                rule(
                        2,
                        () -> Outputs.FLAG + " = " + dice.pick("true", "false", "[" + expressions.bool(1, last) + "]")
                                + ";"),
                rule(2, () -> Outputs.CHOICE + " = " + dice.pick(Outputs.CHOICES) + ";"),
                rule(3, () -> dice.pick(outputs.buffers()) + " += [" + expressions.stored(1, last) + "];"),
                rule(3, () -> "delete " + dice.pick(outputs.buffers()) + ";"),
                rule(2, this::fill),
                rule(
                        1,
                        () -> "%1$s = %2$s;"
                                .formatted(
                                        dice.pick(Outputs.FLOAT, Outputs.DOUBLE), dice.pick("0", "-1", "[1 << 40]"))),
                rule(1, () -> "if " + expressions.condition(1, last) + " { " + raise() + " }"),
                rule(depth > 0 ? 5 : 0, () -> conditional(place, depth - 1)));
    }

    String hook() {
        return dice.pick("h();", "g();");
    }

    /** The kind of assignment that a run can apply in bulk. */
    String fold(boolean last) {
        String step = last && dice.percent(60)
                ? dice.pick(
                        "* 10 + ($last - '0')", "^ $last", "+ $last", "<< 8 | $last", "* 31 + " + integer(), "+ s.len")
                : dice.pick("+ 1", "- 1", "+ 3");
        return "%1$s = [%1$s %2$s];".formatted(integer(), step);
    }

    String jump(Place place) {
        return dice.apply(
                rule(1, () -> dice.pick("finish;", "finish F;", "finish G;")),
                rule(1, this::raise),
                rule(
                        place.loops().isEmpty() ? 0 : 4,
                        () -> dice.pick("break;", "break " + dice.pick(place.loops()) + ";")));
    }

    private String raise() {
        return "raise " + dice.pick(ErrorKind.CATCHABLE).keyword() + ";";
    }

    private String fill() {
        Outputs.Text string = dice.pick(outputs.strings());
        return string.name() + " = \"" + patterns.escapes(0, Math.min(string.capacity(), 9)) + "\";";
    }

    private String conditional(Place place, int depth) {
        Supplier<String> branch = () -> " { " + (dice.percent(20) ? jump(place) : one(place, depth)) + " }";
        Supplier<String> guarded = () -> expressions.condition(1, place.hasLast()) + branch.get();
        return "if " + dice.repeat(1, 2, " elif ", guarded) + (dice.percent(40) ? " else" + branch.get() : "");
    }

    private String integer() {
        return dice.pick(outputs.integers());
    }
}
