package dev.lockstep.dynamic;

import dev.lockstep.MessageCodec;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.dynamic.load.LoadedGrammar;
import dev.lockstep.dynamic.load.Messages;
import dev.lockstep.dynamic.message.GenericMessage;
import dev.lockstep.dynamic.message.MessageChecks;
import dev.lockstep.dynamic.message.TypedCodec;
import dev.lockstep.dynamic.reflect.GrammarInterface;
import dev.lockstep.dynamic.source.IncludeSearch;
import dev.lockstep.dynamic.source.InterfaceTexts;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Compiles grammars and messages to bytecode. It is immutable and thread-safe: each {@code with} method gives a changed copy. */
public final class GrammarCompiler {
    private final List<Path> searchPath;
    private final Optional<ClassLoader> classLoader;
    private final List<String> defines;
    private final List<String> warnings;
    private final Optional<Lockdown> lockdown;
    private final Consumer<Path> observer;

    private GrammarCompiler(
            List<Path> searchPath,
            Optional<ClassLoader> classLoader,
            List<String> defines,
            List<String> warnings,
            Optional<Lockdown> lockdown,
            Consumer<Path> observer) {
        this.searchPath = searchPath;
        this.classLoader = classLoader;
        this.defines = defines;
        this.warnings = warnings;
        this.lockdown = lockdown;
        this.observer = observer;
        // A malformed option is refused where it is given, and not at the first compilation.
        Environment.of(Includes.NONE, defines, warnings);
    }

    /** A compiler with no search path, no class loader, no defines and the default warnings. */
    public static GrammarCompiler create() {
        return new GrammarCompiler(List.of(), Optional.empty(), List.of(), List.of(), Optional.empty(), place -> {});
    }

    /** Sets the folders that are searched, in order, for modules, and for includes that are not beside their includer. */
    public GrammarCompiler withSearchPath(List<Path> folders) {
        return new GrammarCompiler(List.copyOf(folders), classLoader, defines, warnings, lockdown, observer);
    }

    /** Sets the loader whose resources are searched last. Without one, modules are sought in the context class loader. */
    public GrammarCompiler withClassLoader(ClassLoader loader) {
        return new GrammarCompiler(searchPath, Optional.of(loader), defines, warnings, lockdown, observer);
    }

    /**
     * Sets the names that are defined before a grammar's first line.
     *
     * @param definitions each {@code NAME} or {@code NAME=tokens}
     * @throws IllegalArgumentException if one is malformed
     */
    public GrammarCompiler withDefines(String... definitions) {
        return new GrammarCompiler(searchPath, classLoader, List.of(definitions), warnings, lockdown, observer);
    }

    /**
     * Sets what becomes of warnings.
     *
     * @param options each {@code NAME}, {@code no-NAME}, {@code error=NAME}, {@code error} or {@code all}
     * @throws IllegalArgumentException if no warning has such a name
     */
    public GrammarCompiler withWarnings(String... options) {
        return new GrammarCompiler(searchPath, classLoader, defines, List.of(options), lockdown, observer);
    }

    /**
     * Makes a compiler for grammars from other people. Such a grammar includes no file, and is refused if it passes a limit.
     *
     * @param modules the only ones that it may require. They are the application's own, and read whatever they need
     */
    public GrammarCompiler lockedDown(GrammarLimits limits, Set<String> modules) {
        Lockdown rules = new Lockdown(Objects.requireNonNull(limits, "limits"), Set.copyOf(modules));
        return new GrammarCompiler(searchPath, classLoader, defines, warnings, Optional.of(rules), observer);
    }

    /** Sets who is told of each place on disk, before an include or a module is sought there. */
    GrammarCompiler observedBy(Consumer<Path> told) {
        return new GrammarCompiler(searchPath, classLoader, defines, warnings, lockdown, told);
    }

    /**
     * Compiles a text that declares its own outputs, hooks and codes.
     *
     * @param name what messages call it
     * @throws InvalidGrammarException if it is refused
     */
    public DynamicGrammar compile(String name, String text) {
        return refusing(name, () -> standalone(source(name, text), search().forText(name)));
    }

    /**
     * Compiles a file in UTF-8, UTF-16 or UTF-32.
     *
     * @throws InvalidGrammarException if it is refused, or cannot be read
     */
    public DynamicGrammar compile(Path file) {
        return refusing(file.toString(), () -> standalone(IncludeSearch.read(file), search().forFile(file)));
    }

    /**
     * Compiles the {@code @Grammar} of an interface, as the annotation processor would. {@link DynamicParser#as} then gives
     * a parser as that interface.
     *
     * @param lookup {@code MethodHandles.lookup()}, from a class that can see the interface
     * @throws InvalidGrammarException if the interface or its grammar is refused
     * @throws IllegalArgumentException if the lookup cannot implement the interface
     */
    public DynamicGrammar compile(Class<?> type, MethodHandles.Lookup lookup) {
        String name = type.getSimpleName();
        return implement(type, lookup, name, texts -> texts.own(environment(search().forText(name))));
    }

    /**
     * Compiles a text in place of an interface's own, if it has one. The interface declares the outputs, hooks and codes, and
     * those that it extends lend their macros. It throws as {@link #compile(Class, MethodHandles.Lookup)} does.
     */
    public DynamicGrammar compile(Class<?> type, MethodHandles.Lookup lookup, String name, String text) {
        return implement(
                type, lookup, name, texts -> texts.replacedBy(source(name, text), environment(search().forText(name))));
    }

    /** The same, with the text of a file. */
    public DynamicGrammar compile(Class<?> type, MethodHandles.Lookup lookup, Path file) {
        return implement(
                type,
                lookup,
                file.toString(),
                texts -> texts.replacedBy(IncludeSearch.read(file), environment(search().forFile(file))));
    }

    /**
     * Compiles the {@code @Message} of an interface or a record, as the annotation processor would.
     *
     * @param lookup {@code MethodHandles.lookup()}, from a class that can see the type and those that it holds
     * @throws InvalidGrammarException if the type or its layout is refused
     * @throws IllegalArgumentException if the lookup cannot reach the type
     */
    public <T> MessageCodec<T> compileMessage(Class<T> type, MethodHandles.Lookup lookup) {
        String name = type.getSimpleName();
        return refusing(
                name,
                () -> TypedCodec.of(type, lookup, MessageChecks.of(type, held -> {
                    GrammarSettings.Lender text = InterfaceTexts.ofMessage(held, lookup, defines, warnings)
                            .own(environment(search().forText(name)));
                    return new GrammarSettings.Lender(text.source(), allowed(text.environment()));
                })));
    }

    /**
     * Compiles the first message of a text that declares messages.
     *
     * @param name what errors call it
     * @throws InvalidGrammarException if it is refused
     */
    public DynamicMessage compileMessage(String name, String text) {
        return refusing(name, () -> message(source(name, text), search().forText(name)));
    }

    /**
     * The same for a file.
     *
     * @throws InvalidGrammarException if it is refused, or cannot be read
     */
    public DynamicMessage compileMessage(Path file) {
        return refusing(file.toString(), () -> message(IncludeSearch.read(file), search().forFile(file)));
    }

    /** Compiles a file as whichever it holds. */
    Compiled compileEither(Path file) {
        return refusing(file.toString(), () -> {
            Source source = IncludeSearch.read(file);
            Includes includes = search().forFile(file);
            return MessageChecks.areIn(source, allowed(environment(includes)))
                    ? new Compiled.OfMessage(message(source, includes))
                    : new Compiled.OfGrammar(standalone(source, includes));
        });
    }

    private DynamicMessage message(Source source, Includes includes) {
        return new GenericMessage(source.name(), MessageChecks.of(source, allowed(environment(includes))));
    }

    private DynamicGrammar implement(
            Class<?> type,
            MethodHandles.Lookup lookup,
            String name,
            Function<InterfaceTexts, GrammarSettings.Lender> choice) {
        return refusing(name, () -> {
            GrammarInterface declared = GrammarInterface.read(type, lookup);
            GrammarSettings.Lender text = choice.apply(new InterfaceTexts(type, lookup, defines, warnings));
            List<GrammarSettings.Lender> lenders = declared.ancestors().stream()
                    .map(ancestor -> new InterfaceTexts(ancestor, lookup, defines, warnings))
                    .filter(InterfaceTexts::exist)
                    .map(texts -> texts.own(environment(search().forText(name))))
                    .toList();
            GrammarSettings settings = settings(text.environment())
                    .lentBy(lenders)
                    .inJavaString(text.source().isJavaString());
            Program program = declared.check(text.source(), settings);
            return LoadedGrammar.implementing(declared, text.source().name(), program);
        });
    }

    private Environment environment(Includes includes) {
        // What lies beside a stranger's file may be a stranger's too.
        Optional<Path> beside = lockdown.isPresent() ? Optional.empty() : includes.file();
        return Environment.of(includes, defines, warnings).withModules(search().modules(beside));
    }

    private DynamicGrammar standalone(Source source, Includes includes) {
        Program program = Frontend.check(source, settings(environment(includes)));
        return LoadedGrammar.of(source.name(), program, Options.ALL);
    }

    private GrammarSettings settings(Environment environment) {
        return GrammarSettings.standalone().withEnvironment(allowed(environment));
    }

    private Environment allowed(Environment environment) {
        return lockdown.map(rules -> environment.lockedDown(rules.modules())).orElse(environment);
    }

    /** A text that is too long is refused before it is copied. */
    private static Source source(String name, String text) {
        Limit.TEXT.check(text.length(), new Location(new Source(name, ""), 0, 0));
        return new Source(name, text);
    }

    private IncludeSearch search() {
        return new IncludeSearch(searchPath, classLoader, observer);
    }

    private <T> T refusing(String name, Supplier<T> compilation) {
        try {
            return lockdown.map(rules -> rules.limits().start(name).spend(compilation))
                    .orElseGet(compilation);
        } catch (GrammarException refusal) {
            throw new InvalidGrammarException(Messages.of(refusal.errors()));
        } catch (FaultException refusal) {
            throw new InvalidGrammarException(Messages.of(refusal));
        }
    }
}
