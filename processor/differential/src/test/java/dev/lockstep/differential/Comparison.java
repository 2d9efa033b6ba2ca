package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.differential.targets.Target;
import dev.lockstep.workbench.grammar.Sighting;
import dev.lockstep.workbench.grammar.Trial;
import dev.lockstep.workbench.grammar.oracle.Oracle;
import dev.lockstep.workbench.grammar.oracle.Pieces;
import dev.lockstep.workbench.grammar.oracle.Settings;
import dev.lockstep.workbench.grammar.oracle.Verdicts;
import dev.lockstep.workbench.tools.Chunkings;
import dev.lockstep.workbench.tools.Dice;
import dev.lockstep.workbench.tools.Traces;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Runs a batch of grammars through every target. Each must show the interpreter's events, and show each one in the
 * first call that offers the symbol which decides it.
 */
final class Comparison {
    private record Key(int subject, byte[] input, boolean strictDone) {}

    private record Explanation(String target, List<String> failures) {}

    private final List<Subject> subjects = new ArrayList<>();
    private final List<Trial> trials = new ArrayList<>();
    private final Map<Key, List<Oracle.Timed>> references = new ConcurrentHashMap<>();
    private final Map<Integer, Explanation> explanations = new ConcurrentHashMap<>();
    private final Differences differences = new Differences();

    /** Each input is fed whole, a byte at a time, and cut at random in two ways. */
    void add(Subject subject, List<byte[]> inputs, Dice dice) {
        subjects.add(subject);
        for (byte[] input : inputs) {
            Chunkings.of(input.length, dice).forEach(chunks -> addTrial(input, chunks));
        }
    }

    /**
     * Gives the latest subject an input with each count of bytes cut off into a second chunk. Where a chunk ends at a page,
     * that moves the first one through as many alignments.
     */
    void addShifted(byte[] input, int alignments) {
        for (int tail = 0; tail < alignments; tail++) {
            addTrial(input, List.of(input.length - tail, tail));
        }
    }

    private void addTrial(byte[] input, List<Integer> chunks) {
        int latest = subjects.size() - 1;
        trials.add(new Trial(
                latest,
                input,
                chunks,
                Verdicts.of(input),
                Settings.of(subjects.get(latest).program().declarations())));
    }

    List<Subject> subjects() {
        return subjects;
    }

    /** The events that the targets were held to. */
    Stream<Event> events() {
        return references.values().stream().flatMap(List::stream).map(Oracle.Timed::event);
    }

    void assertTargetsAgree(Path folder) {
        assertAgree(Target.all(), folder);
    }

    void assertAgree(List<Target> targets, Path folder) {
        assertThat(targets).as("the targets chosen").isNotEmpty();
        targets.parallelStream().forEach(target -> check(target, folder.resolve(target.label())));
        differences.assertNone();
    }

    private void check(Target target, Path folder) {
        Traces<Sighting> run;
        try {
            run = target.run(subjects, trials, Files.createDirectories(folder));
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(target.label() + " could not run the subjects in " + folder, e);
        }
        List<List<Sighting>> traces = run.finished();
        if (run.crash().isPresent()) {
            Trial trial = trials.get(traces.size());
            differences.add(
                    subjects.get(trial.subject()),
                    trial.input(),
                    how(target, trial, folder) + "\n" + run.crash().get());
            return;
        }
        assertThat(traces).hasSameSizeAs(trials);
        Map<Integer, Interpreter> interpreters = new HashMap<>();
        Map<Integer, UnaryOperator<Event>> views = new HashMap<>();
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            Subject subject = subjects.get(trial.subject());
            Options options = target.options(trial.subject());
            UnaryOperator<Event> visible = views.computeIfAbsent(trial.subject(), any -> target.visible(subject));
            List<Sighting> expected = references
                    .computeIfAbsent(
                            new Key(trial.subject(), trial.input(), options.strictDone()),
                            key -> reference(
                                    key,
                                    interpreters.computeIfAbsent(
                                            key.subject(),
                                            any -> new Interpreter(
                                                    Compiler.reference(subject.program(), options), trial.settings()))))
                    .stream()
                    .map(timed -> new Sighting(visible.apply(timed.event()), offered(trial, timed.seen())))
                    .toList();
            List<Oracle.Timed> seen = traces.get(i).stream()
                    .map(sighting -> new Oracle.Timed(sighting.event(), sighting.offered()))
                    .toList();
            Pieces.breach(Oracle.events(seen))
                    .ifPresent(breach ->
                            differences.add(subject, trial.input(), how(target, trial, folder) + "\n" + breach));
            List<Sighting> actual = Pieces.merge(seen).stream()
                    .map(timed -> new Sighting(timed.event(), timed.seen()))
                    .toList();
            differences.compare(subject, trial.input(), () -> how(target, trial, folder), expected, actual);
            // Java that is not optimised may list less of what was expected.
            if (options.explainsFailures() && options.has(Options.Optimisation.SHORTCUTS)) {
                compareFailures(target, i, traces.get(i), folder);
            }
        }
    }

    /** The interpreter has no words for a failure, so each target is held to the first that gave any. */
    private void compareFailures(Target target, int index, List<Sighting> trace, Path folder) {
        Trial trial = trials.get(index);
        List<String> failures = trace.stream()
                .map(Sighting::failure)
                .filter(failure -> !failure.isEmpty())
                .toList();
        Explanation first = explanations.computeIfAbsent(index, any -> new Explanation(target.label(), failures));
        differences.compare(
                subjects.get(trial.subject()),
                trial.input(),
                () -> how(target, trial, folder) + "\nagainst the failure on " + first.target(),
                first.failures(),
                failures);
    }

    /** The interpreter says what happens, and the oracle says when. */
    private List<Oracle.Timed> reference(Key key, Interpreter interpreter) {
        return differences.compareWithOracle(subjects.get(key.subject()), interpreter, key.input(), key.strictDone());
    }

    private static int offered(Trial trial, int seen) {
        int offered = 0;
        for (Iterator<Integer> chunks = trial.chunks().iterator(); offered < seen; ) {
            offered += chunks.hasNext() ? chunks.next() : 1;
        }
        return offered;
    }

    private static String how(Target target, Trial trial, Path folder) {
        return "in chunks of %s%non %s, number %d in %s%nwith %s"
                .formatted(trial.chunks(), target.label(), trial.subject(), folder, target.options(trial.subject()));
    }
}
