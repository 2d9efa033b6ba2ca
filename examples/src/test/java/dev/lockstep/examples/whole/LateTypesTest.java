package dev.lockstep.examples.whole;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A binding may mention what another processor has yet to generate. The processor's own tests show it for grammars. */
class LateTypesTest {
    private static final String BINDINGS = """
            package demo;
            import dev.lockstep.annotations.*;
            @XmlBinding("/a") interface ByEnum { Late.Kind kind(); }
            @XmlBinding("/a") interface ByList { java.util.List<Late.Part> part(); }
            @XmlBinding("/a") interface ByParent extends Late.Part {}
            @XmlBinding(Late.PATH) interface ByPath { int n(); }
            @XmlBinding("/a") interface ByStep { @At(Late.STEP) int n(); }
            @XmlBinding("/a") interface ByConverter { @Convert(Late.Length.class) Integer n(); }
            @XmlBinding("/a") interface ByNested { Inner inner(); interface Inner { Late.Kind kind(); } }
            """;
    private static final String LATE = """
            package demo;
            public interface Late {
                String PATH = "/latePath";
                String STEP = "lateStep";
                enum Kind { LATE_KIND }
                interface Part { int lateGetter(); }
                class Length implements dev.lockstep.xml.XmlConverter<Integer> {
                    public Integer read(String text) { return text.length(); }
                }
            }
            """;

    @SupportedAnnotationTypes("*")
    private static final class LateWriter extends AbstractProcessor {
        private boolean written;

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!written) {
                written = true;
                try (Writer out =
                        processingEnv.getFiler().createSourceFile("demo.Late").openWriter()) {
                    out.write(LATE);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }

    @Test
    void bindingsWaitForThem(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Bindings.java"), BINDINGS);
        List<Processor> processors = new ArrayList<>(List.of(new LateWriter()));
        ServiceLoader.load(Processor.class).forEach(processors::add);
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
            JavaCompiler.CompilationTask task = javac.getTask(
                    messages, files, null, List.of("-d", folder.toString()), null, files.getJavaFileObjects(source));
            task.setProcessors(processors);
            assertThat(task.call()).as("%s", messages).isTrue();
        }

        assertThat(Map.of(
                        "ByEnum", "LATE_KIND",
                        "ByList", "lateGetter",
                        "ByParent", "lateGetter",
                        "ByPath", "latePath",
                        "ByStep", "lateStep",
                        "ByConverter", "Length",
                        "ByNested", "LATE_KIND"))
                .allSatisfy((binding, word) -> assertThat(folder.resolve("demo/" + binding + "Xml.java"))
                        .content()
                        .contains(word));
    }
}
