package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Convert;
import dev.lockstep.annotations.Spelled;
import dev.lockstep.compiler.internal.mirror.Declaration;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import dev.lockstep.processor.mirror.Compilation;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Javac, ecj and reflection describe a type alike, from its source or its class file. */
class MirrorTest {
    private static final String SOURCE = """
            package p;
            import dev.lockstep.annotations.*;
            import java.util.*;
            public class Types {
                interface Base<T> {
                    T value();
                    List<? super T[]> sinks();
                    void put(T item) throws java.io.IOException, IllegalStateException;
                    <T extends Comparable<T>> T pick(T one, Map<?, ? extends T> others);
                }
                interface Middle<U> extends Base<List<U>> {}
                public interface Heir extends Middle<String> {
                    @Capacity(8) byte[] zebra();
                    @Override void put(List<String> item);
                    @Convert(int[].class) default char apple() { return 'a'; }
                    static void helper() {}
                }
                @SuppressWarnings("rawtypes") interface Raw extends Middle {}
                private enum Colour { RED, @Spelled("g") GREEN }
                sealed interface Shape {}
                @At("dot") non-sealed interface Dot extends Shape {}
                record Box<T>(@Capacity(4) String name, List<T> items, int area, Optional<Box<T>> inner) implements Shape {
                    @Override @At("own") public int area() { return area; }
                    int other() { return 0; }
                }
            }
            """;

    private static final String DESCRIPTION = """
            INTERFACE p.Types.Base [T] is [] hidden
                T value[]
                java.util.List<? super T[]> sinks[]
                void put[T] throws [java.io.IOException]
                [T] T pick[T, java.util.Map<?, ? extends T>]
              has pick(java.lang.Comparable,java.util.Map): T
              has put(java.lang.Object): void
              has sinks(): java.util.List<? super T[]>
              has value(): T
            RECORD p.Types.Box [T] is [java.lang.Record, p.Types.Shape] hidden
                @4 java.lang.String name[]
                java.util.List<T> items[]
                @own int area[]
                java.util.Optional<p.Types.Box<T>> inner[]
            ENUM p.Types.Colour [] is [java.lang.Enum<p.Types.Colour>] hidden
                RED
                @g GREEN
            @dot INTERFACE p.Types.Dot [] is [p.Types.Shape] hidden
            INTERFACE p.Types.Heir [] is [p.Types.Middle<java.lang.String>]
                @8 byte[] zebra[]
                void put[java.util.List<java.lang.String>]
                @int[] default char apple[]
              has apple(): char
              has pick(java.lang.Comparable,java.util.Map): T
              has put(java.util.List): void
              has sinks(): java.util.List<? super java.util.List<java.lang.String>[]>
              has value(): java.util.List<java.lang.String>
              has zebra(): byte[]
            INTERFACE p.Types.Middle [U] is [p.Types.Base<java.util.List<U>>] hidden
              has pick(java.lang.Comparable,java.util.Map): T
              has put(java.util.List): void
              has sinks(): java.util.List<? super java.util.List<U>[]>
              has value(): java.util.List<U>
            INTERFACE p.Types.Raw [] is [p.Types.Middle] hidden
              has pick(java.lang.Comparable,java.util.Map): java.lang.Comparable
              has put(java.lang.Object): void
              has sinks(): java.util.List
              has value(): java.lang.Object
            INTERFACE p.Types.Shape [] is [] hidden permits [Box, Dot]
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"javac, source", "javac, class", "ecj, source", "ecj, class"})
    void aCompilerDescribes(String compiler, String from) throws IOException {
        Path source = Files.writeString(folder.resolve("Types.java"), SOURCE);
        if (from.equals("class")) {
            compile(compiler, source, "-proc:none");
            Files.delete(source);
            source = Files.writeString(folder.resolve("Other.java"), "class Other {}");
        }
        compile(compiler, source, "-processor", Describer.class.getName());

        assertThat(folder.resolve("description")).hasContent(DESCRIPTION);
    }

    @Test
    void reflectionDescribes() throws IOException, ClassNotFoundException {
        compile("javac", Files.writeString(folder.resolve("Types.java"), SOURCE), "-proc:none");

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(describeNested(ReflectedClass.of(loader.loadClass("p.Types"))))
                    .isEqualTo(DESCRIPTION);
        }
    }

    @SupportedAnnotationTypes("*")
    public static final class Describer extends AbstractProcessor {
        private boolean done;

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!done) {
                done = true;
                TypeElement types = processingEnv.getElementUtils().getTypeElement("p.Types");
                boolean fromSource = round.getRootElements().contains(types);
                try (Writer out = processingEnv
                        .getFiler()
                        .createResource(StandardLocation.CLASS_OUTPUT, "", "description")
                        .openWriter()) {
                    out.write(describeNested(new Compilation(processingEnv, element -> fromSource).read(types)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }

    private static String describeNested(JavaClass outer) {
        return outer.nested().stream()
                .sorted(Comparator.comparing(JavaClass::name))
                .map(MirrorTest::describe)
                .collect(Collectors.joining());
    }

    private static String describe(JavaClass type) {
        Set<String> permitted =
                type.permitted().stream().map(JavaClass::simpleName).collect(Collectors.toCollection(TreeSet::new));
        StringBuilder text =
                new StringBuilder(annotations(type) + type.kind() + " " + type.name() + " " + type.typeParameters()
                        + " is " + names(type.supertypes()) + (type.isVisibleFrom("other") ? "" : " hidden")
                        + (type.isSealed() ? " permits " + permitted : "") + "\n");
        type.constants().forEach(constant -> text.append("    " + annotations(constant) + constant.name() + "\n"));
        type.components().forEach(component -> text.append(describe(component)));
        if (type.kind() == JavaClass.Kind.INTERFACE) {
            type.methods().forEach(method -> text.append(describe(method)));
            type.members()
                    .forEach(member -> text.append("  has " + member.signature() + ": "
                            + member.returns().name() + "\n"));
        }
        return text.toString();
    }

    private static String describe(JavaMethod method) {
        return "    " + annotations(method) + (method.isDefault() ? "default " : "")
                + (method.isGeneric() ? method.typeParameters() + " " : "")
                + method.returns().name() + " " + method.name()
                + names(method.parameters())
                + (method.thrown().isEmpty() ? "" : " throws " + names(method.checkedExceptions())) + "\n";
    }

    private static String annotations(Declaration declaration) {
        return Stream.of(
                        declaration.annotation(Capacity.class).map(capacity -> Integer.toString(capacity.value())),
                        declaration.annotation(At.class).map(At::value),
                        declaration.annotation(Spelled.class).map(Spelled::value),
                        declaration.annotations().classIn(Convert.class).map(JavaType::name))
                .flatMap(value -> value.stream().map(text -> "@" + text + " "))
                .collect(Collectors.joining());
    }

    private static List<String> names(List<JavaType> types) {
        return types.stream().map(JavaType::name).toList();
    }

    private void compile(String compiler, Path source, String... options) {
        String path = folder + File.pathSeparator + System.getProperty("java.class.path");
        String[] line = Stream.concat(
                        Stream.of(options),
                        Stream.of(
                                "-source",
                                "17",
                                "-target",
                                "17",
                                "-nowarn",
                                "-cp",
                                path,
                                "-processorpath",
                                path,
                                "-d",
                                folder.toString(),
                                source.toString()))
                .toArray(String[]::new);
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        boolean compiled = compiler.equals("ecj")
                ? BatchCompiler.compile(line, out, out, null)
                : ToolProvider.findFirst("javac").orElseThrow().run(out, out, line) == 0;
        assertThat(compiled).as(said.toString()).isTrue();
    }
}
