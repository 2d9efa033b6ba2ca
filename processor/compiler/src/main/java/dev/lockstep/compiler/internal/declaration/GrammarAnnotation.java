package dev.lockstep.compiler.internal.declaration;

import dev.lockstep.annotations.Grammar;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.source.PackageIncludes;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * What the {@code @Grammar} of an interface says.
 *
 * @param origin where its faults are shown, as for a {@link Place}
 */
public record GrammarAnnotation(JavaClass type, Grammar grammar, Object origin) {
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
        return Place.of(origin, Grammar.class, grammar.file().isEmpty() ? "value" : "file");
    }

    /** That of the interface's package, among the resources. */
    public String folder() {
        return type.packageName().replace('.', '/');
    }

    /** The file that the text is in, relative to the folder. */
    public String file() {
        return grammar.file().isEmpty() ? type.simpleName() + ".java" : grammar.file();
    }

    public Source source(Finder finder) {
        boolean inline = grammar.file().isEmpty();
        if (inline == grammar.value().isEmpty()) {
            throw new FaultException(
                    Place.of(origin, Grammar.class),
                    Fault.Tag.INTERFACE,
                    "@Grammar has " + (inline ? "neither a text nor a file" : "both a text and a file"),
                    "Write either @Grammar(\"...\") or @Grammar(file = \"...\").");
        } else if (inline) {
            return Source.ofJavaString(type.simpleName(), grammar.value());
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
        return badFile("cannot find '" + file() + "', the grammar of " + type.simpleName(), remedy);
    }

    /** For an option that makes no sense. */
    public static FaultException badOption(Object origin, IllegalArgumentException cause) {
        return new FaultException(
                Place.of(origin, Grammar.class),
                Fault.Tag.INTERFACE,
                String.valueOf(cause.getMessage()),
                "Correct the includePath, defines or warnings of @Grammar.");
    }

    private FaultException badFile(String message, String remedy) {
        return new FaultException(place(), Fault.Tag.FILE, message, remedy);
    }
}
