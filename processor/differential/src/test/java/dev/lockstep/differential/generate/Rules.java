package dev.lockstep.differential.generate;

import static dev.lockstep.differential.generate.Grammars.braces;
import static dev.lockstep.workbench.tools.Dice.rule;

import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The rules of one grammar. Each is written where it is first called, and is called again wherever that is legal. */
final class Rules {
    private static final int MOST = 3;

    private record Written(String name, Place place, String body) {}

    private final Dice dice;
    private final Outputs outputs;
    private final Function<Place, String> blocks;
    private final List<Written> written = new ArrayList<>();
    private int begun;
    private boolean recursive;

    Rules(Dice dice, Outputs outputs, Function<Place, String> blocks) {
        this.dice = dice;
        this.outputs = outputs;
        this.blocks = blocks;
    }

    String declarations() {
        String stack = recursive || (begun > 0 && dice.percent(30))
                ? "stack " + dice.pick("1", "2", "3", "4", "6", "20", "300") + ";\n"
                : "";
        return written.stream()
                .map(rule -> "rule " + rule.name() + " " + braces(rule.body()) + "\n")
                .collect(Collectors.joining(
                        "",
                        stack + (begun > 0 ? "out int{size 8} seen; out float seen32; out double seen64;\n" : ""),
                        ""));
    }

    String call(Place place) {
        List<String> known = written.stream()
                .filter(rule -> suits(rule, place))
                .map(Written::name)
                .toList();
        return dice.apply(
                rule(begun < MOST ? 20 : 0, () -> write(place) + "();" + dice.pick("", " \";\";")),
                rule(known.isEmpty() ? 0 : 40, () -> dice.pick(known) + "();" + dice.pick("", " \",\";")),
                rule(place.callers().isEmpty() ? 0 : 30, () -> recursion(dice.pick(place.callers()))),
                rule(1, () -> "\"()\";"));
    }

    /** A call of a new rule that does little but recurse, so that inputs fill its stack and its locals are saved. */
    String nest(Place place) {
        String name = "rule" + begun++;
        written.add(new Written(name, place, withLocals(recursion(name) + " h();")));
        return name + "(); \"'\";";
    }

    /** Whether a call would neither open a span twice nor lead back to a block that covers it. */
    private boolean suits(Written rule, Place place) {
        return place.spans().containsAll(rule.place().spans())
                && (begun == written.size()
                        || place.callers().containsAll(rule.place().callers()));
    }

    private String write(Place caller) {
        String name = "rule" + begun++;
        Place outside = dice.percent(40) ? caller.withoutSpans() : caller;
        Place place = outside.inRule(name, dice.between(0, 1));
        String body = dice.apply(
                rule(4, () -> blocks.apply(place)),
                rule(2, () -> "optional " + braces("\"<\"; " + blocks.apply(place))),
                rule(2, () -> blocks.apply(place) + "\n" + recursion(name)),
                rule(2, () -> recursion(name) + "\n\"'\"; " + blocks.apply(place)),
                rule(1, () -> dice.pick("h();", "/ */;", "n = [n + 1];")));
        written.add(new Written(name, outside, dice.percent(60) ? withLocals(body) : body));
        return name;
    }

    /** Changes some that may be locals on the way in, and on the way out shows what has become of them. */
    private String withLocals(String body) {
        String change =
                "n = [n * 3 - 1 - seen]; flag = [!flag]; mode = BLUE; if s.len == 0 { s += [seen]; } seen = [seen + 1];\n";
        String show =
                "\nseen = [seen * 31 + n + s.len + s[0]]; if flag && mode == BLUE { seen = [seen + 1]; } seen32 = [ratio]; seen64 = [real];";
        return outputs.locals(dice) + (dice.percent(70) ? change : "") + body + (dice.percent(70) ? show : "");
    }

    private String recursion(String name) {
        recursive = true;
        return dice.pick(
                        "optional { \"(\"; @(); \")\"; }",
                        "case { \"(\" -> { @(); \")\"; h(); } \"_\" -> { } }",
                        "case { \"(\" -> { @(); } \"_\" -> { } }",
                        "optional { \"(\"; try { @(); \")\"; } catch (toodeep) { g(); wait \")\"; } }",
                        "optional { \"(\"; try { @(); \")\"; } catch { h(); /./; } }",
                        "optional { \"(\"; LENGTH = read u8; within [LENGTH] { @(); } }")
                .replace("LENGTH", Outputs.LENGTH)
                .replace("@", name);
    }
}
