package dev.lockstep.processor.source;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;

/**
 * Finds the folder of a type's source file, for which Java 17 has no standard call. The filer can search only a source
 * path, and plain {@code javac A.java} has none. Each way here belongs to some compilers, and fails under the others.
 */
public final class SourceFolders {
    private SourceFolders() {}

    static Optional<Path> of(TypeElement type, ProcessingEnvironment environment) {
        return fromJavac(type, environment)
                .or(() -> fromJava18(type, environment.getElementUtils()))
                .or(() -> fromEclipse(type))
                .map(file -> file.toAbsolutePath().normalize().getParent());
    }

    /** Whether the compiler is known to have no source for a type. */
    public static boolean isClassFile(TypeElement type, ProcessingEnvironment environment) {
        try {
            return Trees.instance(unwrapped(environment)).getTree(type) == null;
        } catch (IllegalArgumentException | LinkageError notJavac) {
            return false;
        }
    }

    private static Optional<Path> fromJavac(TypeElement type, ProcessingEnvironment environment) {
        try {
            return Optional.ofNullable(Trees.instance(unwrapped(environment)).getPath(type))
                    .flatMap(path -> onDisk(path.getCompilationUnit().getSourceFile()));
        } catch (IllegalArgumentException | LinkageError notJavac) {
            return Optional.empty();
        }
    }

    /**
     * {@link Trees} takes only javac's own environment, which Gradle keeps in a field of one that watches the filer. The
     * result must not be used to write files.
     */
    static ProcessingEnvironment unwrapped(ProcessingEnvironment environment) {
        for (Field field : environment.getClass().getDeclaredFields()) {
            try {
                if (field.getType() == ProcessingEnvironment.class
                        && !Modifier.isStatic(field.getModifiers())
                        && field.trySetAccessible()
                        && field.get(environment) instanceof ProcessingEnvironment inner) {
                    return unwrapped(inner);
                }
            } catch (IllegalAccessException closed) {
                break;
            }
        }
        return environment;
    }

    private static Optional<Path> fromJava18(TypeElement type, Elements elements) {
        try {
            Object file =
                    Elements.class.getMethod("getFileObjectOf", Element.class).invoke(elements, type);
            return file instanceof JavaFileObject source && source.getKind() == JavaFileObject.Kind.SOURCE
                    ? onDisk(source)
                    : Optional.empty();
        } catch (ReflectiveOperationException unsupported) {
            return Optional.empty();
        }
    }

    private static Optional<Path> fromEclipse(TypeElement type) {
        try {
            Object name = type.getClass().getMethod("getFileName").invoke(type);
            return name instanceof String file && file.endsWith(".java")
                    ? Optional.of(Path.of(file))
                    : Optional.empty();
        } catch (ReflectiveOperationException notEclipse) {
            return Optional.empty();
        }
    }

    private static Optional<Path> onDisk(FileObject file) {
        URI uri = file.toUri();
        return "file".equals(uri.getScheme()) ? Optional.of(Path.of(uri)) : Optional.empty();
    }
}
