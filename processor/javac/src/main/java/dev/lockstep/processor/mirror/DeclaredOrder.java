package dev.lockstep.processor.mirror;

import dev.lockstep.compiler.internal.mirror.ClassFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;

/**
 * Finds the order in which a type's members were declared. Compilers keep it in class files, but ecj sorts the members of
 * a class file by name before a processor sees them, so there the file itself is read.
 */
final class DeclaredOrder {
    private final Compilation compilation;
    private final Elements elements;

    DeclaredOrder(Compilation compilation) {
        this.compilation = compilation;
        this.elements = compilation.elements();
    }

    /** The methods' names, or nothing if the compiler has sorted them and does not give the class file. */
    Optional<List<String>> ofMethods(TypeElement type) {
        return of(type, methodsOf(type), ClassFile::methods);
    }

    /** The same for the members of one kind, which the compiler shows in some order. There may be other names too. */
    Optional<List<String>> of(TypeElement type, List<String> shown, Function<ClassFile, List<String>> kind) {
        if (compilation.beingCompiled().test(type) || shown.size() < 2 || !isSorted(shown) || !sortsClassFiles()) {
            return Optional.of(shown);
        }
        String folder = elements.getPackageOf(type).getQualifiedName().toString();
        String binary = elements.getBinaryName(type).toString();
        String file = binary.substring(binary.lastIndexOf('.') + 1) + ".class";
        // An incremental build has the other classes of its own project among its output.
        return read(StandardLocation.CLASS_PATH, folder, file)
                .or(() -> read(StandardLocation.CLASS_OUTPUT, folder, file))
                .map(kind)
                .filter(names -> names.containsAll(shown));
    }

    /** {@code Iterator} declares {@code forEachRemaining} last. */
    private boolean sortsClassFiles() {
        return isSorted(methodsOf(elements.getTypeElement("java.util.Iterator")));
    }

    private static boolean isSorted(List<String> names) {
        return names.equals(names.stream().sorted().toList());
    }

    private static List<String> methodsOf(TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .map(method -> method.getSimpleName().toString())
                .toList();
    }

    private Optional<ClassFile> read(JavaFileManager.Location location, String folder, String file) {
        try (InputStream in = compilation
                .environment()
                .getFiler()
                .getResource(location, folder, file)
                .openInputStream()) {
            return Optional.of(ClassFile.read(in));
        } catch (IOException | IllegalArgumentException notThere) {
            return Optional.empty();
        }
    }
}
