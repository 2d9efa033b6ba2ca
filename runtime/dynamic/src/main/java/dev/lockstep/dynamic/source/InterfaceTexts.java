package dev.lockstep.dynamic.source;

import dev.lockstep.annotations.Grammar;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.dynamic.bytecode.Handles;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches the text that an interface's {@code @Grammar} gives or names, from the resources around its class. */
public final class InterfaceTexts {

    private final Class<?> type;
    private final MethodHandles.Lookup lookup;
    private final Optional<Grammar> annotation;

    private final List<String> defines;
    private final List<String> warnings;

    /** The defines and warning options are the compiler's, and win over the annotation's. */
    public InterfaceTexts(Class<?> type, MethodHandles.Lookup lookup, List<String> defines, List<String> warnings) {
        this.defines = defines;
        this.warnings = warnings;
        this.type = type;
        this.lookup = lookup;
        this.annotation = Optional.ofNullable(type.getAnnotation(Grammar.class));
    }

    public boolean exist() {
        return annotation.isPresent();
    }

    /** The interface's own text. What is not among its resources is sought where the compiler looks. */
    public GrammarSettings.Lender own(Environment compiler) {
        Source source = source().orElseThrow(() -> refusal(
                Fault.Tag.INTERFACE,
                type.getSimpleName() + " has no @Grammar",
                "Annotate it, or pass a text along with it."));
        Grammar grammar = annotation.orElseThrow();
        PackageResources home =
                new PackageResources(this::resource, folder(), List.of(grammar.includePath()), keptName());
        String file = grammar.file().isEmpty() ? type.getSimpleName() + ".java" : grammar.file();
        return new GrammarSettings.Lender(
                source,
                environment(home.includes(file, compiler.includes())).withModules(home.modules(compiler.modules())));
    }

    /** Another text in its place, which keeps the annotation's defines and warnings. */
    public GrammarSettings.Lender replacedBy(Source source, Environment compiler) {
        return new GrammarSettings.Lender(
                source, environment(compiler.includes()).withModules(compiler.modules()));
    }

    private Environment environment(Includes includes) {
        try {
            return Environment.of(includes, options(Grammar::defines, defines), options(Grammar::warnings, warnings));
        } catch (IllegalArgumentException e) {
            throw refusal(
                    Fault.Tag.INTERFACE,
                    String.valueOf(e.getMessage()),
                    "Correct the includePath, defines or warnings of @Grammar.");
        }
    }

    private List<String> options(Function<Grammar, String[]> member, List<String> later) {
        return Stream.concat(annotation.map(member).stream().flatMap(Stream::of), later.stream())
                .toList();
    }

    private Optional<Source> source() {
        return annotation.map(grammar -> {
            boolean inline = grammar.file().isEmpty();
            if (inline == grammar.value().isEmpty()) {
                throw refusal(
                        Fault.Tag.INTERFACE,
                        "@Grammar has " + (inline ? "neither a text nor a file" : "both a text and a file"),
                        "Write either @Grammar(\"...\") or @Grammar(file = \"...\").");
            }
            return inline ? Source.ofJavaString(type.getSimpleName(), grammar.value()) : load(grammar.file());
        });
    }

    private Source load(String file) {
        try {
            if (Path.of(file).isAbsolute()) {
                throw new InvalidPathException(file, "it is absolute");
            }
            String name = IncludeSearch.resourceName(folder(), file);
            Optional<byte[]> bytes = resource(name);
            bytes = bytes.isPresent() ? bytes : resource(keptName());
            return Source.decode(
                    name,
                    bytes.orElseThrow(() -> refusal(
                            Fault.Tag.FILE,
                            "cannot find '" + file + "', the grammar of " + type.getSimpleName(),
                            "Looked for " + name + " among the resources of its "
                                    + (type.getModule().isNamed() ? "module" : "class loader")
                                    + "\nPut it in the same package among the resources.")));
        } catch (InvalidPathException e) {
            throw refusal(
                    Fault.Tag.FILE,
                    "cannot use the path '" + file + "': " + e.getReason(),
                    "Give a path relative to the folder of " + type.getSimpleName() + ".");
        } catch (IOException e) {
            throw refusal(
                    Fault.Tag.FILE, "cannot read '" + file + "': " + e, "Check that it is a file that you may read.");
        }
    }

    private String folder() {
        return type.getPackageName().replace('.', '/');
    }

    /** Where the processor leaves a copy of the file, which serves when that was beside the source. */
    private String keptName() {
        return "META-INF/lockstep/" + type.getName() + ".grammar";
    }

    private Optional<byte[]> resource(String name) throws IOException {
        try (InputStream in = open("/" + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        }
    }

    /** A named module shows the resources in its packages only to its own classes, so this asks as the lookup's class. */
    private @Nullable InputStream open(String name) {
        try {
            MethodHandle open = lookup.findVirtual(
                    Class.class, "getResourceAsStream", MethodType.methodType(InputStream.class, String.class));
            return (InputStream) Handles.call(open.bindTo(type).asType(MethodType.genericMethodType(1)), name);
        } catch (NoSuchMethodException | IllegalAccessException weakLookup) {
            return type.getResourceAsStream(name);
        }
    }

    private FaultException refusal(Fault.Tag tag, String message, String remedy) {
        return new FaultException(Place.of(type.getSimpleName()), tag, message, remedy);
    }
}
