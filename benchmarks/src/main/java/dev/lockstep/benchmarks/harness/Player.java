package dev.lockstep.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Contestant;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A contestant's process, which sleeps between its turns. Every turn's answer is checked. */
final class Player implements AutoCloseable {
    private final String title;
    private final Entry entry;
    private final Path log;
    private final Duration turn;
    private final Process process;
    private final BufferedReader replies;
    private final Map<Sample, List<Figure.Turn>> turns = new HashMap<>();

    Player(String workload, Entry entry, List<String> command, Path log, Duration turn) throws IOException {
        this.title = workload + ": " + entry.label();
        this.entry = entry;
        this.log = log;
        this.turn = turn;
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        replies = process.inputReader(UTF_8);
    }

    /**
     * In several turns for each sample, so that the JIT compiler has seen them all, and has seen a turn end. C needs only the
     * check of its answer.
     */
    void warmUp(Duration time) throws IOException {
        boolean compiled = entry.contestant() instanceof Contestant.InC;
        int steps = compiled || time.isZero() ? 1 : 3;
        for (int step = 0; step < steps; step++) {
            for (Sample sample : samples()) {
                run(
                        sample,
                        compiled
                                ? Duration.ZERO
                                : time.dividedBy((long) steps * samples().size()));
            }
        }
    }

    List<Sample> samples() {
        return entry.samples();
    }

    void takeTurn(Sample sample) throws IOException {
        turns.computeIfAbsent(sample, first -> new ArrayList<>()).add(run(sample, turn));
    }

    Figure figure(Sample sample) {
        return Figure.of(
                entry.contestant().name(), entry.variation(), sample.size(), turns.getOrDefault(sample, List.of()));
    }

    private Figure.Turn run(Sample sample, Duration time) throws IOException {
        String which = samples().size() == 1 ? "" : " " + samples().indexOf(sample);
        String[] fields = ask(Math.max(1, time.toMillis()) + which).split(" ", 3);
        long answer = Long.parseLong(fields[2]);
        if (answer != sample.expected()) {
            throw new IOException(title + " answered " + answer + ", not " + sample.expected() + ", for the input "
                    + sample.origin() + ".");
        }
        return new Figure.Turn(Double.parseDouble(fields[0]), Double.parseDouble(fields[1]));
    }

    private String ask(String request) throws IOException {
        try {
            process.getOutputStream().write((request + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw stopped();
        }
        // A JVM may print lines of its own, as it does under a profiler.
        for (String line = replies.readLine(); line != null; line = replies.readLine()) {
            if (line.matches("[\\d.E]+ [-\\d.E]+ -?\\d+")) {
                return line;
            }
        }
        throw stopped();
    }

    private IOException stopped() throws IOException {
        int status = process.onExit().join().exitValue();
        String said = new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> !line.startsWith("\t"))
                .collect(Collectors.joining("\n"));
        return new IOException((title + " stopped with status " + status + ".\n" + said).strip());
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
