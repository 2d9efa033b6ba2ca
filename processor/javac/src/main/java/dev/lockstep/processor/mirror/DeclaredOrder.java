package dev.lockstep.processor.mirror;

import dev.lockstep.compiler.internal.mirror.ClassFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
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
        return of(type, ElementKind.METHOD, "java.util.Iterator", ClassFile::methods);
    }

    /** The same for an enum's constants. There may be other names too. */
    Optional<List<String>> ofConstants(TypeElement type) {
        return of(type, ElementKind.ENUM_CONSTANT, "java.time.DayOfWeek", ClassFile::fields);
    }

    /**
     * Versions of ecj differ in which kinds of member they sort. So each kind has a witness: a class of the JDK that
     * does not declare those in the order of their names.
     */
    private Optional<List<String>> of(
            TypeElement type, ElementKind kind, String witness, Function<ClassFile, List<String>> members) {
        List<String> shown = namesIn(type, kind);
        if (compilation.beingCompiled().test(type)
                || shown.size() < 2
                || !isSorted(shown)
                || !isSorted(namesIn(elements.getTypeElement(witness), kind))) {
            return Optional.of(shown);
        }
        String folder = elements.getPackageOf(type).getQualifiedName().toString();
        String binary = elements.getBinaryName(type).toString();
        String file = binary.substring(binary.lastIndexOf('.') + 1) + ".class";
        // An incremental build has the other classes of its own project among its output.
        return read(StandardLocation.CLASS_PATH, folder, file)
                .or(() -> read(StandardLocation.CLASS_OUTPUT, folder, file))
                .map(members)
                .filter(names -> names.containsAll(shown));
    }

    private static boolean isSorted(List<String> names) {
        return names.equals(names.stream().sorted().toList());
    }

    private static List<String> namesIn(TypeElement type, ElementKind kind) {
        return type.getEnclosedElements().stream()
                .filter(member -> member.getKind() == kind)
                .map(member -> member.getSimpleName().toString())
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
