package dev.lockstep.processor.source;

import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Message;
import dev.lockstep.compiler.internal.declaration.GrammarAnnotation;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.KeptIncludes;
import dev.lockstep.compiler.internal.source.ModulePath;
import dev.lockstep.compiler.internal.source.PackageIncludes;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.processor.mirror.Compilation;
import dev.lockstep.processor.mirror.Mirrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Fetches the text that a {@code @Grammar} or a {@code @Message} gives or names. */
public final class GrammarTexts {
    private static final String RESOURCES = "on the source path, among the compiled classes, and on the class path";

    private final Compilation compilation;
    private final ProcessingEnvironment environment;

    public GrammarTexts(Compilation compilation) {
        this.compilation = compilation;
        this.environment = compilation.environment();
    }

    public Place placeOf(TypeElement type) {
        return annotationOf(type).map(GrammarAnnotation::place).orElse(Place.of(type));
    }

    private Optional<GrammarAnnotation> annotationOf(TypeElement type) {
        return Mirrors.read(type, Grammar.class)
                .map(grammar -> new GrammarAnnotation(compilation.read(type), grammar, type))
                .or(() -> Mirrors.read(type, Message.class)
                        .map(message -> new GrammarAnnotation(compilation.read(type), message, type)));
    }

    /** Empty for a type that has neither. */
    public Optional<GrammarText> of(TypeElement type) {
        return annotationOf(type).map(annotation -> {
            Source source = annotation.source(name -> find(type, annotation, name));
            Optional<WrittenText> written =
                    source.isJavaString() ? written(type, annotation, source) : Optional.empty();
            KeptIncludes kept = new KeptIncludes();
            return new GrammarText(
                    written.map(text -> source.withSpaceEscapes(text.spaceEscapes()))
                            .orElse(source),
                    annotation.place(),
                    written,
                    environmentOf(type, annotation, kept),
                    kept);
        });
    }

    private Optional<WrittenText> written(TypeElement type, GrammarAnnotation annotation, Source source) {
        try {
            AnnotationMirror mirror =
                    Mirrors.find(type, annotation.annotation()).orElseThrow();
            return WrittenText.of(SourceFolders.unwrapped(environment), type, mirror, source.text());
        } catch (IOException | IllegalArgumentException | LinkageError notJavac) {
            return Optional.empty();
        }
    }

    /** For the text of a grammar, to which the interfaces that it extends lend theirs. */
    public GrammarSettings settingsOf(JavaClass type, GrammarText text) {
        List<GrammarSettings.Lender> lenders = type.ancestors().stream()
                .filter(ancestor -> ancestor.has(Grammar.class))
                .flatMap(ancestor -> of((TypeElement) ancestor.origin()).stream())
                .map(GrammarText::asLender)
                .toList();
        return GrammarSettings.standalone()
                .lentBy(lenders)
                .withEnvironment(text.environment())
                .inJavaString(text.source().isJavaString());
    }

    private Environment environmentOf(TypeElement type, GrammarAnnotation annotation, KeptIncludes kept) {
        try {
            Function<String, Optional<byte[]>> copies = copy -> keptCopy(type, keptName(type) + "." + copy);
            Includes includes = KeptIncludes.replaying(copies);
            ModulePath modules = KeptIncludes.replayingModules(copies);
            if (compilation.beingCompiled().test(type)) {
                PackageIncludes.Home home = new PackageIncludes.Home(
                        annotation.folder(),
                        SourceFolders.of(type, environment),
                        annotation.includePath(),
                        name -> visible(type, name),
                        RESOURCES);
                includes = kept.recording(home.includes(annotation.file()));
                modules = kept.recordingModules(home.modules(ModulePath.ofVariable(Path.of(""))));
            }
            return Environment.of(includes, annotation.defines(), annotation.warnings())
                    .withModules(modules);
        } catch (IllegalArgumentException e) {
            throw GrammarAnnotation.badOption(type, annotation.annotation(), e);
        }
    }

    /** Leaves a copy of each file among the classes, so that a later compilation can extend the type, or hold it. */
    public void keepForHeirs(TypeElement type, GrammarText text) throws IOException {
        if (!text.source().isJavaString()) {
            keep(type, keptName(type), text.source().text().getBytes(StandardCharsets.UTF_8));
        }
        for (Map.Entry<String, byte[]> copy : text.kept().copies().entrySet()) {
            keep(type, keptName(type) + "." + copy.getKey(), copy.getValue());
        }
    }

    private void keep(TypeElement type, String name, byte[] bytes) throws IOException {
        FileObject copy = environment.getFiler().createResource(StandardLocation.CLASS_OUTPUT, "", name, type);
        try (OutputStream out = copy.openOutputStream()) {
            out.write(bytes);
        }
    }

    private String keptName(TypeElement type) {
        return GrammarAnnotation.keptName(environment.getElementUtils().getBinaryName(type));
    }

    private byte[] find(TypeElement type, GrammarAnnotation annotation, String name) throws IOException {
        List<String> tried = new ArrayList<>();
        Optional<Path> folder = SourceFolders.of(type, environment);
        if (folder.isPresent()) {
            Path beside = folder.get().resolve(annotation.file()).normalize();
            if (Files.exists(beside)) {
                return Files.readAllBytes(beside);
            }
            tried.add(beside.toString());
        }
        tried.add(name + " " + RESOURCES);
        return visible(type, name)
                .or(() -> compilation.beingCompiled().test(type) ? Optional.empty() : keptCopy(type, keptName(type)))
                .orElseThrow(() -> annotation.notFound(tried.stream()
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
