package dev.lockstep.cli.test;

import static java.util.stream.Collectors.joining;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.cli.declared.Declared;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.dynamic.internal.Loading;
import dev.lockstep.processor.c.EmitOptions;
import dev.lockstep.workbench.binding.BindingTwins;
import dev.lockstep.workbench.grammar.GrammarTwins;
import dev.lockstep.workbench.grammar.JvmParsers;
import dev.lockstep.workbench.message.CodecDriver;
import dev.lockstep.workbench.message.MessageTwins;
import dev.lockstep.workbench.tools.CCompiler;
import dev.lockstep.workbench.tools.CProgram;
import dev.lockstep.workbench.tools.JavaProgram;
import dev.lockstep.workbench.tools.Reflection;
import dev.lockstep.workbench.tools.Scratch;
import dev.lockstep.workbench.twins.CBuild;
import dev.lockstep.workbench.twins.Twins;
import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A temporary folder in which the Java and the C of one declaration are built. */
public final class Bench implements AutoCloseable {
    private static final String C_NAME = "twin";

    private final Declared declared;
    private final Scratch scratch;
    private final JavaProgram java;
    private final URLClassLoader classes;

    /** The class path has the processor, the libraries, and any that the user's types need. */
    public Bench(Declared declared, String classPath) throws IOException {
        this.declared = declared;
        this.scratch = Scratch.create("lockstep-test");
        this.java = new JavaProgram(classPath, scratch.folder().resolve("java"));
        this.classes = java.load();
    }

    public Optional<CCompiler> sanitized(CCompiler compiler) throws InterruptedException {
        return compiler.sanitized(scratch.folder().resolve("probe"));
    }

    /** With no compiler, the Java is the only side. A grammar file's Java is the bytecode that is made at run time. */
    public Twins<?, ?> build(String name, Optional<CCompiler> compiler)
            throws IOException, InterruptedException, BadInputException {
        Optional<Class<?>> type = compileJava();
        try {
            List<CBuild> builds = compiler.map(this::builds).orElse(List.of());
            if (declared instanceof Declared.Grammar grammar) {
                Program program = grammar.program();
                JvmParsers parsers = type.isPresent()
                        ? new JvmParsers().add(program, type.get())
                        : new JvmParsers().add(program, Loading.grammar(name, program));
                return new GrammarTwins(program, parsers, builds);
            } else if (declared instanceof Declared.Message message) {
                Layout layout = message.layout();
                CodecDriver<?> codec = type.isPresent()
                        ? CodecDriver.generated(layout, type.get())
                        : CodecDriver.generic(name, layout);
                return new MessageTwins(layout, codec, builds);
            }
            return new BindingTwins(((Declared.Binding) declared).binding(), type.orElseThrow(), builds);
        } catch (IllegalArgumentException unfitForC) {
            throw new BadInputException(name + ": " + unfitForC.getMessage());
        }
    }

    private Optional<Class<?>> compileJava() throws IOException, BadInputException {
        if (declared.type().isEmpty()) {
            return Optional.empty();
        }
        Declared.JavaType type = declared.type().get();
        String sourcePath = type.sourcePath().stream().map(Path::toString).collect(joining(File.pathSeparator));
        try {
            java.compile(type.sources(), List.of("-nowarn", "-implicit:class", "-sourcepath", sourcePath));
        } catch (JavaProgram.Refused refusal) {
            throw new BadInputException(String.valueOf(refusal.getMessage()));
        }
        return Optional.of(Reflection.type(classes, type.binaryName()));
    }

    private List<CBuild> builds(CCompiler compiler) {
        Optional<EmitC> emit = declared.type().flatMap(Declared.JavaType::emitC);
        if (emit.isEmpty()) {
            return List.of(
                    build("fast C", withEverySupport(Plan.Shape.THREADED), compiler),
                    build("small C", withEverySupport(Plan.Shape.LOOP), compiler));
        }
        String name = emit.get().value();
        COptions options = declared instanceof Declared.Grammar grammar
                ? EmitOptions.ofGrammar(emit.get(), name, grammar.program(), Options.ALL)
                : EmitOptions.ofValues(emit.get(), name);
        // The headers that @EmitC includes are sought beside the file.
        Path home =
                declared.type().orElseThrow().sources().get(0).toAbsolutePath().resolveSibling("");
        return List.of(build("C", options, compiler.with("-idirafter", home.toString())));
    }

    /** So that the C tells all that the Java does: what happens at the end of input, and at which offset. */
    private static COptions withEverySupport(Plan.Shape shape) {
        return COptions.builder(C_NAME)
                .enable(COptions.Flag.EOF_SUPPORT, COptions.Flag.YIELD_SUPPORT)
                .shape(shape)
                .build();
    }

    private CBuild build(String label, COptions options, CCompiler compiler) {
        return new CBuild(
                label,
                options,
                new CProgram(compiler, scratch.folder().resolve(options.shape().name())));
    }

    @Override
    public void close() throws IOException {
        try (scratch) {
            classes.close();
        }
    }
}
