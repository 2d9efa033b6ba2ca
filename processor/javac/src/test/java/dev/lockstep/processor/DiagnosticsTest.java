package dev.lockstep.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

class DiagnosticsTest extends ProjectTest {
    @Test
    void aMisspeltNameShowsTheLineACaretAndTheNearName() throws IOException {
        project.type("demo.Bad", """
                @Grammar(
                    \"""
                    "a";
                    cuont = 1;
                    \""")
                interface Bad { int count(); }
                """)
                .assertSays("Bad.java", 4, "error: [undefined]", "Bad:2:1", "2 | cuont = 1;", "| ^^^^^", "'count'?");
    }

    @Test
    void anAmbiguityIsAnErrorOnTheText() throws IOException {
        project.type("demo.Bad", "@Grammar(\"/a+/; /a/;\")\ninterface Bad {}")
                .assertSays("Bad.java", 1, "error: [ambiguous]", "Bad:1:1", "Bad:1:7");
    }

    @Test
    void anEatenBackslashIsAWarning() throws IOException {
        project.type("demo.Trap", "@Grammar(\"/a\\s+b/;\")\ninterface Trap {}")
                .assertSays("Trap.java", 1, "warning: [backslash]");
        assertThat(project.classes().resolve("demo/TrapParser.class")).exists();
    }

    @Test
    void oneBadInterfaceDoesNotStopTheOthers() throws IOException {
        project.type("demo.A", "@Grammar(\"/a\") interface A {}")
                .type("demo.B", "@Grammar(\"/b/;\") interface B {\nString s();\nBytes t(); }")
                .type("demo.C", "@Grammar(\"/c/;\") interface C {}");
        assertThat(project.messages())
                .map(message -> message.file() + ":" + message.line())
                .containsExactly("A.java:1", "B.java:2", "B.java:3");
        assertThat(project.generated("demo/CParser.java")).contains("final class CParser");
    }

    @Test
    void waitsForTypesAndConstantsThatAnotherProcessorGenerates() throws Exception {
        project.with(new LateWriter())
                .type("demo.ByType", "@Grammar(\"/a/; late = B;\") interface ByType { Late late(); }")
                .type("demo.ByText", "@Grammar(Late.TEXT) interface ByText {}")
                .type("demo.BySize", "@Grammar(\"s += /a/;\") interface BySize { @Capacity(Late.SIZE) Bytes s(); }")
                .main("""
                        var parser = new ByTypeParser();
                        show(feed(parser, "a"), parser.late(), feed(new ByTextParser(), "z"), feed(new BySizeParser(), "a"));
                        """);
        assertThat(project.compile().run()).isEqualTo("DONE B DONE DONE");
    }

    @Test
    void aTypeThatNeverComesIsAnErrorAtTheEnd() throws IOException {
        project.type("demo.Bad", "@Grammar(\"/a/;\")\ninterface Bad { Late late(); }");
        assertThat(project.messages()).anySatisfy(message -> {
            assertThat(message.text()).contains("error: [unresolved]", "the type Late, which late uses");
            assertThat(message.line()).isEqualTo(2);
        });
    }

    @Test
    void aParserNameThatIsTakenIsAnError() throws IOException {
        project.options("-Xlint:-processing")
                .type("demo.Bad", "@Grammar(\"/a/;\")\ninterface Bad {}")
                .type("demo.BadParser", "class BadParser {}")
                .assertSays("Bad.java", 2, "[output]", "demo.BadParser, but that name is taken");
    }

    @Test
    void aMissingRuntimeNamesTheDependency() throws IOException {
        project.withoutCore()
                .source("A.java", "@dev.lockstep.annotations.Grammar(\"/a/;\") interface A {}")
                .assertSays("A.java", 1, "[setup]", "lockstep-core");
    }

    @Test
    void aBadOptionIsAnError() throws IOException {
        project.options("-Alockstep.optimise=no")
                .type("demo.A", "@Grammar(\"/a/;\") interface A {}")
                .assertSays("", -1, "-Alockstep.optimise is 'no'");
    }

    @Test
    void aCrashIsPinnedOnItsInterface() throws IOException {
        project.wrapping(DiagnosticsTest::withBrokenFiler)
                .type("demo.A", "@Grammar(\"/a/;\")\ninterface A {}")
                .assertSays("A.java", 2, "[internal] Lockstep failed on A", "no files today");
    }

    private static ProcessingEnvironment withBrokenFiler(ProcessingEnvironment real) {
        Filer broken = Project.proxy(Filer.class, (self, method, arguments) -> {
            throw new IllegalStateException("no files today");
        });
        return Project.proxy(
                ProcessingEnvironment.class,
                (self, method, arguments) ->
                        method.getName().equals("getFiler") ? broken : method.invoke(real, arguments));
    }

    private static final class LateWriter extends AbstractProcessor {
        private boolean written;

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
        }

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
                    out.write("package demo; enum Late { A, B; static final String TEXT = \"/z/;\";"
                            + " static final int SIZE = 1; }");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }
}
