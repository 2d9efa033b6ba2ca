package dev.lockstep.processor.value;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.CodeBlock;
import dev.lockstep.Bytes;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.FieldRules;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.ValueModel;
import dev.lockstep.processor.mirror.Compilation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OuterClassTest {
    private static final String SOURCE = """
            import java.util.*;

            public interface Frame {
                List<Short> registers();
                OptionalLong time();
                int unit();

                static String demo() {
                    return FrameWire.builder().addRegisters((short) -7).time(9).build().toString();
                }
            }
            """;

    /** Stands for a format other than XML, in which the unit has a default. */
    @SupportedAnnotationTypes("*")
    private static final class Format extends AbstractProcessor {
        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            TypeElement frame = processingEnv.getElementUtils().getTypeElement("Frame");
            if (round.getRootElements().contains(frame)) {
                JavaClass type = new Compilation(processingEnv, element -> true).read(frame);
                List<FieldGetter> getters =
                        type.members().stream().map(Format::getter).toList();
                ValueModel model = new ValueModel(List.of(new ValueModel.JavaStruct(type, getters)));
                StructTypes types = new StructTypes(processingEnv, model, OuterClass.nameFor(frame, "Wire"), List.of());
                try {
                    OuterClass.generate(
                                    types,
                                    (struct, field) ->
                                            Optional.of(CodeBlock.of("247")).filter(unit -> field == 2),
                                    outer -> {})
                            .writeTo(processingEnv.getFiler());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }

        private static FieldGetter getter(JavaMethod method) {
            FieldRules.Items items = FieldRules.Items.of(method.returns());
            return FieldRules.getter(
                    method, items, Scalar.of(items.type(), false).orElseThrow());
        }
    }

    @Test
    void valuesViewsAndBuildersNeedOnlyTheCore(@TempDir Path folder) throws Exception {
        URL core = Bytes.class.getProtectionDomain().getCodeSource().getLocation();
        List<String> options =
                List.of("-d", folder.toString(), "-cp", Path.of(core.toURI()).toString());
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
            Path source = Files.writeString(folder.resolve("Frame.java"), SOURCE);
            JavaCompiler.CompilationTask task =
                    javac.getTask(null, files, null, options, null, files.getJavaFileObjects(source));
            task.setProcessors(List.of(new Format()));
            assertThat(task.call()).isTrue();
        }

        URL[] path = {folder.toUri().toURL(), core};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            assertThat(loader.loadClass("Frame").getMethod("demo").invoke(null))
                    .isEqualTo("Frame[registers=[-7], time=OptionalLong[9], unit=247]");
        }
    }
}
