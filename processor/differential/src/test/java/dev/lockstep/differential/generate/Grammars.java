package dev.lockstep.differential.generate;

import static dev.lockstep.workbench.tools.Dice.rule;

import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;

/**
 * Random grammars over the whole language. Each is well formed and well typed; some are ambiguous or make no progress,
 * on purpose, so that those accepted lie close to the line. A new construct is one more rule in {@link #statement}.
 */
public final class Grammars {
    /** Small grammars make failures easy to read; a large one is cut into several methods. */
    public enum Size {
        SMALL,
        MEDIUM,
        LARGE
    }

    private final Dice dice;
    private final Patterns patterns;
    private final Outputs outputs;
    private final Expressions expressions;
    private final Actions actions;
    private final Idioms idioms;
    private final Framing framing;
    private final Rules rules;
    private final int framingWeight;
    private final int callWeight;
    private final List<String> macros = new ArrayList<>();
    private int loops;

    private Grammars(Dice dice) {
        this.dice = dice;
        patterns = new Patterns(dice);
        outputs = Outputs.random(dice, patterns);
        expressions = new Expressions(dice, outputs);
        actions = new Actions(dice, outputs, patterns);
        idioms = new Idioms(dice, outputs, patterns, actions);
        framing = new Framing(dice, outputs, patterns, actions, place -> block(place, 2));
        rules = new Rules(dice, outputs, place -> block(place, 2));
        framingWeight = dice.pick(List.of(0, 10, 25, 40));
        callWeight = dice.pick(List.of(0, 0, 5, 12));
    }

    public static String next(Dice dice, Size size) {
        return new Grammars(dice).grammar(size);
    }

    private String grammar(Size size) {
        Place top = new Place(size == Size.SMALL ? dice.between(1, 2) : dice.between(2, 3), false);
        String body =
                switch (size) {
                    case SMALL -> block(top, 2);
                    case MEDIUM -> block(top, 4);
                    case LARGE ->
                        idioms.keywords(dice.between(50, 90)) + "\n"
                                + statement(top.inside().withLast(true));
                };
        if (size == Size.LARGE || dice.percent(35)) {
            String recovery =
                    dice.pick("/./;", "wait \";\";", "h(); /./; delete s;", "case { end -> { finish G; } /./ -> { } }");
            String where = recovery.startsWith("h") ? outputs.integers().get(0) + " = [$offset]; " : "";
            body = "loop " + braces("try " + braces(body) + " catch { " + where + recovery + " }");
        } else if (dice.percent(25)) {
            body += "\n" + ending(top);
        }
        String start = dice.percent(25) ? actions.some(1, 3, top) + "\n" : "";
        if (dice.percent(8)) {
            // Each hook cuts a piece. Here, every input reaches a piece that is neither the first nor the last.
            start += "span body { /./; h(); /./; h(); /./; }\n";
        }
        if (dice.percent(12)) {
            start += rules.nest(top) + "\n";
        }
        return outputs.declarations() + framing.declarations() + String.join("", macros) + rules.declarations()
                + "parser " + braces(start + body) + "\n";
    }

    private String block(Place place, int most) {
        String rest = dice.repeat(0, most - 1, "", () -> "\n" + statement(place.withLast(true)));
        return statement(place) + rest;
    }

    /** A statement that needs a byte, and the actions after it. */
    private String statement(Place place) {
        int nested = place.depth() > 0 ? 1 : 0;
        Place after = place.withLast(true);
        String text = dice.apply(
                rule(6, () -> into() + patterns.closed() + ";"),
                rule(5, () -> into() + patterns.open() + "; " + actions.some(0, 1, after) + closer()),
                rule(2, () -> "wait " + patterns.overlapping() + ";" + closer()),
                rule(
                        2,
                        () -> "wait "
                                + (dice.percent(75) ? patterns.closed() + ";" : patterns.open() + ";" + closer())),
                rule(
                        2,
                        () -> dice.pick("", patterns.open() + "; ") + "yield " + dice.pick("Y", "Z") + "; "
                                + patterns.closed() + ";"),
                rule(4, idioms::next),
                rule(framingWeight, () -> framing.next(place)),
                rule(callWeight, () -> rules.call(place)),
                rule(2, () -> macroCall(place)),
                rule(4 * nested, () -> loop(place)),
                rule(3 * nested, () -> optional(place.inside())),
                rule(5 * nested, () -> cases(place.inside())),
                rule(3 * nested, () -> greedyCases(place.inside())),
                rule(5 * nested, () -> rereading(place.inside())),
                rule(5 * nested, () -> attempt(place.inside())),
                rule(
                        4 * nested,
                        () -> "foreach " + braces(block(place.inside().covered(), 2)) + " do { "
                                + actions.some(1, 2, after) + " }"),
                rule(3 * nested, () -> conditional(place.inside())));
        return (text + " " + actions.some(0, 2, after)).strip();
    }

    private String into() {
        return dice.percent(40) ? dice.pick(outputs.buffers()) + " += " : "";
    }

    /** Usually a delimiter, to keep what is open from clashing with what follows. */
    private String closer() {
        return dice.percent(75) ? " " + patterns.delimiter() + ";" : "";
    }

    private String loop(Place place) {
        String name = "l" + loops++;
        Place inside = place.inLoop(name);
        Place after = inside.withLast(true);
        String head = dice.percent(25) ? actions.some(1, 1, inside) + "\n" : "";
        String exit = dice.apply(
                rule(3, () -> "case { " + patterns.delimiter() + " -> { break; } \" \" -> { } }"),
                rule(2, () -> "case { \"+\" -> { } else -> { " + actions.some(0, 1, after) + " break; } }"),
                rule(1, () -> "case { \"+\" -> { } end, \".\" -> { break; } }"),
                rule(2, () -> "optional { \".\"; break; }"),
                rule(2, () -> "if " + expressions.condition(1, true) + " { break; }"));
        return "loop " + name + " " + braces(head + block(inside, 2) + "\n" + exit);
    }

    private String optional(Place place) {
        String lead = dice.apply(
                rule(4, () -> into() + patterns.beginningWith(dice.character("efg")) + ";"),
                rule(1, () -> statement(place)));
        return "optional " + braces(lead + " " + clause(place)) + closer();
    }

    private String cases(Place place) {
        List<String> clauses = new ArrayList<>();
        String firsts = dice.pick("abcdef", "xa0ycb", "aabbcd");
        for (int i = dice.between(1, 3); i > 0; i--) {
            String second = dice.percent(20) ? ", " + patterns.beginningWith(firsts.charAt(i + 2)) : "";
            clauses.add(patterns.beginningWith(firsts.charAt(i - 1)) + second + " -> " + braces(clause(place)));
        }
        if (dice.percent(15)) {
            clauses.add("end -> { " + actions.some(0, 2, place.withLast(false))
                    + dice.pick(" finish F;", " finish;", "") + " }");
        }
        return "case " + braces(String.join("\n", clauses) + otherwise(place)) + closer();
    }

    private String greedyCases(Place place) {
        List<String> clauses = new ArrayList<>();
        for (int i = dice.between(2, 4); i > 0; i--) {
            String label = dice.pick(
                    patterns.beginningWith('a'), "\"" + patterns.word(1, 3) + "\"", "/[a-d]+/", patterns.open());
            String clause =
                    label + " -> " + braces(dice.percent(30) ? dice.pick("yield Y;", "yield Z;") : clause(place));
            clauses.add(i == 2 ? clause : "prio " + (i - 2) + " " + (dice.percent(20) ? braces(clause) : clause));
        }
        return "greedy case " + braces(String.join("\n", clauses) + otherwise(place)) + closer();
    }

    /** A case whose {@code else} reads again what the labels have matched: all of it, or only some. */
    private String rereading(Place place) {
        String label = dice.pick(
                "\"" + patterns.word(2, 5) + "\"",
                "\"" + patterns.word(2, 4) + "\"i",
                "/[a-d]{2,4};/",
                "/(ab|c|da)[01]x/",
                "/[01][01a]{2}/",
                "/a(bc)?/",
                "/.a./");
        String into = dice.pick(outputs.buffers()) + " += ";
        String keeper = dice.apply(
                rule(3, () -> into + dice.pick("/./;", "/[a-y01]+/; \";\";", "/[ab]*/; h(); /[^ab]/;", "take 2;")),
                rule(2, () -> "foreach { /./; } do { " + actions.some(1, 2, place.withLast(true)) + " }"),
                rule(4, () -> framing.next(place)),
                rule(2, () -> statement(place)));
        String choice = "case "
                + braces(label + " -> " + braces(clause(place)) + "\nelse -> "
                        + braces(keeper + " " + actions.some(0, 1, place.withLast(true))));
        return dice.percent(40) ? "loop " + braces(choice + "\noptional { \".\"; break; }") : choice + closer();
    }

    private String otherwise(Place place) {
        return dice.percent(40) ? "\n" + dice.pick("else", "else", "\"@\", else") + " -> " + braces(clause(place)) : "";
    }

    /** A block that may be empty, or only actions. */
    private String clause(Place place) {
        Place after = place.withLast(true);
        return (actions.some(0, 2, after) + " "
                        + dice.apply(
                                rule(5, () -> ""),
                                rule(1, () -> actions.jump(place)),
                                rule(4, () -> closer() + " " + statement(after))))
                .strip();
    }

    private String attempt(Place place) {
        String head = dice.percent(20) ? actions.some(1, 1, place) + "\n" : "";
        String caught = dice.pick(
                "", "", "(nomatch) ", "(outofspace) ", "(nomatch, outofspace) ", "(overflow) ", "(toodeep, nomatch) ");
        return "try " + braces(head + block(place, 2)) + " catch " + caught + braces(clause(place)) + closer();
    }

    private String conditional(Place place) {
        String text = "if " + expressions.condition(1, place.hasLast()) + " "
                + braces(actions.some(0, 1, place) + " " + block(place, 1));
        if (dice.percent(30)) {
            text += " elif " + expressions.condition(1, false) + " " + braces(actions.some(1, 1, place));
        }
        return (dice.percent(50) ? text + " else " + braces(block(place, 1)) : text) + closer();
    }

    private String macroCall(Place place) {
        String name = "macro" + macros.size();
        macros.add("macro " + name + "each(hook call) { call(); }\n"
                + "macro " + name
                + "(out target, match text, expr value, hook told, macro each, yieldcode token, finishcode code) {\n"
                + "    text; target = [value + target]; each(told); "
                + dice.pick("", "", "yield token; text;", "if target == 3 { finish code; }") + "\n}\n");
        return "%s(%s, %s, [%s], %s, %seach, Z, G);"
                .formatted(
                        name,
                        dice.pick(outputs.integers()),
                        patterns.closed(),
                        expressions.integer(1, true),
                        dice.pick("h", "g"),
                        name);
    }

    private String ending(Place place) {
        String after = actions.some(0, 2, place) + dice.pick("", "", " yield Y;", " finish F;", " optional { \"a\"; }");
        return dice.pick("end;", "wait end;", "(\"z\" end);", "foreach { /z*/; end; } do { h(); }", "optional { end; }")
                + " " + after;
    }

    static String braces(String body) {
        return body.contains("\n") ? "{\n" + body.indent(4) + "}" : "{ " + body + " }";
    }
}
