package dev.lockstep.workbench.grammar;

import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.workbench.grammar.oracle.Oracle;
import dev.lockstep.workbench.grammar.oracle.Pieces;
import dev.lockstep.workbench.grammar.oracle.Verdicts;
import dev.lockstep.workbench.tools.Chunkings;
import dev.lockstep.workbench.tools.Dice;
import dev.lockstep.workbench.tools.Parallel;
import dev.lockstep.workbench.tools.Traces;
import dev.lockstep.workbench.twins.CBuild;
import dev.lockstep.workbench.twins.Lines;
import dev.lockstep.workbench.twins.Mismatches;
import dev.lockstep.workbench.twins.Sample;
import dev.lockstep.workbench.twins.Side;
import dev.lockstep.workbench.twins.Tally;
import dev.lockstep.workbench.twins.Twins;
import dev.lockstep.workbench.value.Octets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A grammar's parsers. They must have the same hooks, spans, yields and end, with the same outputs, in the same calls. */
public final class GrammarTwins implements Twins<Trial, Sighting> {
    /** Of an input whose checksums are put right as it shrinks. Each cut takes a run of the oracle. */
    private static final int LONGEST_REPAIRED = 300;

    private final Program program;
    private final List<Side<Trial, Sighting>> sides = new ArrayList<>();

    /** Those of every C. */
    private final Set<Flag> flags = new HashSet<>();

    /** Whether C says of a failure all that Java does. Without shortcuts, it may expect less of one byte. */
    private final boolean explains;

    /** Builds each C. They may differ only in their shapes. */
    public GrammarTwins(Program program, JvmParsers java, List<CBuild> builds)
            throws IOException, InterruptedException {
        this.program = program;
        builds.forEach(build -> flags.addAll(build.options().flags()));
        this.explains = flags.contains(Flag.EXPLAIN_FAILURES)
                && builds.stream()
                        .allMatch(build -> build.options().optimisations().contains(Options.Optimisation.SHORTCUTS));
        sides.add(new Side<>(Side.JAVA, (trials, patience) -> merged(java.run(trials, patience), event -> event)));
        sides.addAll(Parallel.map(builds, this::build));
    }

    private Side<Trial, Sighting> build(CBuild build) throws IOException, InterruptedException {
        CParsers parsers = new CParsers(build.program());
        parsers.add(program, build.options());
        parsers.compile();
        return new Side<>(build.label(), (trials, patience) -> merged(parsers.run(trials, patience), this::shared));
    }

    /** Where a span is cut depends on the chunks, and on the side. */
    private Traces<Sighting> merged(Traces<Sighting> raw, UnaryOperator<Event> visible) {
        List<List<Sighting>> merged = new ArrayList<>();
        for (List<Sighting> trace : raw.finished()) {
            List<Oracle.Timed> timed = trace.stream()
                    .map(each -> new Oracle.Timed(visible.apply(each.event()), each.offered()))
                    .toList();
            Optional<String> breach = Pieces.breach(Oracle.events(timed));
            if (breach.isPresent()) {
                return new Traces<>(merged, Optional.of("broke a rule of spans: " + breach.get()));
            }
            String failure =
                    explains && !trace.isEmpty() ? trace.get(trace.size() - 1).failure() : "";
            merged.add(Pieces.merge(timed).stream()
                    .map(each -> new Sighting(
                            each.event(), each.seen(), each.event().kind() == Event.Kind.FAIL ? failure : ""))
                    .toList());
        }
        return new Traces<>(merged, raw.crash());
    }

    /** Leaves blank what only one of the languages tells, and the offset that a C without an indirect start does not. */
    private Event shared(Event event) {
        boolean hasOffset = flags.contains(Flag.INDIRECT_START_PTR)
                && event.kind() != Event.Kind.HOOK
                && event.kind() != Event.Kind.SPAN;
        Map<String, String> outputs = event.outputs();
        if (program.declarations().locals().stream().anyMatch(outputs::containsKey)) {
            outputs = new HashMap<>(outputs);
            program.declarations().locals().forEach(outputs::remove);
        }
        return new Event(
                event.kind(),
                event.kind() == Event.Kind.FAIL ? "" : event.name(),
                hasOffset ? event.offset() : 0,
                0,
                event.piece(),
                outputs);
    }

    @Override
    public List<Side<Trial, Sighting>> sides() {
        return sides;
    }

    @Override
    public List<Sample> invent(Dice dice) {
        return new Explorer(program, dice).explore();
    }

    @Override
    public List<Map<String, Long>> settings(Dice dice) {
        return SettingChoices.some(program.declarations(), dice, 4);
    }

    @Override
    public List<Way<Trial>> ways(Sample sample, Dice dice) {
        byte[] input = Octets.array(sample.bytes());
        Map<Variable, Long> settings = SettingChoices.resolve(program.declarations(), sample.settings());
        List<List<Integer>> chunkings = Chunkings.of(input.length, dice);
        List<Way<Trial>> ways = new ArrayList<>();
        for (List<Integer> chunks : chunkings) {
            Trial trial = new Trial(0, input, chunks, Verdicts.CONTINUING, settings);
            ways.add(new Way<>(trial, "Fed " + Chunkings.describe(chunks), true));
        }
        if (!program.declarations().pausable().isEmpty()) {
            Verdicts verdicts = Verdicts.of(input);
            for (List<Integer> chunks : List.of(chunkings.get(0), dice.pick(chunkings.subList(1, chunkings.size())))) {
                ways.add(new Way<>(
                        new Trial(0, input, chunks, verdicts, settings),
                        "Fed " + Chunkings.describe(chunks) + ", with hooks that answer " + verdicts.answers()
                                + " in turn",
                        false));
            }
        }
        return ways;
    }

    @Override
    public Optional<Mismatch> compare(Trial trial, List<Sighting> java, List<Sighting> c, Tally tally) {
        int length = trial.input().length;
        boolean hasEnd = flags.contains(Flag.EOF_SUPPORT);
        boolean isStrict = flags.contains(Flag.STRICT_DONE);
        List<Sighting> expected = new ArrayList<>();
        for (Sighting each : java) {
            // A strict C finishes with the next byte, which it may never get.
            boolean isLate = isStrict && each.event().kind() == Event.Kind.DONE;
            boolean isBeyond = each.offered() > length
                    || (isLate && each.event().offset() == length && c.size() == expected.size());
            if (hasEnd || !isBeyond) {
                expected.add(new Sighting(shared(each.event()), each.offered(), each.failure()));
            }
        }
        return mismatch(
                expected,
                c,
                (one, other) -> agree(one.event(), other.event())
                        && one.failure().equals(other.failure())
                        && (one.offered() == other.offered()
                                || (isStrict
                                        && one.event().kind() == Event.Kind.DONE
                                        && one.offered() < other.offered())));
    }

    /** Java may have no getter for an input. */
    private static boolean agree(Event java, Event c) {
        return java.equals(new Event(c.kind(), c.name(), c.offset(), c.last(), c.piece(), java.outputs()))
                && c.outputs().entrySet().containsAll(java.outputs().entrySet());
    }

    @Override
    public Optional<Mismatch> compareChunkings(List<Sighting> whole, List<Sighting> cut) {
        return mismatch(whole, cut, (one, other) -> one.event().equals(other.event()));
    }

    private Optional<Mismatch> mismatch(
            List<Sighting> one, List<Sighting> other, BiPredicate<Sighting, Sighting> agree) {
        return Mismatches.first(one, other, agree, any -> "")
                .map(Mismatch::index)
                .map(index -> new Mismatch(index, words(one, other, index), words(other, one, index)));
    }

    private String words(List<Sighting> trace, List<Sighting> other, int index) {
        EventWords words = new EventWords(program.declarations());
        return Mismatches.shown(
                trace, index, each -> words.of(each, other.stream().skip(index).findFirst()));
    }

    @Override
    public void count(List<Sighting> java, Tally tally) {
        tally.add("events", java.size());
    }

    @Override
    public Reach reach(List<Sample> samples, Function<Location, Lines.Line> lines) {
        Set<Location> reached = new HashSet<>();
        List<Location> all = Statements.places(program).toList();
        for (int i = 0; i < samples.size() && !reached.containsAll(all); i++) {
            Sample sample = samples.get(i);
            Map<Variable, Long> settings = SettingChoices.resolve(program.declarations(), sample.settings());
            reached.addAll(
                    Replay.of(program, settings, sample.bytes()).reached().keySet());
        }
        return Lines.reach(all, reached, lines);
    }

    @Override
    public List<String> withoutParts(Sample sample) {
        String bytes = sample.bytes();
        Map<Variable, Long> settings = SettingChoices.resolve(program.declarations(), sample.settings());
        Dice dice = new Dice(bytes.hashCode());
        List<String> repaired = new ArrayList<>();
        for (int size = 1; size < bytes.length() && bytes.length() <= LONGEST_REPAIRED; size *= 3) {
            for (int at = 0; at + size <= bytes.length(); at++) {
                String cut = bytes.substring(0, at) + bytes.substring(at + size);
                for (Replay.Operands operands :
                        Replay.of(program, settings, cut).compared()) {
                    for (int left = operands.isMismatch() ? 4 : 0; left > 0; left--) {
                        Repairs.of(cut, operands, dice)
                                .ifPresent(start -> repaired.add(start + cut.substring(operands.seen())));
                    }
                }
            }
        }
        return repaired;
    }
}
