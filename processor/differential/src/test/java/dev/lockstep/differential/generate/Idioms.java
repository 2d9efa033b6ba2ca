package dev.lockstep.differential.generate;

import static dev.lockstep.workbench.tools.Dice.rule;

import dev.lockstep.workbench.tools.Dice;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shapes that the optimiser looks for, and near misses. Chance alone would seldom write them. */
final class Idioms {
    private static final Place FLAT = new Place(0, true);

    private final Dice dice;
    private final Outputs outputs;
    private final Patterns patterns;
    private final Actions actions;

    Idioms(Dice dice, Outputs outputs, Patterns patterns, Actions actions) {
        this.dice = dice;
        this.outputs = outputs;
        this.patterns = patterns;
        this.actions = actions;
    }

    String next() {
        return dice.apply(
                rule(3, this::field),
                rule(3, this::number),
                rule(3, this::countdown),
                rule(1, this::truncatedField),
                rule(1, this::staleBytes),
                rule(
                        1,
                        () -> "/(" + dice.pick("ab", "a|bc", "\\d\\d:") + "){" + dice.pick("33", "2,40", "35,")
                                + "}/; \";\";"),
                rule(1, () -> keywords(dice.between(2, 6))));
    }

    /** A case over distinct words, of which many share a prefix. */
    String keywords(int count) {
        String suffix = dice.pick("", "i");
        String clauses = Stream.generate(() -> patterns.word(2, 9))
                .distinct()
                .limit(count)
                .map(word -> "\"" + word + " \"" + suffix + " -> { " + actions.fold(true) + " "
                        + dice.pick("", "", actions.hook(), field()) + " }")
                .collect(Collectors.joining("\n"));
        return "case " + Grammars.braces(clauses);
    }

    private String field() {
        List<String> run = patterns.wideRun();
        String buffer = buffer();
        return dice.pick("", buffer + " += ", "delete " + buffer + "; " + buffer + " += ") + run.get(0) + "; "
                + run.get(1) + ";";
    }

    private String truncatedField() {
        return "try { " + buffer() + " += " + patterns.run() + "; \";\"; } catch (outofspace) { " + actions.hook()
                + " wait \";\"; }";
    }

    private String number() {
        String each = dice.repeat(1, 3, " ", () -> dice.percent(20) ? buffer() + " += [$last];" : actions.fold(true));
        String run = dice.pick(patterns.run(), patterns.run(), "/[^;]*/");
        return "foreach { " + dice.pick("", buffer() + " += ") + run + "; } do { " + each + " } \";\";";
    }

    private String countdown() {
        String counter = dice.pick(outputs.integers());
        String read = dice.pick("", buffer() + " += ") + dice.pick("/./;", "/./;", "/[^;]/;", "/[a-z]/;");
        if (dice.percent(25)) {
            read += " " + (dice.percent(70) ? actions.fold(true) : actions.some(1, 1, FLAT));
        }
        String count = dice.pick("$last", "$last & 63", "($last & 15) + 1", "($last & 31) - 2", "40");
        String loop = dice.pick(
                "loop { READ N = [N - 1]; if N == 0 { break; } }",
                "loop { READ N = [N - 1]; if N <= 0 { break; } }",
                "loop { if N == 0 { break; } READ N = [N - 1]; }",
                "loop { if N > 0 { READ N = [N - 1]; } else { break; } }",
                "loop { READ N = [N + 1]; if N >= 130 { break; } }",
                "loop { READ N = [N + 1]; if N == 70 { break; } }",
                "loop { foreach { READ } do { N = [N - 1]; } if N < 1 { break; } }");
        return "/./; " + counter + " = [" + count + "]; "
                + loop.replace("N", counter).replace("READ", read);
    }

    private String staleBytes() {
        return "%1$s += /[a-z]+/; \",\"; delete %1$s; %1$s += /\\d*/; \";\"; n = [%1$s[%1$s.len + %2$d] + %1$s[%1$s.len]]; h();"
                .formatted(buffer(), dice.between(1, 8));
    }

    private String buffer() {
        return dice.pick(outputs.buffers());
    }
}
