package dev.lockstep.compiler.internal.declaration;

import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Message;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.source.PackageIncludes;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/**
 * What the {@code @Grammar} of an interface says, or the {@code @Message} of a type.
 *
 * @param text empty if a file is named, and the other way round
 * @param origin where its faults are shown, as for a {@link Place}
 */
public record GrammarAnnotation(
        JavaClass type,
        Class<? extends Annotation> annotation,
        String text,
        String namedFile,
        List<String> includePath,
        List<String> defines,
        List<String> warnings,
        Object origin) {
    public GrammarAnnotation(JavaClass type, Grammar grammar, Object origin) {
        this(
                type,
                Grammar.class,
                grammar.value(),
                grammar.file(),
                List.of(grammar.includePath()),
                List.of(grammar.defines()),
                List.of(grammar.warnings()),
                origin);
    }

    public GrammarAnnotation(JavaClass type, Message message, Object origin) {
        this(
                type,
                Message.class,
                message.value(),
                message.file(),
                List.of(message.includePath()),
                List.of(message.defines()),
                List.of(),
                origin);
    }

    public interface Finder {
        /** The bytes of the grammar's file, given its name as a resource. Throws {@link #notFound} if there is none. */
        byte[] read(String name) throws IOException;
    }

    /** Where the processor leaves a copy of an interface's file. The copies of what it includes add a dot and a name. */
    public static String keptName(CharSequence binaryName) {
        return "META-INF/lockstep/" + binaryName + ".grammar";
    }

    /** The value that gives the text, or names it. */
    public Place place() {
        return Place.of(origin, annotation, namedFile.isEmpty() ? "value" : "file");
    }

    /** That of the interface's package, among the resources. */
    public String folder() {
        return type.packageName().replace('.', '/');
    }

    /** The file that the text is in, relative to the folder. */
    public String file() {
        return namedFile.isEmpty() ? type.simpleName() + ".java" : namedFile;
    }

    public Source source(Finder finder) {
        boolean inline = namedFile.isEmpty();
        String tag = "@" + annotation.getSimpleName();
        // A layout may be empty, as that of an alternative which is only its tag.
        if (inline ? text.isEmpty() && annotation == Grammar.class : !text.isEmpty()) {
            throw new FaultException(
                    Place.of(origin, annotation),
                    Fault.Tag.INTERFACE,
                    tag + " has " + (inline ? "neither a text nor a file" : "both a text and a file"),
                    "Write either " + tag + "(\"...\") or " + tag + "(file = \"...\").");
        } else if (inline) {
            return Source.ofJavaString(type.simpleName(), text);
        }
        try {
            if (Path.of(file()).isAbsolute()) {
                throw new InvalidPathException(file(), "it is absolute");
            }
            String name = PackageIncludes.resourceName(folder(), file());
            return Source.decode(name, finder.read(name));
        } catch (InvalidPathException e) {
            throw badFile(
                    "cannot use the path '" + file() + "': " + e.getReason(),
                    "Give a path relative to the folder of " + type.simpleName() + ".");
        } catch (IOException e) {
            throw badFile("cannot read '" + file() + "': " + e, "Check that it is a file that you may read.");
        }
    }

    public FaultException notFound(String remedy) {
        String role = annotation == Grammar.class ? "grammar" : "layout";
        return badFile("cannot find '" + file() + "', the " + role + " of " + type.simpleName(), remedy);
    }

    /** For an option that makes no sense. */
    public static FaultException badOption(
            Object origin, Class<? extends Annotation> annotation, IllegalArgumentException cause) {
        return new FaultException(
                Place.of(origin, annotation),
                Fault.Tag.INTERFACE,
                String.valueOf(cause.getMessage()),
                annotation == Grammar.class
                        ? "Correct the includePath, defines or warnings of @Grammar."
                        : "Correct the includePath or defines of @Message.");
    }

    private FaultException badFile(String message, String remedy) {
        return new FaultException(place(), Fault.Tag.FILE, message, remedy);
    }
}
