package dev.lockstep.cli.declared;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.lockstep.Bytes;
import dev.lockstep.annotations.Message;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Has javac read the declarations in a Java file, and in those that it refers to. None of their code is compiled or run. */
final class JavaFile {
    private static final List<String> OPTIONS = List.of("-proc:only", "-implicit:none", "-nowarn");

    private final JavaCompiler javac;
    private final StandardJavaFileManager files;
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();

    private JavaFile(JavaCompiler javac, StandardJavaFileManager files) {
        this.javac = javac;
        this.files = files;
    }

    /**
     * Checks one type of the file.
     *
     * @param type its name, if the file has several
     * @param roots more folders of packages
     */
    static Declared read(Path file, Optional<String> type, Wanted wanted, List<Path> roots)
            throws BadInputException, IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new IOException("a .java file needs a JDK, and this Java has no compiler");
        } else if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BadInputException("cannot read " + file + ": it is not a file that you may read");
        }
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            return new JavaFile(javac, files).run(file, type, wanted, roots);
        }
    }

    private Declared run(Path file, Optional<String> type, Wanted wanted, List<Path> roots)
            throws BadInputException, IOException {
        CompilationUnitTree unit = parse(file);
        List<Path> sources = new ArrayList<>(List.of(file));
        List<Path> sourcePath = new ArrayList<>(roots);
        Path real = file.toRealPath();
        Optional<Path> root = rootOf(real.resolveSibling(""), packageOf(unit));
        if (root.isPresent()) {
            sourcePath.add(0, root.get());
        } else {
            sources.addAll(siblings(real, packageOf(unit)));
        }
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, sourcePath);
        files.setLocationFromPaths(
                StandardLocation.CLASS_PATH,
                List.of(homeOf(Message.class), homeOf(Bytes.class), homeOf(XmlReader.class)));
        TypeFinder finder = new TypeFinder(type, wanted, sources, sourcePath);
        JavaCompiler.CompilationTask task = javac.getTask(
                Writer.nullWriter(), files, diagnostics, OPTIONS, null, files.getJavaFileObjectsFromPaths(sources));
        task.setProcessors(List.of(finder));
        task.call();
        // A source may well name a class that is generated, or a library's. That matters only if the type needs it.
        return finder.result().orElseThrow(() -> new BadInputException(errors()));
    }

    private CompilationUnitTree parse(Path file) throws IOException {
        JavacTask task = (JavacTask) javac.getTask(
                Writer.nullWriter(), files, ignored -> {}, List.of("-proc:none"), null, files.getJavaFileObjects(file));
        return task.parse().iterator().next();
    }

    private static String packageOf(CompilationUnitTree unit) {
        return Objects.toString(unit.getPackageName(), "");
    }

    /** The folder above those of a package, unless the file lies somewhere else. */
    private static Optional<Path> rootOf(Path folder, String packageName) {
        if (packageName.isEmpty()) {
            return Optional.of(folder);
        }
        Path below = Path.of("", packageName.split("\\."));
        return folder.endsWith(below)
                ? Optional.of(folder.resolve("../".repeat(below.getNameCount())).normalize())
                : Optional.empty();
    }

    private List<Path> siblings(Path file, String packageName) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> all = Files.newDirectoryStream(file.resolveSibling(""), "*.java")) {
            for (Path other : all) {
                if (!other.equals(file)
                        && Files.isRegularFile(other)
                        && packageOf(parse(other)).equals(packageName)) {
                    found.add(other);
                }
            }
        }
        return found;
    }

    private static Path homeOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private String errors() {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(Object::toString)
                .collect(Collectors.joining("\n", "javac cannot read the type:\n", ""));
    }
}
