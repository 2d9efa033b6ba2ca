package dev.lockstep.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.annotations.Grammar;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A user's project in a folder, compiled by the real javac with every warning on. */
final class Project {
    /** What a compiler said, and where. */
    record Message(String file, long line, long column, String text) {}

    /** It shares the first line, so that lines in a test are lines in the file. */
    private static final String IMPORTS = "import dev.lockstep.Bytes; import dev.lockstep.annotations.*; ";

    private final Path root;
    private final List<Path> sources = new ArrayList<>();
    private final List<String> options = new ArrayList<>();
    private final List<Processor> others = new ArrayList<>();
    private final List<Path> libraries = new ArrayList<>();
    private boolean withCore = true;
    private UnaryOperator<ProcessingEnvironment> wrapper = UnaryOperator.identity();

    Project(Path root) {
        this.root = root;
    }

    /** Adds a type such as {@code demo.Nmea}, with its package line and Lockstep's imports. */
    Project type(String name, String body) {
        int dot = name.lastIndexOf('.');
        String header = dot < 0 ? "" : "package " + name.substring(0, dot) + "; ";
        return source(name.replace('.', '/') + ".java", header + IMPORTS + body);
    }

    Project source(String path, String text) {
        sources.add(root.resolve("src").resolve(path));
        return file("src/" + path, text.getBytes(StandardCharsets.UTF_8));
    }

    Project file(String path, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds the code for {@link #run}, which can call {@code feed(parser, text)} and {@code show(values)}. */
    Project main(String statements) {
        return type("demo.Main", """
                import java.nio.charset.StandardCharsets;
                import java.util.TreeMap;
                public final class Main {
                    private static final java.util.StringJoiner SHOWN = new java.util.StringJoiner(" ");
                    private Main() {}
                    static dev.lockstep.Status feed(dev.lockstep.StreamParser parser, java.lang.String text) {
                        return parser.feed(text.getBytes(StandardCharsets.UTF_8));
                    }
                    static void show(Object... values) {
                        for (Object value : values) { SHOWN.add("" + value); }
                    }
                    public static Object run() throws Exception {
                        %s
                        return SHOWN;
                    }
                }
                """.formatted(statements));
    }

    Project options(String... more) {
        options.addAll(List.of(more));
        return this;
    }

    Project with(Processor other) {
        others.add(other);
        return this;
    }

    Project dependingOn(Project library) {
        libraries.add(library.classes());
        return this;
    }

    /** Stands between javac and the processor, as some build tools do. */
    Project wrapping(UnaryOperator<ProcessingEnvironment> value) {
        wrapper = value;
        return this;
    }

    Project withoutCore() {
        withCore = false;
        return this;
    }

    Path classes() {
        return root.resolve("classes");
    }

    Path generatedFolder() {
        return root.resolve("generated");
    }

    /** The arguments that any compiler needs, sources last. */
    List<String> commandLine() throws IOException {
        return Stream.concat(settings().stream(), sources.stream().map(Path::toString))
                .toList();
    }

    private List<String> settings() throws IOException {
        List<Path> path = new ArrayList<>(libraries);
        path.add(locationOf(Grammar.class));
        if (withCore) {
            path.add(locationOf(dev.lockstep.Bytes.class));
        }
        boolean modular = sources.stream().anyMatch(source -> source.endsWith("module-info.java"));
        List<String> settings = new ArrayList<>(options);
        settings.addAll(List.of("-encoding", "UTF-8", modular ? "--module-path" : "-classpath", join(path)));
        settings.addAll(List.of("-d", Files.createDirectories(classes()).toString()));
        settings.addAll(List.of("-s", Files.createDirectories(generatedFolder()).toString()));
        return settings;
    }

    List<Message> messages() throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        List<String> arguments = settings();
        arguments.add(0, "-Xlint:all");
        try (StandardJavaFileManager files = javac.getStandardFileManager(collector, Locale.ROOT, null)) {
            JavaCompiler.CompilationTask task =
                    javac.getTask(null, files, collector, arguments, null, files.getJavaFileObjectsFromPaths(sources));
            task.setProcessors(
                    Stream.concat(others.stream(), Stream.of(processor())).toList());
            task.call();
        }
        return collector.getDiagnostics().stream().map(Project::message).toList();
    }

    private Processor processor() {
        Processor real = new GrammarProcessor();
        return proxy(
                Processor.class,
                (self, method, arguments) -> method.getName().equals("init")
                        ? method.invoke(real, wrapper.apply((ProcessingEnvironment) arguments[0]))
                        : method.invoke(real, arguments));
    }

    static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Message message(Diagnostic<? extends JavaFileObject> said) {
        String file = said.getSource() == null
                ? ""
                : Path.of(said.getSource().toUri()).getFileName().toString();
        String kind = said.getKind().name().toLowerCase(Locale.ROOT);
        return new Message(
                file, said.getLineNumber(), said.getColumnNumber(), kind + ": " + said.getMessage(Locale.ROOT));
    }

    Project compile() throws IOException {
        assertThat(messages()).isEmpty();
        return this;
    }

    /** Asserts that javac says exactly one thing. */
    void assertSays(String file, int line, String... fragments) throws IOException {
        assertThat(messages()).singleElement().satisfies(message -> {
            assertThat(message.text()).contains(fragments).doesNotContain("\tat ");
            assertThat(message.file() + ":" + message.line()).isEqualTo(file + ":" + line);
        });
    }

    String generated(String path) throws IOException {
        return Files.readString(generatedFolder().resolve(path));
    }

    /** Runs what was compiled, with no Lockstep library but the core, and returns what it showed. */
    String run() throws Exception {
        List<URL> path = new ArrayList<>();
        for (Path entry : libraries) {
            path.add(entry.toUri().toURL());
        }
        path.add(classes().toUri().toURL());
        path.add(locationOf(dev.lockstep.Bytes.class).toUri().toURL());
        try (URLClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), null)) {
            return loader.loadClass("demo.Main").getMethod("run").invoke(null).toString();
        }
    }

    private static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static String join(List<Path> path) {
        return path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
