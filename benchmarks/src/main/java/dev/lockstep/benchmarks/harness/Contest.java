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

    /** Throws if a contestant fails or gives a wrong answer. */
    public Outcome run(Workload workload, Sample sample) throws Exception {
        Launcher launcher = new Launcher(workload, tools);
        Map<String, String> skipped = new LinkedHashMap<>();
        List<Player> players = new ArrayList<>();
        try {
            List<Entry> main = entries(workload, sample);
            for (Entry entry : Stream.concat(main.stream(), extras(workload, sample).stream())
                    .toList()) {
                int share = main.contains(entry) ? 1 : 2; // There are many extras, so each gets half the time.
                try {
                    Path log = tools.scratch(workload.name() + "-" + players.size() + ".log");
                    Player player = new Player(
                            workload.name(),
                            entry,
                            launcher.command(entry),
                            log,
                            settings.turn().dividedBy(share));
                    players.add(player);
                    player.warmUp(settings.warmUp().dividedBy(share));
                } catch (MissingPeerException e) {
                    skipped.put(entry.contestant().name(), String.valueOf(e.getMessage()));
                }
            }
            for (int round = 0; round < settings.rounds(); round++) {
                for (Player player : players) {
                    player.takeTurn();
                }
            }
            return new Outcome(
                    workload.name(),
                    sample,
                    workload.goals(),
                    players.stream().map(Player::figure).toList(),
                    skipped);
        } finally {
            players.forEach(Player::close);
        }
    }

    private List<Entry> usual(Workload workload, Sample sample) {
        return workload.contestants().stream()
                .filter(contestant -> settings.contestants().isEmpty()
                        || settings.contestants().contains(contestant.name()))
                .map(contestant -> Entry.of(contestant, sample))
                .toList();
    }

    private List<Entry> streaming(Workload workload, Sample sample) {
        return usual(workload, sample).stream()
                .filter(entry ->
                        workload.streaming().contains(entry.contestant().name()))
                .toList();
    }

    private List<Entry> entries(Workload workload, Sample sample) {
        List<Entry> entries = new ArrayList<>(usual(workload, sample));
        for (Entry entry : streaming(workload, sample)) {
            if (entry.contestant() instanceof Contestant.InJava) {
                settings.otherJdks().forEach(jdk -> entries.add(entry.on(jdk)));
            }
        }
        return entries;
    }

    private List<Entry> extras(Workload workload, Sample sample) throws Exception {
        List<Entry> streaming = streaming(workload, sample);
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
            entries.add(Entry.of(inJava ? PlainScan.IN_JAVA : PlainScan.IN_C, lines));
        }
        return entries;
    }
}
