package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.FileObject;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Drives javac as Gradle does for an isolating processor: it wraps the environment, notes the one origin of each file,
 * and deletes what came of a type before that type is compiled again.
 */
final class GradleStandIn {
    private final Path sources;
    private final Path output;
    private final Map<Path, String> origins = new HashMap<>();

    GradleStandIn(Path sources, Path output) throws IOException {
        this.sources = sources;
        this.output = Files.createDirectories(output);
    }

    /** The files that went through the filer. */
    Set<Path> generated() {
        return origins.keySet();
    }

    /** Compiles some types of the package {@code app}, and returns what javac said. */
    String compile(String... types) throws IOException {
        for (String type : types) {
            forget(type);
        }
        return javac(
                List.of(),
                Stream.of(types).map(type -> sources.resolve(type + ".java")).toList());
    }

    /** Has a type's parser written again from its class file. */
    String reprocess(String type) throws IOException {
        Files.delete(output.resolve("app/" + type + "Parser.java"));
        Files.delete(output.resolve("app/" + type + "Parser.class"));
        return javac(List.of("app." + type), List.of());
    }

    void forget(String type) throws IOException {
        Files.deleteIfExists(output.resolve("app/" + type + ".class"));
        for (Path file : List.copyOf(origins.keySet())) {
            if (origins.remove(file, "app." + type)) {
                Files.delete(file);
                Files.deleteIfExists(Path.of(file.toString().replaceFirst("\\.java$", ".class")));
            }
        }
    }

    private String javac(List<String> classes, List<Path> files) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        String classPath = output + File.pathSeparator + Packaged.command();
        List<String> options = List.of("-sourcepath", "", "-classpath", classPath, "-d", output.toString());
        StringWriter said = new StringWriter();
        try (StandardJavaFileManager manager = javac.getStandardFileManager(null, Locale.ROOT, null)) {
            JavaCompiler.CompilationTask task =
                    javac.getTask(said, manager, null, options, classes, manager.getJavaFileObjectsFromPaths(files));
            task.setProcessors(List.of(processor()));
            task.call();
        }
        return said.toString();
    }

    private Processor processor() {
        Processor real = ServiceLoader.load(Processor.class).findFirst().orElseThrow();
        return proxy(Processor.class, (self, method, arguments) -> {
            if (method.getName().equals("init")) {
                ProcessingEnvironment javac = (ProcessingEnvironment) arguments[0];
                return call(real, method, new Wrapper(javac, watching(javac.getFiler())));
            }
            return call(real, method, arguments);
        });
    }

    private Filer watching(Filer real) {
        return proxy(Filer.class, (self, method, arguments) -> {
            Object result = call(real, method, arguments);
            if (result instanceof FileObject file && method.getName().startsWith("create")) {
                Element[] from = (Element[]) arguments[arguments.length - 1];
                assertThat(from).as("the origins of %s", file.getName()).hasSize(1);
                origins.put(Path.of(file.toUri()), from[0].toString());
            }
            return result;
        });
    }

    private static Object call(Object target, Method method, Object... arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private record Wrapper(ProcessingEnvironment delegate, Filer getFiler) implements ProcessingEnvironment {
        @Override
        public Map<String, String> getOptions() {
            return delegate.getOptions();
        }

        @Override
        public Messager getMessager() {
            return delegate.getMessager();
        }

        @Override
        public Elements getElementUtils() {
            return delegate.getElementUtils();
        }

        @Override
        public Types getTypeUtils() {
            return delegate.getTypeUtils();
        }

        @Override
        public SourceVersion getSourceVersion() {
            return delegate.getSourceVersion();
        }

        @Override
        public Locale getLocale() {
            return delegate.getLocale();
        }
    }
}
