package dev.lockstep.processor.source;

import dev.lockstep.annotations.Grammar;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.KeptIncludes;
import dev.lockstep.compiler.internal.source.ModulePath;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.processor.mirror.Mirrors;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Fetches the text that a {@code @Grammar} gives or names. */
public final class GrammarTexts {
    private final ProcessingEnvironment environment;
    private final Predicate<Element> beingCompiled;

    public GrammarTexts(ProcessingEnvironment environment, Predicate<Element> beingCompiled) {
        this.environment = environment;
        this.beingCompiled = beingCompiled;
    }

    public static Place placeOf(TypeElement type) {
        boolean file = Mirrors.find(type, Grammar.class)
                .flatMap(mirror -> Mirrors.value(mirror, "file"))
                .isPresent();
        return Place.of(type, Grammar.class, file ? "file" : "value");
    }

    /** Empty for an interface with no {@code @Grammar}. */
    public Optional<GrammarText> of(TypeElement type) {
        return Mirrors.read(type, Grammar.class).map(grammar -> {
            boolean inline = grammar.file().isEmpty();
            if (inline == grammar.value().isEmpty()) {
                throw new FaultException(
                        Place.of(type, Grammar.class),
                        Fault.Tag.INTERFACE,
                        "@Grammar has " + (inline ? "neither a text nor a file" : "both a text and a file"),
                        "Write either @Grammar(\"...\") or @Grammar(file = \"...\").");
            }
            Source source = inline
                    ? Source.ofJavaString(type.getSimpleName().toString(), grammar.value())
                    : load(type, grammar.file());
            KeptIncludes kept = new KeptIncludes();
            return new GrammarText(source, inline, placeOf(type), environmentOf(type, grammar, kept), kept);
        });
    }

    private Environment environmentOf(TypeElement type, Grammar grammar, KeptIncludes kept) {
        try {
            Includes includes = beingCompiled.test(type)
                    ? kept.recording(includesOf(type, grammar))
                    : KeptIncludes.replaying(copy -> keptCopy(type, keptInclude(type, copy)));
            ModulePath modules = beingCompiled.test(type)
                    ? kept.recordingModules(PackageIncludes.modules(homeOf(type, grammar)))
                    : KeptIncludes.replayingModules(copy -> keptCopy(type, keptInclude(type, copy)));
            return Environment.of(includes, List.of(grammar.defines()), List.of(grammar.warnings()))
                    .withModules(modules);
        } catch (IllegalArgumentException e) {
            throw new FaultException(
                    Place.of(type, Grammar.class),
                    Fault.Tag.INTERFACE,
                    String.valueOf(e.getMessage()),
                    "Correct the includePath, defines or warnings of @Grammar.");
        }
    }

    private PackageIncludes.Home homeOf(TypeElement type, Grammar grammar) {
        return new PackageIncludes.Home(
                Path.of(packageFolder(type)),
                SourceFolders.of(type, environment),
                Stream.of(grammar.includePath()).map(Path::of).toList(),
                name -> visible(type, name));
    }

    private Includes includesOf(TypeElement type, Grammar grammar) {
        return PackageIncludes.of(
                homeOf(type, grammar),
                Path.of(grammar.file().isEmpty() ? type.getSimpleName() + ".java" : grammar.file()));
    }

    private String packageFolder(TypeElement type) {
        return environment
                .getElementUtils()
                .getPackageOf(type)
                .getQualifiedName()
                .toString()
                .replace('.', '/');
    }

    /** Leaves a copy of each file among the classes, so that a later compilation can extend the interface. */
    public void keepForHeirs(TypeElement type, GrammarText text) throws IOException {
        if (!text.inline()) {
            keep(type, keptName(type), text.source().text().getBytes(StandardCharsets.UTF_8));
        }
        for (Map.Entry<String, byte[]> copy : text.kept().copies().entrySet()) {
            keep(type, keptInclude(type, copy.getKey()), copy.getValue());
        }
    }

    private void keep(TypeElement type, String name, byte[] bytes) throws IOException {
        FileObject copy = environment.getFiler().createResource(StandardLocation.CLASS_OUTPUT, "", name, type);
        try (OutputStream out = copy.openOutputStream()) {
            out.write(bytes);
        }
    }

    private String keptInclude(TypeElement type, String copy) {
        return keptName(type) + "." + copy;
    }

    private String keptName(TypeElement type) {
        return "META-INF/lockstep/" + environment.getElementUtils().getBinaryName(type) + ".grammar";
    }

    private Source load(TypeElement type, String file) {
        try {
            if (Path.of(file).isAbsolute()) {
                throw new InvalidPathException(file, "it is absolute");
            }

            String name =
                    Path.of(packageFolder(type), file).normalize().toString().replace(File.separatorChar, '/');
            return Source.decode(name, find(type, file, name));
        } catch (InvalidPathException e) {
            throw new FaultException(
                    placeOf(type),
                    Fault.Tag.FILE,
                    "cannot use the path '" + file + "': " + e.getReason(),
                    "Give a path relative to the folder of " + type.getSimpleName() + ".");
        } catch (IOException e) {
            throw new FaultException(
                    placeOf(type),
                    Fault.Tag.FILE,
                    "cannot read '" + file + "': " + e,
                    "Check that it is a file that you may read.");
        }
    }

    private byte[] find(TypeElement type, String file, String name) throws IOException {
        List<String> tried = new ArrayList<>();
        Optional<Path> folder = SourceFolders.of(type, environment);
        if (folder.isPresent()) {
            Path beside = folder.get().resolve(file).normalize();
            if (Files.exists(beside)) {
                return Files.readAllBytes(beside);
            }
            tried.add(beside.toString());
        }
        tried.add(name + " on the source path, among the compiled classes, and on the class path");
        return visible(type, name)
                .or(() -> beingCompiled.test(type) ? Optional.empty() : keptCopy(type, keptName(type)))
                .orElseThrow(() -> new FaultException(
                        placeOf(type),
                        Fault.Tag.FILE,
                        "cannot find '" + file + "', the grammar of " + type.getSimpleName(),
                        tried.stream()
                                        .map(place -> "Looked for " + place + "\n")
                                        .collect(Collectors.joining())
                                + "Put it beside the source, or in the same package among the resources."));
    }

    private Optional<byte[]> visible(TypeElement type, String name) {
        return resource(
                type, name, StandardLocation.SOURCE_PATH, StandardLocation.CLASS_OUTPUT, StandardLocation.CLASS_PATH);
    }

    private Optional<byte[]> keptCopy(TypeElement type, String name) {
        return resource(
                type, name, StandardLocation.CLASS_OUTPUT, StandardLocation.CLASS_PATH, StandardLocation.MODULE_PATH);
    }

    private Optional<byte[]> resource(TypeElement type, String name, StandardLocation... locations) {
        return Stream.of(locations)
                .flatMap(location -> resource(type, name, location).stream())
                .findFirst();
    }

    private Optional<byte[]> resource(TypeElement type, String name, StandardLocation location) {
        String module = "";
        if (location == StandardLocation.MODULE_PATH) {
            ModuleElement owner = environment.getElementUtils().getModuleOf(type);
            if (owner == null || owner.isUnnamed()) {
                return Optional.empty();
            }
            module = owner.getQualifiedName() + "/";
        }
        try (InputStream in =
                environment.getFiler().getResource(location, module, name).openInputStream()) {
            return Optional.of(in.readAllBytes());
        } catch (IOException | RuntimeException absent) {
            // Compilers differ in what they throw for a location that is not set, or a name that leaves it.
            return Optional.empty();
        }
    }
}
