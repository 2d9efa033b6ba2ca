package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Goal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results as Markdown. */
public final class Report {
    private Report() {}

    /** Each goal, met or missed. */
    public static String goals(List<Outcome> outcomes) {
        StringBuilder table = header("Work", "Contestant", "MB/s", "Against", "MB/s", "Ratio", "Goal", "Result");
        for (Outcome outcome : outcomes) {
            outcome.goals().forEach(goal -> table.append(goal(outcome, goal)));
        }
        return table.toString();
    }

    /** Every contestant's figure, with its spread. A variation is also given as a ratio to the usual conditions. */
    public static String figures(List<Outcome> outcomes) {
        StringBuilder table =
                header("Work", "Contestant", "Best MB/s", "Median", "Worst", "B/op", "Of its usual speed");
        for (Outcome outcome : outcomes) {
            for (Figure figure : outcome.figures()) {
                boolean usual = figure.variation().isEmpty();
                table.append(row(
                        outcome.workload(),
                        figure.contestant() + (usual ? "" : ", " + figure.variation()),
                        whole(figure.best()),
                        whole(figure.median()),
                        whole(figure.worst()),
                        figure.allocated() < 0 ? "" : whole(figure.allocated()),
                        usual
                                ? ""
                                : outcome.figure(figure.contestant())
                                        .map(base -> ratio(figure.best() / base.best()))
                                        .orElse("")));
            }
        }
        return table.toString();
    }

    /** What was read, and who was skipped. */
    public static String inputs(List<Outcome> outcomes) {
        StringBuilder table = header("Work", "Input", "Bytes");
        StringBuilder skipped = new StringBuilder();
        for (Outcome outcome : outcomes) {
            table.append(row(outcome.workload(), outcome.sample().origin(), whole((double)
                    outcome.sample().size())));
            outcome.skipped()
                    .forEach((name, reason) ->
                            skipped.append("- Skipped %s in %s: %s.\n".formatted(name, outcome.workload(), reason)));
        }
        return table + (skipped.isEmpty() ? "" : "\n" + skipped);
    }

    private static String goal(Outcome outcome, Goal goal) {
        if (goal instanceof Goal.Times times) {
            String factor =
                    BigDecimal.valueOf(times.factor()).stripTrailingZeros().toPlainString();
            return race(outcome, goal, times.peer(), "at least " + factor, ratio -> verdict(ratio >= times.factor()));
        } else if (goal instanceof Goal.Ahead ahead) {
            return race(outcome, goal, ahead.peer(), "above 1", ratio -> verdict(ratio > 1));
        } else if (goal instanceof Goal.Aim aim) {
            return race(outcome, goal, aim.peer(), "aim at 1", ratio -> ratio >= 1 ? "met" : "short");
        }
        String result = outcome.figure(goal.contestant())
                .filter(figure -> figure.allocated() >= 0)
                .map(figure ->
                        verdict(figure.allocated() * 1000 < figure.size()) + ": " + whole(figure.allocated()) + " B/op")
                .orElse("not run");
        return row(outcome.workload(), goal.contestant(), "", "", "", "", "no allocation", result);
    }

    private static String race(Outcome outcome, Goal goal, String peer, String wanted, DoubleFunction<String> judge) {
        Optional<Double> ours = outcome.figure(goal.contestant()).map(Figure::best);
        Optional<Double> theirs = outcome.figure(peer).map(Figure::best);
        Optional<Double> ratio = ours.flatMap(speed -> theirs.map(other -> speed / other));
        return row(
                outcome.workload(),
                goal.contestant(),
                ours.map(Report::whole).orElse(""),
                peer,
                theirs.map(Report::whole).orElse(""),
                ratio.map(Report::ratio).orElse(""),
                wanted,
                ratio.map(judge::apply).orElse("not run"));
    }

    private static String verdict(boolean met) {
        return met ? "met" : "**missed**";
    }

    static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }

    /** Rounded down, so that a miss never shows as its goal. */
    static String ratio(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.DOWN).toPlainString();
    }

    static StringBuilder header(String... titles) {
        return new StringBuilder(row(titles))
                .append("| --- ".repeat(titles.length))
                .append("|\n");
    }

    static String row(String... cells) {
        return Stream.of(cells)
                .map(cell ->
                        cell.isEmpty() ? " " : " " + cell.replace("|", "\\|").replaceAll("\\R", " ") + " ")
                .collect(Collectors.joining("|", "|", "|\n"));
    }
}
