package dev.lockstep.dynamic.load;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.GrammarMessage;
import dev.lockstep.dynamic.OutputHandle;
import dev.lockstep.dynamic.ParserFactory;
import dev.lockstep.dynamic.ParserListener;
import dev.lockstep.dynamic.bytecode.HiddenParserClass;
import dev.lockstep.dynamic.bytecode.ParserTemplate;
import dev.lockstep.dynamic.reflect.GrammarInterface;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plan that has been printed once. Each binding defines a class from that print. */
public final class LoadedGrammar implements DynamicGrammar {
    private static final ParserListener DEAF = (name, parser) -> {};

    private final String name;
    private final Program program;
    private final Declarations declared;
    private final List<String> finishCodes;
    private final List<String> yieldCodes;
    private final ParserTemplate template;
    private final Readers readers;
    private final Inputs inputs;
    private final Optional<GrammarInterface> api;
    private volatile @Nullable ParserFactory<ParserListener> listening;

    private LoadedGrammar(String name, Program program, Plan plan, Optional<GrammarInterface> api) {
        this.api = api;
        this.name = name;
        this.program = program;
        this.declared = plan.declarations();
        this.finishCodes = List.copyOf(declared.finishCodes());
        this.yieldCodes = List.copyOf(declared.yieldCodes());
        this.template = JavaFit.print(plan, program, false);
        this.readers = new Readers(this, declared);
        this.inputs = new Inputs(name, declared.inputVariables());
    }

    /** Throws {@link GrammarException} if the program is refused. */
    public static LoadedGrammar of(String name, Program program, Set<Options.Optimisation> optimisations) {
        JavaFit.check(program);
        return new LoadedGrammar(name, program, Compiler.plan(program, Options.jvm(optimisations)), Optional.empty());
    }

    /** For a program that was checked against an interface. */
    public static LoadedGrammar implementing(GrammarInterface api, String name, Program program) {
        // An unfit lookup is refused now, and not at the first parser.
        Views.host(api);
        return new LoadedGrammar(name, program, Compiler.plan(program, Options.jvm(Options.ALL)), Optional.of(api));
    }

    public Program program() {
        return program;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<GrammarMessage> warnings() {
        return Messages.of(program.warnings());
    }

    @Override
    public List<OutputHandle> outputs() {
        return readers.all().stream()
                .filter(output -> !program.moduleLocals().contains(output.name()))
                .filter(output -> !declared.inputs().contains(output.name()))
                .toList();
    }

    @Override
    public List<OutputHandle> inputs() {
        return readers.all().stream()
                .filter(input -> declared.inputs().contains(input.name()))
                .toList();
    }

    Inputs declaredInputs() {
        return inputs;
    }

    @Override
    public List<String> hooks() {
        return List.copyOf(declared.hooks());
    }

    @Override
    public List<String> pausableHooks() {
        return List.copyOf(declared.pausable());
    }

    @Override
    public List<String> spans() {
        return List.copyOf(declared.spans());
    }

    @Override
    public List<String> finishCodes() {
        return finishCodes;
    }

    @Override
    public List<String> yieldCodes() {
        return yieldCodes;
    }

    @Override
    public OutputHandle.OfBoolean booleanOutput(String output) {
        return readers.ofBoolean(output);
    }

    @Override
    public OutputHandle.OfInt intOutput(String output) {
        return readers.ofInt(output);
    }

    @Override
    public OutputHandle.OfLong longOutput(String output) {
        return readers.ofLong(output);
    }

    @Override
    public OutputHandle.OfFloat floatOutput(String output) {
        return readers.ofFloat(output);
    }

    @Override
    public OutputHandle.OfDouble doubleOutput(String output) {
        return readers.ofDouble(output);
    }

    @Override
    public OutputHandle.OfBytes bytesOutput(String output) {
        return readers.ofBytes(output);
    }

    @Override
    public OutputHandle.OfEnum<String> enumOutput(String output) {
        return readers.ofNames(output);
    }

    @Override
    public <E extends Enum<E>> OutputHandle.OfEnum<E> enumOutput(String output, Class<E> type) {
        return readers.ofConstants(output, type);
    }

    @Override
    public DynamicParser newParser() {
        return newParser(DEAF);
    }

    @Override
    public DynamicParser newParser(ParserListener listener) {
        // Threads that race here each define a class, and all but one of those are soon unloaded.
        ParserFactory<ParserListener> factory = listening;
        if (factory == null) {
            factory = assembly(template.define()).toListener();
            listening = factory;
        }
        return factory.newParser(listener);
    }

    @Override
    public <U> ParserFactory<U> bind(Class<U> userType, MethodHandles.Lookup lookup) {
        return assembly(template.define()).toMethods(userType, lookup);
    }

    @Override
    public <U> ParserFactory<U> bindHooks(Object hooks, Class<U> userType) {
        return assembly(template.define()).toHooks(hooks, userType);
    }

    /**
     * A parser of another plan for the same program, which reports each block that looks at a byte.
     *
     * @param trace as for {@link HiddenParserClass#bindTrace}
     */
    public DynamicParser newTracedParser(Plan plan, ParserListener listener, MethodHandle trace) {
        HiddenParserClass type = JavaFit.print(plan, program, true).define();
        type.bindTrace(trace);
        return assembly(type).toListener().newParser(listener);
    }

    private Assembly assembly(HiddenParserClass type) {
        return new Assembly(this, declared, api, type);
    }

    @Override
    public String toString() {
        return name;
    }
}
