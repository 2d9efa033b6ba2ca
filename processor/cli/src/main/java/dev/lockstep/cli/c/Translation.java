package dev.lockstep.cli.c;

import dev.lockstep.c.internal.CBackend;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.cli.declared.Declared;
import dev.lockstep.cli.declared.DeclaringFile;
import dev.lockstep.cli.declared.Wanted;
import dev.lockstep.cli.grammar.GrammarFile;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.io.OutputFiles;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs {@code lockstep c}. The exit statuses are NMFU's. */
public final class Translation {
    private static final int OK = 0;
    private static final int USAGE = 1;
    private static final int FILE = 2;
    private static final int SYNTAX = 3;
    private static final int MEANING = 4;
    private static final int MACHINE = 5;
    private static final int BROKEN = 70;

    private final Path folder;
    private final PrintWriter out;
    private final PrintWriter err;

    /** Paths on the command line are relative to the folder. */
    public Translation(Path folder, PrintWriter out, PrintWriter err) {
        this.folder = folder;
        this.out = out;
        this.err = err;
    }

    /** Returns the exit status. */
    public int run(List<String> arguments) {
        try {
            Request request = Arguments.parse(arguments);
            if (request instanceof Request.Print print) {
                out.print(print.text());
                return OK;
            }
            return attempt((Request.Compile) request);
        } catch (UsageException problem) {
            return fail(USAGE, problem.getMessage());
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int attempt(Request.Compile request) throws UsageException {
        try {
            return compile(request);
        } catch (IOException problem) {
            return fail(FILE, problem.getMessage());
        } catch (GrammarException refusal) {
            err.println(refusal.getMessage());
            return switch (refusal.errors().get(0).problem().stage()) {
                case READING -> FILE;
                case SYNTAX -> SYNTAX;
                case MEANING -> MEANING;
                case MACHINE -> MACHINE;
            };
        } catch (OutOfMemoryError exhausted) {
            return fail(MACHINE, "out of memory. LOCKSTEP_OPTS=-Xmx4g gives Java more.");
        } catch (RuntimeException | StackOverflowError fault) {
            if (request.dumps().stages().contains(Dumps.Stage.TRACEBACK)) {
                fault.printStackTrace(err);
            }
            return fail(
                    BROKEN,
                    "a fault in Lockstep: " + fault
                            + ". Please report it, with the grammar and what -dtraceback prints.");
        }
    }

    private int compile(Request.Compile request) throws IOException, UsageException {
        DeclaringFile file;
        try {
            file = new DeclaringFile(folder, request.grammar(), request.type(), request.directives());
        } catch (IllegalArgumentException unsuited) {
            throw new UsageException(String.valueOf(unsuited.getMessage()));
        }
        return file.isJava() ? compileJava(file, request) : compileText(request);
    }

    private int compileJava(DeclaringFile file, Request.Compile request) throws IOException, UsageException {
        if (!request.dumps().stages().isEmpty()) {
            throw new UsageException("dumps are for grammar files. lockstep draw shows the machine of a .java file.");
        }
        Declared declared;
        try {
            declared = file.read(Wanted.FOR_C);
        } catch (BadInputException refusal) {
            return fail(Files.isReadable(folder.resolve(file.name())) ? MEANING : FILE, refusal.getMessage());
        }
        if (declared instanceof Declared.Grammar grammar) {
            grammar.program().warnings().forEach(warning -> err.println("warning: " + warning.render()));
        } else {
            refuseWhatIsForGrammars(request, declared instanceof Declared.Message ? "a message" : "a binding");
        }
        JavaTranslation translation = JavaTranslation.of(declared, request);
        return write(request, translation::files, translation.support(), List.of());
    }

    private int compileText(Request.Compile request) throws IOException, UsageException {
        Dumps dumps = new Dumps(request, folder, out);
        Source source = GrammarFile.read(folder, request.grammar());
        Environment environment = environment(request);
        dumps.of(source, environment);
        if (Messages.areIn(source, environment)) {
            refuseWhatIsForGrammars(request, "a message");
            Layout layout = Messages.check(source, environment, true);
            return write(
                    request,
                    () -> CBackend.generate(layout, request.options()),
                    Map.of(),
                    Frontend.manifest(source, environment).files());
        }
        Program program = check(source, environment, request);
        dumps.of(program);
        return write(
                request,
                () -> CBackend.generate(program, request.options()),
                Map.of(),
                program.manifest().files());
    }

    private static void refuseWhatIsForGrammars(Request.Compile request, String held) throws UsageException {
        Set<Dumps.Stage> stages = request.dumps().stages();
        Optional<String> option = request.switches().onlyForGrammars().map(flag -> "-f" + flag.spelling());
        if (stages.contains(Dumps.Stage.MACHINE) || stages.contains(Dumps.Stage.PLAN)) {
            option = Optional.of("a dump of the machine or the plan");
        } else if (!request.options().includes().isEmpty()) {
            option = Optional.of("--include");
        }
        if (option.isPresent()) {
            throw new UsageException(
                    request.grammar() + " holds " + held + ", and " + option.get() + " is for grammars. Leave it out.");
        }
    }

    private int write(Request.Compile request, Supplier<CFiles> backend, Map<String, String> support, List<Path> read)
            throws IOException {
        CFiles files;
        try {
            files = backend.get();
        } catch (IllegalArgumentException unfitForC) {
            return fail(MEANING, request.grammar() + ": " + unfitForC.getMessage());
        }
        if (request.dryRun()) {
            out.println(request.grammar() + ": no errors");
        } else {
            Path stem = Path.of(request.stem()).resolveSibling(files.name());
            OutputFiles output = new OutputFiles(folder, request.grammar())
                    .sparing(read)
                    .add(stem + ".h", files.header())
                    .add(stem + ".c", files.source());
            support.forEach((name, text) -> output.add(stem.resolveSibling(name).toString(), text));
            output.write();
        }
        return OK;
    }

    private Environment environment(Request.Compile request) throws UsageException {
        try {
            return request.directives().environment(folder, request.grammar());
        } catch (IllegalArgumentException malformed) {
            throw new UsageException(String.valueOf(malformed.getMessage()));
        }
    }

    private Program check(Source source, Environment environment, Request.Compile request) {
        COptions options = request.options();
        Program program = Frontend.check(
                source,
                GrammarSettings.standalone()
                        .withEnvironment(environment)
                        .withEnd(options.has(COptions.Flag.EOF_SUPPORT))
                        .withYields(options.has(COptions.Flag.YIELD_SUPPORT))
                        .withHooksCallable(options.hooks() != COptions.Hooks.NONE));
        for (Diagnostic warning : program.warnings()) {
            err.println("warning: " + warning.render());
        }
        if (options.strings() == COptions.Strings.IN_STRUCT
                && !request.switches().has(Flag.ALLOCATE_STR_SPACE_IN_STRUCT)) {
            err.println(
                    "lockstep c: warning: strings stay in the struct, since no dynamic flag gives them another place");
        }
        return program;
    }

    private int fail(int status, @Nullable String message) {
        err.println("lockstep c: " + message);
        return status;
    }
}
