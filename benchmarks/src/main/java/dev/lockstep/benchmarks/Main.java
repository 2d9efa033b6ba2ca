package dev.lockstep.benchmarks;

import dev.lockstep.benchmarks.harness.Contest;
import dev.lockstep.benchmarks.harness.CorpusReport;
import dev.lockstep.benchmarks.harness.JavacTime;
import dev.lockstep.benchmarks.harness.Jdk;
import dev.lockstep.benchmarks.harness.Machine;
import dev.lockstep.benchmarks.harness.Outcome;
import dev.lockstep.benchmarks.harness.Report;
import dev.lockstep.benchmarks.harness.Sample;
import dev.lockstep.benchmarks.harness.SampleFolder;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Corpus;
import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.benchmarks.work.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code benchmarks/run} starts. The tables go to standard output, and progress to standard error. */
@Command(
        name = "benchmarks/run",
        sortOptions = false,
        description = "Times Lockstep beside its peers, checks every answer, and prints the ratios as Markdown.")
public final class Main implements Callable<Integer> {
    @Parameters(
            paramLabel = "WORKLOAD",
            completionCandidates = Names.class,
            description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--samples", paramLabel = "PATH", description = "A folder of real inputs, or one file.")
    private @Nullable Path samples;

    @Option(names = "--only", paramLabel = "CONTESTANT", split = ",", description = "Times only these contestants.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--rounds", paramLabel = "N", description = "Turns for each contestant (${DEFAULT-VALUE}).")
    private int rounds = 8;

    @Option(names = "--turn", paramLabel = "MS", description = "The length of a turn (${DEFAULT-VALUE}).")
    private int turn = 150;

    @Option(names = "--warm-up", paramLabel = "MS", description = "The warm-up of each JVM (${DEFAULT-VALUE}).")
    private int warmUp = 2100;

    @Option(
            names = "--extras",
            description =
                    "Adds chunks, direct buffers, ten times the input, a plain scan and, if no workload is named, javac's time.")
    private boolean extras;

    @Option(names = "--jdk", paramLabel = "HOME", description = "Also times Lockstep's Java on this JDK.")
    private List<Path> jdks = new ArrayList<>();

    @Option(names = "--keep", paramLabel = "FOLDER", description = "Leaves the inputs and the built peers here.")
    private @Nullable Path keep;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this.")
    boolean help;

    @Spec
    private CommandSpec spec;

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Workloads.ALL.stream().map(Workload::name).iterator();
        }
    }

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main()).setExecutionExceptionHandler((failure, command, parsed) -> {
            command.getErr()
                    .println(failure.getClass() == IOException.class ? failure.getMessage() : failure.toString());
            return 1;
        });
    }

    @Override
    public Integer call() throws Exception {
        List<Workload> workloads = chosen();
        Path scratch = keep == null ? Files.createTempDirectory("lockstep-benchmarks") : Files.createDirectories(keep);
        try {
            return run(workloads, new Toolchain(scratch.toAbsolutePath(), System.getenv())) ? 0 : 1;
        } finally {
            if (keep == null) {
                delete(scratch);
            }
        }
    }

    /** Whether every workload could be timed. One that fails has no figures, and does not stop the others. */
    private boolean run(List<Workload> workloads, Toolchain tools) throws Exception {
        PrintWriter progress = spec.commandLine().getErr();
        Contest contest = new Contest(tools, settings());
        Optional<SampleFolder> folder = samples == null ? Optional.empty() : Optional.of(new SampleFolder(samples));
        List<Outcome> outcomes = new ArrayList<>();
        List<String> corpora = new ArrayList<>();
        List<String> failed = new ArrayList<>();
        for (Workload workload : workloads) {
            List<Sample> inputs = inputs(workload, folder, tools);
            inputs.forEach(sample -> progress.println(workload.name() + ": " + sample.origin()));
            try {
                List<Outcome> results = contest.run(workload, inputs);
                if (workload instanceof Corpus corpus) {
                    corpora.add(CorpusReport.of(corpus, results));
                } else {
                    outcomes.addAll(results);
                }
            } catch (IOException e) {
                progress.println(e.getMessage());
                failed.add(workload.name());
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        if (!outcomes.isEmpty()) {
            out.println(Report.goals(outcomes));
            out.println(Report.figures(outcomes));
            out.println(Report.inputs(outcomes));
        }
        corpora.forEach(out::println);
        failed.forEach(name -> out.println("**" + name + " failed, and has no figures.**\n"));
        if (extras && names.isEmpty()) {
            out.println(JavacTime.table(tools, List.of(20, 2000)));
        }
        out.println(Machine.describe(tools) + " Rounds: " + rounds + ", with turns of " + turn + " ms.");
        out.flush();
        return failed.isEmpty();
    }

    private List<Sample> inputs(Workload workload, Optional<SampleFolder> folder, Toolchain tools) throws Exception {
        Consumer<String> notes = spec.commandLine().getErr()::println;
        if (workload instanceof Corpus corpus) {
            List<Sample> real =
                    folder.map(found -> found.findAll(corpus, notes)).orElse(List.of());
            boolean named = samples != null && Files.isRegularFile(samples) && !real.isEmpty();
            return named ? real : Sample.of(corpus, real, Contest.INPUT_SIZE, tools);
        }
        Optional<Sample> real = folder.flatMap(found -> found.find(workload, notes));
        return List.of(real.isPresent() ? real.get() : Sample.generated(workload, Contest.INPUT_SIZE, tools));
    }

    private Contest.Settings settings() throws IOException {
        List<Jdk> others = new ArrayList<>();
        for (Path home : jdks) {
            others.add(Jdk.at(home));
        }
        return new Contest.Settings(
                rounds, Duration.ofMillis(turn), Duration.ofMillis(warmUp), Set.copyOf(only), extras, others);
    }

    private List<Workload> chosen() {
        if (rounds < 1 || turn < 1 || warmUp < 0) {
            throw new ParameterException(
                    spec.commandLine(), "--rounds and --turn must be at least 1, and --warm-up at least 0.");
        }
        List<Workload> workloads;
        try {
            workloads = names.isEmpty()
                    ? Workloads.ALL
                    : names.stream().distinct().map(Workloads::named).toList();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        List<String> known = workloads.stream()
                .flatMap(workload -> workload.contestants().stream())
                .map(Contestant::name)
                .distinct()
                .toList();
        for (String name : only) {
            if (!known.contains(name)) {
                throw new ParameterException(
                        spec.commandLine(),
                        "There is no contestant named " + name + ". Choose from " + String.join(", ", known) + ".");
            }
        }
        return workloads;
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
