package dev.lockstep.workbench.twins;

import dev.lockstep.workbench.tools.Dice;
import dev.lockstep.workbench.tools.Parallel;
import dev.lockstep.workbench.tools.Traces;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives the same tasks to every side, and finds the first on which they differ. */
public final class Comparison<T, E> {
    /** The events of a batch are all in memory at once. */
    private static final int BATCH_BYTES = 1 << 18;

    /** What a task counts for beside its input. */
    private static final int TASK_BYTES = 32;

    private static final int WIDTH = 400;

    private record Case<T>(Optional<Sample> sample, Twins.Way<T> way, boolean isFirst) {
        int weight() {
            return TASK_BYTES + sample.map(each -> each.bytes().length()).orElse(0);
        }
    }

    private final Twins<T, E> twins;
    private final List<Side<T, E>> sides;
    private final long seed;

    /** What each side made of the current input in one chunk. */
    private List<List<E>> whole = List.of();

    public Comparison(Twins<T, E> twins, long seed) {
        this.twins = twins;
        this.sides = twins.sides();
        this.seed = seed;
    }

    /** An input is always cut alike, whatever others it comes with. */
    public Optional<Difference> read(List<Sample> samples, Tally tally) throws IOException, InterruptedException {
        List<Case<T>> batch = new ArrayList<>();
        int weight = 0;
        for (Sample sample : samples) {
            List<Twins.Way<T>> ways =
                    twins.ways(sample, new Dice(seed + sample.bytes().hashCode()));
            for (int i = 0; i < ways.size(); i++) {
                Case<T> next = new Case<>(Optional.of(sample), ways.get(i), i == 0);
                batch.add(next);
                weight += next.weight();
                if (weight >= BATCH_BYTES) {
                    Optional<Difference> difference = run(batch, tally);
                    if (difference.isPresent()) {
                        return difference;
                    }
                    batch.clear();
                    weight = 0;
                }
            }
        }
        return run(batch, tally);
    }

    public Optional<Difference> write(Tally tally) throws IOException, InterruptedException {
        return run(
                twins.writings(new Dice(seed)).stream()
                        .map(way -> new Case<>(Optional.empty(), way, true))
                        .toList(),
                tally);
    }

    private Optional<Difference> run(List<Case<T>> batch, Tally tally) throws IOException, InterruptedException {
        if (batch.isEmpty()) {
            return Optional.empty();
        }
        List<T> tasks = batch.stream().map(each -> each.way().task()).toList();
        Duration patience =
                Duration.ofSeconds(30 + batch.stream().mapToLong(Case::weight).sum() / 10_000);
        List<Traces<E>> traces = Parallel.map(sides, side -> side.runner().run(tasks, patience));
        for (int i = 0; i < batch.size(); i++) {
            Case<T> each = batch.get(i);
            Optional<String> report = judge(each, traces, i, tally);
            if (report.isPresent()) {
                return Optional.of(new Difference(each.sample(), report.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<String> judge(Case<T> each, List<Traces<E>> traces, int index, Tally tally) {
        String how = each.way().how();
        List<List<E>> events = new ArrayList<>();
        for (int side = 0; side < sides.size(); side++) {
            Traces<E> trace = traces.get(side);
            if (index == trace.finished().size()) {
                return Optional.of("%s, the %s %s"
                        .formatted(how, sides.get(side).label(), trace.crash().orElse("stopped")));
            }
            events.add(trace.finished().get(index));
        }
        if (each.isFirst()) {
            whole = events;
            twins.count(events.get(0), tally);
        }
        for (int side = 0; side < sides.size(); side++) {
            String label = sides.get(side).label();
            Optional<String> report = side == 0
                    ? Optional.empty()
                    : twins.compare(each.way().task(), events.get(0), events.get(side), tally)
                            .map(mismatch -> report(how, mismatch, Side.JAVA, label));
            if (report.isEmpty() && each.way().isPlain() && !each.isFirst()) {
                report = twins.compareChunkings(whole.get(side), events.get(side))
                        .map(mismatch -> report(how, mismatch, label + " in one chunk", label + " in these"));
            }
            if (report.isPresent()) {
                return report;
            }
        }
        return Optional.empty();
    }

    private static String report(String how, Twins.Mismatch mismatch, String first, String second) {
        int common = 0;
        while (common < Math.min(mismatch.first().length(), mismatch.second().length())
                && mismatch.first().charAt(common) == mismatch.second().charAt(common)) {
            common++;
        }
        String row = "\n  %-" + (Math.max(first.length(), second.length()) + 1) + "s %s";
        return how + ", event " + (mismatch.index() + 1) + " differs:"
                + row.formatted(first + ":", around(mismatch.first(), common))
                + row.formatted(second + ":", around(mismatch.second(), common));
    }

    private static String around(String text, int place) {
        int from = place < WIDTH * 3 / 4 ? 0 : place - WIDTH / 2;
        int to = Math.min(text.length(), from + WIDTH);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
}
