package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Corpus;
import dev.lockstep.benchmarks.work.Goal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A corpus's results as Markdown: the ratios for each input, with their mean and their worst, and then every figure. */
public final class CorpusReport {
    private record Race(String contestant, String peer) {
        Optional<Double> ratio(Outcome outcome) {
            return outcome.figure(contestant)
                    .flatMap(ours -> outcome.figure(peer).map(theirs -> ours.best() / theirs.best()));
        }
    }

    private final List<Race> races;

    private CorpusReport(List<Race> races) {
        this.races = races;
    }

    public static String of(Corpus corpus, List<Outcome> outcomes) {
        List<Race> races = corpus.goals().stream()
                .flatMap(goal -> peer(goal).map(peer -> new Race(goal.contestant(), peer)).stream())
                .filter(race -> race.ratio(outcomes.get(0)).isPresent())
                .toList();
        StringBuilder skipped = new StringBuilder();
        outcomes.get(0)
                .skipped()
                .forEach((name, reason) ->
                        skipped.append("\n- Skipped %s in %s: %s.\n".formatted(name, corpus.name(), reason)));
        return new CorpusReport(races).ratios(corpus, outcomes) + "\n" + figures(corpus, outcomes) + skipped;
    }

    private static Optional<String> peer(Goal goal) {
        if (goal instanceof Goal.Times times) {
            return Optional.of(times.peer());
        } else if (goal instanceof Goal.Ahead ahead) {
            return Optional.of(ahead.peer());
        }
        return goal instanceof Goal.Aim aim ? Optional.of(aim.peer()) : Optional.empty();
    }

    private String ratios(Corpus corpus, List<Outcome> outcomes) {
        List<String> apart = corpus.shapes().stream()
                .filter(shape -> shape.role() == Corpus.Role.APART)
                .map(Sample::origin)
                .toList();
        List<Outcome> counted = outcomes.stream()
                .filter(outcome -> !apart.contains(outcome.sample().origin()))
                .toList();
        List<Outcome> real = counted.stream()
                .filter(outcome -> !outcome.sample().isGenerated())
                .toList();
        StringBuilder table = Report.header(
                cells("Input of " + corpus.name(), "Bytes", race -> race.contestant() + " ÷ " + race.peer()));
        counted.forEach(outcome -> table.append(row(outcome, "")));
        table.append(summary("**Geometric mean**", counted, CorpusReport::geometricMean));
        if (!real.isEmpty() && real.size() < counted.size()) {
            table.append(summary("Geometric mean of the real files", real, CorpusReport::geometricMean));
        }
        table.append(summary("**Worst**", counted, DoubleStream::min));
        outcomes.stream()
                .filter(outcome -> !counted.contains(outcome))
                .forEach(outcome -> table.append(row(outcome, ", not counted")));
        return table.toString();
    }

    private String row(Outcome outcome, String note) {
        return Report.row(cells(
                outcome.sample().origin() + note,
                Report.whole((double) outcome.sample().size()),
                race -> race.ratio(outcome).map(Report::ratio).orElse("")));
    }

    private String summary(String title, List<Outcome> outcomes, Function<DoubleStream, OptionalDouble> summarise) {
        return Report.row(cells(title, "", race -> {
            DoubleStream ratios =
                    outcomes.stream().mapToDouble(outcome -> race.ratio(outcome).orElseThrow());
            return Report.ratio(summarise.apply(ratios).orElseThrow());
        }));
    }

    private static OptionalDouble geometricMean(DoubleStream ratios) {
        return ratios.map(Math::log).average().stream().map(Math::exp).findAny();
    }

    private String[] cells(String first, String second, Function<Race, String> cell) {
        return Stream.concat(Stream.of(first, second), races.stream().map(cell)).toArray(String[]::new);
    }

    private static String figures(Corpus corpus, List<Outcome> outcomes) {
        return Report.figures(outcomes.stream()
                .map(outcome -> new Outcome(
                        corpus.name() + ", " + outcome.sample().origin(),
                        outcome.sample(),
                        outcome.goals(),
                        outcome.figures(),
                        outcome.skipped()))
                .toList());
    }
}
