package dev.lockstep.dynamic.source;

import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Message;
import dev.lockstep.compiler.internal.declaration.GrammarAnnotation;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.KeptIncludes;
import dev.lockstep.compiler.internal.source.ModulePath;
import dev.lockstep.compiler.internal.source.PackageIncludes;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.dynamic.bytecode.Handles;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches the text that an interface's {@code @Grammar} or a type's {@code @Message} gives or names, from the resources around its class. */
public final class InterfaceTexts {

    private final Class<?> type;
    private final MethodHandles.Lookup lookup;
    private final Optional<GrammarAnnotation> annotation;

    private final List<String> defines;
    private final List<String> warnings;

    /** The defines and warning options are the compiler's, and win over the annotation's. */
    public InterfaceTexts(Class<?> type, MethodHandles.Lookup lookup, List<String> defines, List<String> warnings) {
        this(
                type,
                lookup,
                defines,
                warnings,
                Optional.ofNullable(type.getAnnotation(Grammar.class))
                        .map(grammar -> new GrammarAnnotation(ReflectedClass.of(type), grammar, type.getSimpleName())));
    }

    /** The same for a type that has {@code @Message}. */
    public static InterfaceTexts ofMessage(
            Class<?> type, MethodHandles.Lookup lookup, List<String> defines, List<String> warnings) {
        GrammarAnnotation given =
                new GrammarAnnotation(ReflectedClass.of(type), type.getAnnotation(Message.class), type.getSimpleName());
        return new InterfaceTexts(type, lookup, defines, warnings, Optional.of(given));
    }

    private InterfaceTexts(
            Class<?> type,
            MethodHandles.Lookup lookup,
            List<String> defines,
            List<String> warnings,
            Optional<GrammarAnnotation> annotation) {
        this.defines = defines;
        this.warnings = warnings;
        this.type = type;
        this.lookup = lookup;
        this.annotation = annotation;
    }

    public boolean exist() {
        return annotation.isPresent();
    }

    /**
     * The interface's own text. Its resources are searched in the processor's order. Files that were only beside the source
     * are found as the copies that the processor left, and any others are sought where the compiler looks.
     */
    public GrammarSettings.Lender own(Environment compiler) {
        GrammarAnnotation given = annotation.orElseThrow(() -> new FaultException(
                Place.of(type.getSimpleName()),
                Fault.Tag.INTERFACE,
                type.getSimpleName() + " has no @Grammar",
                "Annotate it, or pass a text along with it."));

        Source source = given.source(name -> find(given, name));
        PackageIncludes.Home home = new PackageIncludes.Home(
                given.folder(),
                Optional.empty(),
                given.includePath(),
                this::resource,
                "among the interface's resources");
        Includes includes =
                new Chain(home.includes(given.file()), KeptIncludes.replaying(this::copy), compiler.includes());
        ModulePath modules =
                home.modules(KeptIncludes.replayingModules(this::copy).or(compiler.modules()));
        return new GrammarSettings.Lender(source, environment(includes).withModules(modules));
    }

    /** Another text in its place, which keeps the annotation's defines and warnings. */
    public GrammarSettings.Lender replacedBy(Source source, Environment compiler) {
        return new GrammarSettings.Lender(
                source, environment(compiler.includes()).withModules(compiler.modules()));
    }

    private Environment environment(Includes includes) {
        try {
            return Environment.of(
                    includes,
                    options(GrammarAnnotation::defines, defines),
                    options(GrammarAnnotation::warnings, warnings));
        } catch (IllegalArgumentException e) {
            throw GrammarAnnotation.badOption(
                    type.getSimpleName(),
                    annotation
                            .<Class<? extends Annotation>>map(GrammarAnnotation::annotation)
                            .orElse(Grammar.class),
                    e);
        }
    }

    private List<String> options(Function<GrammarAnnotation, List<String>> member, List<String> later) {
        return Stream.concat(annotation.map(member).stream().flatMap(List::stream), later.stream())
                .toList();
    }

    private byte[] find(GrammarAnnotation given, String name) throws IOException {
        Optional<byte[]> bytes = resource(name);
        return (bytes.isPresent() ? bytes : resource(GrammarAnnotation.keptName(type.getName())))
                .orElseThrow(() -> given.notFound("Looked for " + name + " among the resources of its "
                        + (type.getModule().isNamed() ? "module" : "class loader")
                        + "\nPut it in the same package among the resources."));
    }

    private Optional<byte[]> copy(String name) {
        try {
            return resource(GrammarAnnotation.keptName(type.getName()) + "." + name);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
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

    private record Chain(Includes resources, Includes copies, Includes elsewhere) implements Includes {
        @Override
        public String identity() {
            return resources.identity();
        }

        @Override
        public Lookup find(String path) throws IOException {
            Lookup here = new File(path).isAbsolute() ? new Missing(List.of()) : resources.find(path);
            if (here instanceof Found found) {
                return new Found(found.source(), new Chain(found.includes(), Includes.NONE, elsewhere));
            }
            try {
                return copies.find(path);
            } catch (IOException noCopy) {
                return here.or(() -> elsewhere.find(path));
            }
        }
    }
}
