package dev.lockstep.differential.generate;

import static dev.lockstep.differential.generate.Grammars.braces;
import static dev.lockstep.workbench.tools.Dice.rule;

import dev.lockstep.workbench.tools.Dice;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Random statements of the kind that binary formats are made of: numbers, counted bytes, spans and checksums. */
final class Framing {
    private final Dice dice;
    private final Outputs outputs;
    private final Patterns patterns;
    private final Actions actions;
    private final Formats formats;
    private final Function<Place, String> blocks;

    Framing(Dice dice, Outputs outputs, Patterns patterns, Actions actions, Function<Place, String> blocks) {
        this.dice = dice;
        this.outputs = outputs;
        this.patterns = patterns;
        this.actions = actions;
        this.formats = new Formats(dice, outputs);
        this.blocks = blocks;
    }

    String declarations() {
        return formats.declarations();
    }

    String next(Place place) {
        Place inside = place.inside();
        int nested = place.depth() >= 0 ? 1 : 0;
        return dice.apply(
                rule(5, () -> formats.read(() -> dice.percent(85) ? " " + patterns.delimiter() + ";" : "")),
                rule(2, formats::readReal),
                rule(4, this::take),
                rule(2, () -> givenBack(place)),
                rule(2 * nested, () -> interrupted(inside)),
                rule(5 * nested, () -> counted(count -> "within " + count + " " + braces(bounded(inside)))),
                rule(place.spans().isEmpty() ? 0 : 5 * nested, () -> span(inside)),
                rule(3 * nested, () -> formats.checksum() + " " + braces(body(inside.covered()))));
    }

    /** An error that gives a byte back, perhaps one that was already delivered, summed or counted. */
    private String givenBack(Place place) {
        String before = dice.pick("", "\"a\"; ", "/../; ", "/../; g(); ", "/[ab]+/; g(); ");
        String error = dice.pick("raise overflow;", "if (n & 1) == 0 { raise overflow; }", "take [(n & 1) - 1];");
        return "try { " + before + error + " } catch (overflow) { " + actions.some(0, 1, place.withLast(false))
                + dice.pick("", " /./;", " /../;") + " } \";\";";
    }

    /** A {@code do} block that leaves from the middle of the blocks that it covers. */
    private String interrupted(Place place) {
        String jump = dice.pick("break;", "break;", "finish F;", "raise overflow;", "g();");
        return "loop "
                + braces("foreach " + braces(next(place.covered()) + " \",\";") + " do { if ($last & 3) == 0 { " + jump
                        + " } }");
    }

    private String take() {
        String into = dice.percent(40) ? dice.pick(outputs.buffers()) + " += " : "";
        return counted(count -> into + "take " + count + ";");
    }

    private String span(Place place) {
        String name = dice.pick(place.spans());
        return "span " + name + " " + braces(body(place.inSpan(name)));
    }

    private String body(Place place) {
        String head = dice.percent(15) ? actions.some(1, 1, place) + " " : "";
        String jump = dice.percent(12) ? " if (n & 1) == 0 { " + actions.jump(place) + " }" : "";
        return head + (dice.percent(35) ? next(place) : blocks.apply(place)) + jump;
    }

    /** Mostly a body that can fill a block of any length. */
    private String bounded(Place place) {
        Supplier<String> after = () -> " " + actions.some(0, 2, place);
        return dice.apply(
                rule(4, () -> body(place)),
                rule(3, () -> body(place) + dice.pick(" wait end;", " wait end;", " end;", " end; end;") + after.get()),
                rule(2, () -> dice.pick("", "s += ") + dice.pick("/.*/", patterns.run()) + ";" + after.get()),
                rule(2, () -> "loop " + braces("case { end -> { break; } \"+\" -> " + braces(body(place)) + " }")),
                rule(2, () -> "try " + braces(body(place)) + " catch {" + after.get() + " wait end; }"));
    }

    /** A statement with a count, after whatever reads that count. */
    private String counted(UnaryOperator<String> statement) {
        String length = Outputs.LENGTH;
        return dice.apply(
                rule(3, () -> statement.apply(dice.pick("0", "1", "1", "2", "3", "5", "9", "40"))),
                rule(
                        6,
                        () -> length + " = read " + dice.pick("u8", "u8", "i8", "u16be", "varint", "decimal{1}") + "; "
                                + statement.apply("[" + length + "]")),
                rule(2, () -> "/./; " + statement.apply(dice.pick("[$last & 7]", "[($last & 7) - 1]"))),
                rule(1, () -> statement.apply("[" + dice.pick(outputs.integers()) + dice.pick(" & 3]", " % 5]", "]"))),
                rule(1, () -> "/./; " + statement.apply("[" + new Expressions(dice, outputs).integer(1, true) + "]")));
    }
}
