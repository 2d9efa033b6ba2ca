package dev.lockstep.cli;

import static java.util.stream.Collectors.joining;

import dev.lockstep.cli.declared.Declared;
import dev.lockstep.cli.declared.Wanted;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.test.Bench;
import dev.lockstep.cli.test.Report;
import dev.lockstep.cli.test.Samples;
import dev.lockstep.cli.test.SourceLines;
import dev.lockstep.compiler.internal.DeepStack;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.workbench.tools.CCompiler;
import dev.lockstep.workbench.tools.Dice;
import dev.lockstep.workbench.twins.Comparison;
import dev.lockstep.workbench.twins.Difference;
import dev.lockstep.workbench.twins.Sample;
import dev.lockstep.workbench.twins.Shrinker;
import dev.lockstep.workbench.twins.Side;
import dev.lockstep.workbench.twins.Tally;
import dev.lockstep.workbench.twins.Twins;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "test",
        description = "Builds the Java and the C of a grammar, a message or an XML binding, and compares them.")
final class TestCommand implements Callable<Integer> {
    @Mixin
    private FileMixin file = new FileMixin();

    @Parameters(
            index = "1..*",
            paramLabel = "INPUT",
            description = "A file, a folder of them, or - for standard input. Without any, inputs are made up.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--save", paramLabel = "FOLDER", description = "Keep the inputs there, a file for each.")
    private Optional<Path> save = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "Makes other inputs and chunks (default: 0).")
    private long seed;

    @Option(names = "--cc", paramLabel = "PROGRAM", description = "The C compiler (default: ${DEFAULT-VALUE}).")
    private String cc = "cc";

    @Option(
            names = {"--class-path", "-cp"},
            paramLabel = "PATH",
            description = "The libraries that a .java file needs, besides Lockstep's.")
    private Optional<String> libraries = Optional.empty();

    @Spec
    private CommandSpec spec;

    /** What the file declares, and why it has no C if that is so. */
    private record Subject(Declared declared, Optional<String> obstacle) {}

    @Override
    public Integer call() throws BadInputException, IOException, InterruptedException {
        try {
            Subject subject = read();
            Map<String, String> given = Samples.read(inputs);
            String classPath = ClasspathCommand.classPath()
                    + libraries.map(more -> File.pathSeparator + more).orElse("");
            try (Bench bench = new Bench(subject.declared(), classPath)) {
                return test(build(subject, bench), subject.declared(), given);
            }
        } catch (GrammarException refusal) {
            spec.commandLine().getErr().println(refusal.getMessage());
            return Exit.BAD_INPUT;
        } catch (OutOfMemoryError full) {
            throw new BadInputException("the events of an input do not fit in memory: cut it into shorter ones, or give"
                    + " Java more, as with LOCKSTEP_OPTS=-Xmx8g");
        }
    }

    /** A type with no {@code @EmitC} may well lack what C needs, such as capacities. */
    private Subject read() throws BadInputException, IOException {
        try {
            return new Subject(file.read(Wanted.FOR_C), Optional.empty());
        } catch (BadInputException | GrammarException unfit) {
            Declared declared = file.read(Wanted.ANY);
            if (declared.type().flatMap(Declared.JavaType::emitC).isPresent()) {
                throw unfit;
            }
            return new Subject(declared, Optional.of(String.valueOf(unfit.getMessage())));
        }
    }

    private Twins<?, ?> build(Subject subject, Bench bench)
            throws IOException, InterruptedException, BadInputException {
        PrintWriter out = spec.commandLine().getOut();
        String name =
                subject.declared().type().map(Declared.JavaType::simpleName).orElse(file.name());
        if (subject.obstacle().isPresent()) {
            Twins<?, ?> twins = bench.build(name, Optional.empty());
            out.println("Built only the Java of " + name + ", which can have no C as it stands:");
            out.print(subject.obstacle().get().indent(2));
            return twins;
        }
        CCompiler plain = CCompiler.find(cc)
                .orElseThrow(() -> new IOException("cannot run the C compiler \"" + cc + "\"; name one with --cc"))
                .with("-g1");
        Optional<CCompiler> sanitized = bench.sanitized(plain);
        Twins<?, ?> twins = bench.build(name, Optional.of(sanitized.orElse(plain)));
        out.println(twins.sides().stream()
                        .skip(1)
                        .map(Side::label)
                        .collect(joining(
                                " and the ",
                                twins.sides().size() > 2 ? "Built the Java, the " : "Built the Java and the ",
                                " of " + name))
                + (sanitized.isPresent()
                        ? ", under AddressSanitizer and UBSan."
                        : ", with no sanitizers, since " + cc + " has none that run here."));
        return twins;
    }

    private int test(Twins<?, ?> twins, Declared declared, Map<String, String> given)
            throws IOException, InterruptedException, BadInputException {
        PrintWriter out = spec.commandLine().getOut();
        List<Sample> samples = samples(twins, given);
        List<String> distinct = samples.stream().map(Sample::bytes).distinct().toList();
        String count = distinct.size() + (distinct.size() == 1 ? " input" : " inputs");
        out.println(given.isEmpty() ? "Made " + count + " from seed " + seed + "." : "Read " + count + ".");
        String extension = declared instanceof Declared.Binding ? ".xml" : ".bin";
        if (save.isPresent()) {
            Samples.save(distinct, save.get(), "", extension);
            out.println("Saved them in " + save.get() + ".");
        }
        out.flush();

        Comparison<?, ?> comparison = new Comparison<>(twins, seed);
        Tally tally = new Tally();
        Optional<Difference> found = comparison.read(samples, tally);
        if (found.isEmpty() && given.isEmpty()) {
            found = comparison.write(tally);
        }
        Report report = new Report(out);
        boolean hasC = twins.sides().size() > 1;
        if (found.isEmpty()) {
            SourceLines lines = new SourceLines(declared);
            report.reach(DeepStack.call(() -> twins.reach(samples, lines)));
            report.agreement(tally, hasC);
            return Exit.OK;
        }
        Difference shortest = Shrinker.shrink(
                found.get(),
                shorter -> comparison.read(shorter, new Tally()),
                sample -> DeepStack.call(() -> twins.withoutParts(sample)));
        report.difference(shortest, found.get().sample().map(sample -> given.get(sample.bytes())), hasC);
        if (save.isPresent() && shortest.sample().isPresent()) {
            List<String> bytes = List.of(shortest.sample().get().bytes());
            out.println("Saved it as "
                    + Samples.save(bytes, save.get(), "difference-", extension).get(0) + ".");
        }
        return Exit.BROKEN;
    }

    /** The shortest come first, so that the first to show a difference is the shortest that does. */
    private List<Sample> samples(Twins<?, ?> twins, Map<String, String> given) {
        Dice dice = new Dice(seed);
        List<Sample> samples = new ArrayList<>();
        if (given.isEmpty()) {
            samples.addAll(DeepStack.call(() -> twins.invent(dice)));
        } else {
            twins.settings(dice)
                    .forEach(settings -> given.keySet().forEach(bytes -> samples.add(new Sample(bytes, settings))));
        }
        samples.sort(Comparator.comparingInt(sample -> sample.bytes().length()));
        return samples;
    }
}
