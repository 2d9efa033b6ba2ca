package dev.lockstep.cli.c;

import dev.lockstep.cli.io.OutputFiles;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.DiagramFormat;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Writes the stages that were asked for. Each is written when it is reached, so a later error does not lose it. */
final class Dumps {
    enum Stage {
        TOKENS,
        TREE,
        MACHINE,
        PLAN,
        /** Not a file: the stack trace of a fault in Lockstep itself. */
        TRACEBACK;

        /** By our name, or by NMFU's for its nearest stage. */
        static Stage named(String name) throws UsageException {
            return switch (name) {
                case "tokens", "parse" -> TOKENS;
                case "tree", "ast" -> TREE;
                case "machine", "dfa" -> MACHINE;
                case "plan", "dtree" -> PLAN;
                case "traceback" -> TRACEBACK;
                default ->
                    throw new UsageException(
                            "unknown dump '" + name + "': the stages are tokens, tree, machine and plan");
            };
        }
    }

    record Settings(Set<Stage> stages, String prefix, String graphFormat, int maxRanges) {}

    private final Request.Compile request;
    private final Settings settings;
    private final Path folder;
    private final PrintWriter out;
    private List<Path> read = List.of();

    Dumps(Request.Compile request, Path folder, PrintWriter out) {
        this.request = request;
        this.settings = request.dumps();
        this.folder = folder;
        this.out = out;
    }

    void of(Source source, Environment environment) throws IOException {
        if (!settings.stages().isEmpty()) {
            read = Frontend.manifest(source, environment).files();
        }
        if (settings.stages().contains(Stage.TOKENS)) {
            write("tokens.txt", Frontend.tokens(source, environment));
        }
        if (settings.stages().contains(Stage.TREE)) {
            write("tree.txt", Frontend.syntaxTree(source, environment));
        }
    }

    void of(Program program) throws IOException {
        Options options = request.options().compilerOptions();
        if (settings.stages().contains(Stage.MACHINE)) {
            draw(program, options);
        }
        if (settings.stages().contains(Stage.PLAN)) {
            write("plan.txt", Compiler.listing(program, options));
        }
    }

    private void draw(Program program, Options options) throws IOException {
        boolean failures = !request.switches().has(Flag.DEBUG_DFA_HIDE_ERROR_HANDLING);
        Spelling spelling = request.switches().has(Flag.DEBUG_DFA_BINARY_LABELS) ? Spelling.NUMERIC : Spelling.READABLE;
        String format = settings.graphFormat();
        if (format.equals("mermaid")) {
            write(
                    "machine.mmd",
                    DiagramFormat.MERMAID.draw(program, options, failures, spelling, settings.maxRanges()));
            return;
        }
        write("machine.dot", DiagramFormat.DOT.draw(program, options, failures, spelling, settings.maxRanges()));
        if (!format.equals("dot") && !request.dryRun()) {
            render(format);
        }
    }

    private void render(String format) throws IOException {
        String picture = name("machine." + format);
        String source = folder.resolve(name("machine.dot")).toAbsolutePath().toString();
        try {
            Process dot = new ProcessBuilder("dot", "-T" + format, "-o" + folder.resolve(picture), source)
                    .redirectErrorStream(true)
                    .start();
            String said = new String(dot.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (dot.onExit().join().exitValue() != 0) {
                throw new IOException(said.strip());
            }
        } catch (IOException problem) {
            throw new IOException("cannot make " + picture + " with Graphviz: " + problem.getMessage(), problem);
        }
    }

    private void write(String suffix, String text) throws IOException {
        if (request.dryRun()) {
            out.print(text);
        } else {
            new OutputFiles(folder, request.grammar())
                    .sparing(read)
                    .add(name(suffix), text)
                    .write();
        }
    }

    private String name(String suffix) {
        return settings.prefix() + "." + suffix;
    }
}
