package dev.lockstep.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.Workloads;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.PlainScan;
import dev.lockstep.benchmarks.work.Reading;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The JVM of one contestant, and the counterpart of {@code turns.c}. For each count of milliseconds on standard input it
 * runs one iteration of JMH, and prints the nanoseconds and the allocated bytes for one reading, and the answer.
 * Where it has several files, the index of one follows the count.
 *
 * <p>JMH does not fork here, since this process is the fork. It stays warm between turns, so turns can be short.
 */
@State(Scope.Thread)
public class TurnTaker {
    /** Stands in place of the workload when the contestant is the name of a class. */
    static final String BY_CLASS = "-";

    private static Reading contestant = () -> {
        throw new IllegalStateException("This benchmark is started by benchmarks/run.");
    };

    private final Reading reading = contestant;

    @Benchmark
    public long read() throws Exception {
        return reading.read();
    }

    /** Takes the workload, the contestant, the size of a chunk, whether to use a direct buffer, and the files. */
    public static void main(String[] arguments) throws Exception {
        Contestant.Factory factory = factory(arguments[0], arguments[1]);
        List<Reading> readings = new ArrayList<>();
        for (String file : List.of(arguments).subList(4, arguments.length)) {
            readings.add(factory.prepare(new Input(
                    Files.readAllBytes(Path.of(file)),
                    Integer.parseInt(arguments[2]),
                    Boolean.parseBoolean(arguments[3]))));
        }
        for (Reading each : readings) {
            each.read(); // So that a failure is reported as itself, and not through JMH.
        }
        BufferedReader turns = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = turns.readLine(); line != null; line = turns.readLine()) {
            String[] request = line.split(" ", 2);
            contestant = readings.get(request.length == 1 ? 0 : Integer.parseInt(request[1]));
            RunResult result = time(Long.parseLong(request[0]));
            Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
            System.out.println(result.getPrimaryResult().getScore() + " "
                    + (allocated == null ? -1 : allocated.getScore()) + " " + contestant.answer());
        }
    }

    private static Contestant.Factory factory(String workload, String name) {
        if (workload.equals(BY_CLASS)) {
            return input -> Class.forName(name)
                    .asSubclass(Reading.class)
                    .getConstructor(byte[].class)
                    .newInstance((Object) input.bytes());
        }
        Contestant named = name.equals(PlainScan.IN_JAVA.name())
                ? PlainScan.IN_JAVA
                : Workloads.named(workload).contestant(name);
        return ((Contestant.InJava) named).factory();
    }

    private static RunResult time(long milliseconds) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Pattern.quote(TurnTaker.class.getName()))
                        .forks(0)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupIterations(0)
                        .measurementIterations(1)
                        .measurementTime(TimeValue.milliseconds(milliseconds))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }
}
