package dev.lockstep.workbench.message;

import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.workbench.message.oracle.Fault;
import dev.lockstep.workbench.message.oracle.PlainFramer;
import dev.lockstep.workbench.message.oracle.PlainWriter;
import dev.lockstep.workbench.tools.Chunkings;
import dev.lockstep.workbench.tools.Deadline;
import dev.lockstep.workbench.tools.Dice;
import dev.lockstep.workbench.tools.Parallel;
import dev.lockstep.workbench.twins.CBuild;
import dev.lockstep.workbench.twins.Lines;
import dev.lockstep.workbench.twins.Mismatches;
import dev.lockstep.workbench.twins.Sample;
import dev.lockstep.workbench.twins.Side;
import dev.lockstep.workbench.twins.Tally;
import dev.lockstep.workbench.twins.Twins;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A message's codecs. They must find the same messages and damage, and write the same bytes or refuse for one reason. */
public final class MessageTwins implements Twins<Job, Outcome> {
    private static final int ROUNDS = 6;

    /** Of values that are made only in the hope of a part that none has had. */
    private static final int MOST_SEARCHED = 3000;

    private final Layout layout;
    private final List<Variable> inputs;
    private final CodecDriver<?> java;
    private final List<Side<Job, Outcome>> sides = new ArrayList<>();

    /** Builds each C. */
    public MessageTwins(Layout layout, CodecDriver<?> java, List<CBuild> builds)
            throws IOException, InterruptedException {
        this.layout = layout;
        this.inputs = Job.inputsOf(layout);
        this.java = java;
        sides.add(new Side<>(Side.JAVA, (jobs, patience) -> Deadline.run(jobs, java::perform, patience)));
        sides.addAll(Parallel.map(builds, this::build));
    }

    private Side<Job, Outcome> build(CBuild build) throws IOException, InterruptedException {
        CCodecs codecs = new CCodecs(build.program());
        codecs.add(layout, build.options(), true);
        codecs.compile();
        return new Side<>(
                build.label(),
                (jobs, patience) -> codecs.run(
                        jobs.stream().map(job -> new CCodecs.Order(0, job)).toList(), patience));
    }

    @Override
    public List<Side<Job, Outcome>> sides() {
        return sides;
    }

    private Stream<Job> jobs(Dice dice) {
        return Stream.generate(() -> Jobs.of(layout, dice)).limit(ROUNDS).flatMap(List::stream);
    }

    @Override
    public List<Sample> invent(Dice dice) {
        Set<Sample> samples = new LinkedHashSet<>();
        Set<Location> missed = new HashSet<>(places());
        for (Job job : jobs(dice).toList()) {
            if (job instanceof Job.Read read) {
                read.bursts().forEach(burst -> samples.add(sample(burst.bytes(), burst.inputs())));
            } else {
                written((Job.Write) job).ifPresent(good -> {
                    samples.add(good);
                    missed.removeAll(reachedFrom(0, good));
                });
            }
        }
        Jobs maker = new Jobs(layout, dice);
        for (int i = 0; i < MOST_SEARCHED && !missed.isEmpty(); i++) {
            Optional<Sample> found = written(maker.writing(0));
            if (found.isPresent() && missed.removeAll(reachedFrom(0, found.get()))) {
                samples.add(found.get());
                Stream.generate(() -> maker.damaged(found.get().bytes()))
                        .limit(3)
                        .forEach(bytes -> samples.add(found.get().with(bytes)));
            }
        }
        return List.copyOf(samples);
    }

    private Optional<Sample> written(Job.Write job) {
        try {
            return Optional.of(sample(PlainWriter.write(layout, job.inputs(), job.value()), job.inputs()));
        } catch (Fault refused) {
            return Optional.empty();
        }
    }

    private Sample sample(String bytes, List<Long> values) {
        return new Sample(bytes, named(values));
    }

    private Map<String, Long> named(List<Long> values) {
        Map<String, Long> settings = new TreeMap<>();
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i) != 0) {
                settings.put(inputs.get(i).name(), values.get(i));
            }
        }
        return settings;
    }

    private List<Long> valuesOf(Sample sample) {
        return inputs.stream()
                .map(input -> sample.settings().getOrDefault(input.name(), 0L))
                .toList();
    }

    @Override
    public List<Map<String, Long>> settings(Dice dice) {
        Jobs maker = new Jobs(layout, dice);
        return Stream.concat(Stream.of(Map.<String, Long>of()), Stream.generate(() -> named(maker.inputs())))
                .limit(16)
                .distinct()
                .limit(4)
                .toList();
    }

    @Override
    public List<Way<Job>> ways(Sample sample, Dice dice) {
        String bytes = sample.bytes();
        List<Long> values = valuesOf(sample);
        List<List<Integer>> chunkings = Chunkings.of(bytes.length(), dice);
        List<Way<Job>> ways = new ArrayList<>();
        for (List<Integer> chunks : chunkings) {
            Job.Burst all = new Job.Burst(values, Chunkings.apply(chunks, bytes));
            ways.add(new Way<>(new Job.Read(true, List.of(all)), "Fed " + Chunkings.describe(chunks), true));
        }
        List<Integer> chunks = dice.pick(chunkings);
        ways.add(new Way<>(
                new Job.Read(false, List.of(new Job.Burst(values, Chunkings.apply(chunks, bytes)))),
                "Fed " + Chunkings.describe(chunks) + ", with no handler for damage",
                false));
        int pause = dice.between(0, bytes.length());
        List<Job.Burst> bursts = Stream.of(bytes.substring(0, pause), bytes.substring(pause))
                .map(part -> new Job.Burst(values, List.of(part)))
                .toList();
        ways.add(new Way<>(new Job.Read(true, bursts), "With the line idle after " + pause + " bytes", false));
        return ways;
    }

    @Override
    public List<Way<Job>> writings(Dice dice) {
        return jobs(dice)
                .filter(job -> job instanceof Job.Write write && java.canHold(write.value()))
                .map(job -> new Way<>(job, "Asked to " + job, false))
                .toList();
    }

    @Override
    public Optional<Mismatch> compare(Job job, List<Outcome> inJava, List<Outcome> inC, Tally tally) {
        return Mismatches.first(comparable(inJava), comparable(inC), Outcome::agreesWith, Outcome::toString);
    }

    /** A reader may learn of damage late, and so also of the messages that the damage hid. */
    private static List<Outcome> comparable(List<Outcome> outcomes) {
        List<Outcome> comparable = new ArrayList<>();
        boolean isPunctual = true;
        for (Outcome outcome : outcomes) {
            isPunctual &= !outcome.isDamage();
            Outcome shared = outcome.without(Outcome.Detail.END);
            comparable.add(isPunctual ? shared : shared.without(Outcome.Detail.CALL));
        }
        return comparable;
    }

    @Override
    public Optional<Mismatch> compareChunkings(List<Outcome> whole, List<Outcome> cut) {
        return Mismatches.first(
                whole,
                cut,
                (one, other) -> one.without(Outcome.Detail.CALL).equals(other.without(Outcome.Detail.CALL)),
                Outcome::toString);
    }

    @Override
    public void count(List<Outcome> outcomes, Tally tally) {
        long damaged = outcomes.stream().filter(Outcome::isDamage).count();
        long read = outcomes.stream().filter(Outcome::isDelivery).count();
        tally.add("messages read", read);
        tally.add("damaged stretches", damaged);
        tally.add("values written or refused", outcomes.size() - read - damaged);
    }

    private List<Location> places() {
        return layout.bodies().stream()
                .flatMap(body -> Part.all(body.parts()))
                .map(Part::at)
                .toList();
    }

    private Set<Location> reachedFrom(int offset, Sample sample) {
        return PlainFramer.partsBegun(layout, valuesOf(sample), sample.bytes(), offset).stream()
                .map(Part::at)
                .collect(Collectors.toSet());
    }

    /** The Java says where messages and damage begin, since the plain reader would search through damage far more slowly. */
    @Override
    public Reach reach(List<Sample> samples, Function<Location, Lines.Line> lines) {
        Set<Location> all = Set.copyOf(places());
        Set<Location> reached = new HashSet<>();
        for (int i = 0; i < samples.size() && !reached.containsAll(all); i++) {
            Sample sample = samples.get(i);
            Job.Burst whole = new Job.Burst(valuesOf(sample), List.of(sample.bytes()));
            reached.addAll(reachedFrom(0, sample));
            for (Outcome outcome : java.perform(new Job.Read(true, List.of(whole)))) {
                if (outcome.details().get(Outcome.Detail.END) instanceof Long end) {
                    reached.addAll(reachedFrom(end.intValue(), sample));
                }
            }
        }
        return Lines.reach(all, reached, lines);
    }

    @Override
    public List<String> withoutParts(Sample sample) {
        List<Long> values = valuesOf(sample);
        try {
            int start = layout.idle().isWritten()
                            && sample.bytes().startsWith(layout.idle().bytes())
                    ? layout.idle().bytes().length()
                    : 0;
            return Reductions.of(PlainFramer.read(layout, values, sample.bytes(), start)
                            .value())
                    .limit(MOST_SEARCHED)
                    .flatMap(value -> written(new Job.Write(values, value)).stream())
                    .map(Sample::bytes)
                    .toList();
        } catch (Fault noMessage) {
            return List.of();
        }
    }
}
