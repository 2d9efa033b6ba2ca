package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.MissingPeerException;
import dev.lockstep.benchmarks.work.PlainScan;
import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.benchmarks.work.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs a workload. Its contestants take turns, so that a slow spell of the machine falls on all of them. */
public record Contest(Toolchain tools, Settings settings) {
    /** The size of a generated input: too long for a branch predictor to learn. */
    public static final int INPUT_SIZE = 1_000_000;

    private static final List<Integer> CHUNKS = List.of(1, 64, 1460);

    /**
     * How to run.
     *
     * @param contestants the names to keep, or none to keep all
     * @param extras whether to add chunks, direct buffers, more input and the plain scan
     */
    public record Settings(
            int rounds, Duration turn, Duration warmUp, Set<String> contestants, boolean extras, List<Jdk> otherJdks) {}

    /** A process's turn at a sample, and the sample of the workload under which its figure is given. */
    private record Heat(Player player, Sample read, Sample listed) {}

    /** Throws if a contestant fails or gives a wrong answer. */
    public Outcome run(Workload workload, Sample sample) throws Exception {
        return run(workload, List.of(sample)).get(0);
    }

    /** An outcome for each sample. A contestant in Java reads them all in one JVM. The extras vary the first. */
    public List<Outcome> run(Workload workload, List<Sample> samples) throws Exception {
        Launcher launcher = new Launcher(workload, tools);
        Map<String, String> skipped = new LinkedHashMap<>();
        List<Player> players = new ArrayList<>();
        List<Heat> heats = new ArrayList<>();
        try {
            List<Entry> main = entries(workload, samples);
            for (Entry entry : Stream.concat(main.stream(), extras(workload, samples.get(0)).stream())
                    .toList()) {
                boolean extra = !main.contains(entry);
                // There are many extras, and many samples in a corpus, so each gets a part of the time.
                Duration turn = settings.turn().dividedBy(extra ? 2 : Math.min(samples.size(), 3));
                Duration warmUp = extra
                        ? settings.warmUp().dividedBy(2)
                        : settings.warmUp().multipliedBy(Math.min(samples.size(), 2));
                try {
                    Path log = tools.scratch(workload.name() + "-" + players.size() + ".log");
                    Player player = new Player(workload.name(), entry, launcher.command(entry), log, turn);
                    players.add(player);
                    player.warmUp(warmUp);
                    entry.samples().forEach(read -> heats.add(new Heat(player, read, extra ? samples.get(0) : read)));
                } catch (MissingPeerException e) {
                    skipped.put(entry.contestant().name(), String.valueOf(e.getMessage()));
                }
            }
            heats.sort(Comparator.comparingInt(heat -> samples.indexOf(heat.listed())));
            for (int round = 0; round < settings.rounds(); round++) {
                for (Heat heat : heats) {
                    heat.player().takeTurn(heat.read());
                }
            }
            return samples.stream()
                    .map(sample ->
                            new Outcome(workload.name(), sample, workload.goals(), figures(heats, sample), skipped))
                    .toList();
        } finally {
            players.forEach(Player::close);
        }
    }

    private static List<Figure> figures(List<Heat> heats, Sample sample) {
        return heats.stream()
                .filter(heat -> heat.listed().equals(sample))
                .map(heat -> heat.player().figure(heat.read()))
                .toList();
    }

    /** Only a JVM learns from what it has read, so any other contestant has a process for each sample. */
    private List<Entry> usual(Workload workload, List<Sample> samples) {
        return workload.contestants().stream()
                .filter(contestant -> settings.contestants().isEmpty()
                        || settings.contestants().contains(contestant.name()))
                .flatMap(contestant -> contestant instanceof Contestant.InC
                        ? samples.stream().map(sample -> Entry.of(contestant, List.of(sample)))
                        : Stream.of(Entry.of(contestant, samples)))
                .toList();
    }

    private List<Entry> streaming(Workload workload, List<Sample> samples) {
        return usual(workload, samples).stream()
                .filter(entry ->
                        workload.streaming().contains(entry.contestant().name()))
                .toList();
    }

    private List<Entry> entries(Workload workload, List<Sample> samples) {
        List<Entry> entries = new ArrayList<>(usual(workload, samples));
        for (Entry entry : streaming(workload, samples)) {
            if (entry.contestant() instanceof Contestant.InJava) {
                settings.otherJdks().forEach(jdk -> entries.add(entry.on(jdk)));
            }
        }
        return entries;
    }

    private List<Entry> extras(Workload workload, Sample sample) throws Exception {
        List<Entry> streaming = streaming(workload, List.of(sample));
        if (!settings.extras() || streaming.isEmpty()) {
            return List.of();
        }
        Map<String, Sample> sizes = new LinkedHashMap<>();
        if (workload.scales()) {
            // A real sample cannot be made longer, so it is two generated inputs that are compared.
            if (!sample.isGenerated()) {
                sizes.put("generated input", Sample.generated(workload, INPUT_SIZE, tools));
            }
            sizes.put("generated input × 10", Sample.generated(workload, 10 * INPUT_SIZE, tools));
        }
        Sample lines = new Sample(
                sample.file(), sample.origin(), sample.size(), PlainScan.expected(Files.readAllBytes(sample.file())));
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : streaming) {
            boolean inJava = entry.contestant() instanceof Contestant.InJava;
            CHUNKS.stream()
                    .filter(chunk -> chunk < sample.size())
                    .forEach(chunk -> entries.add(entry.inChunksOf(chunk)));
            if (inJava) {
                entries.add(entry.fromDirectBuffer());
            }
            sizes.forEach((description, other) -> entries.add(entry.reading(description, other)));
            entries.add(Entry.of(inJava ? PlainScan.IN_JAVA : PlainScan.IN_C, List.of(lines)));
        }
        return entries;
    }
}
