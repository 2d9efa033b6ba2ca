package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** {@code run}, {@code draw} and {@code c} on annotated types. */
class JavaFilesTest {
    private static final String COUNT = """
            @Grammar("digits(n); end; counted();")
            %s interface Count extends Digits { int n(); @Hooks interface Events { void counted(); } }
            """;

    @TempDir
    Path folder;

    private String java(String name, String body) throws IOException {
        Files.writeString(folder.resolve("Digits.java"), """
                @dev.lockstep.annotations.Grammar("macro digits(out x) { x = read decimal; }") interface Digits {}
                """);
        return Files.writeString(folder.resolve(name + ".java"), "import dev.lockstep.annotations.*;\n" + body)
                .toString();
    }

    @Test
    void runsAndDrawsAGrammarWithWhatItInherits() throws IOException {
        String file = java("Count", COUNT.formatted(""));
        var out = new ByteArrayOutputStream();

        assertThat(new CommandLine(new RunCommand(new ByteArrayInputStream("42".getBytes(UTF_8)), out)).execute(file))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("counted", "42");
        assertThat(Outcome.of("draw", file).out()).startsWith("digraph machine").contains("counted();");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                COUNT,
                "@Message(\"n: u16be;\") %s record Count(int n) {}",
                "@XmlBinding(\"/count\") %s record Count(int n) {}"
            })
    void writesTheCThatJavacWould(String source) throws IOException {
        String file = java("Count", source.formatted("@EmitC(value = \"tally\", shape = EmitC.Shape.SMALL)"));
        String path = System.getProperty("java.class.path");
        Path built = Files.createDirectory(folder.resolve("built"));
        Path own = Files.createDirectory(folder.resolve("own"));
        String[] arguments = {"-cp", path, "-processorpath", path, "-d", built.toString(), file, folder + "/Digits.java"
        };
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
                .isZero();

        assertThat(Outcome.of("c", "-o" + own.resolve("tally"), file)).isEqualTo(new Outcome(0, "", ""));
        try (Stream<Path> files = Files.list(built.resolve("c"))) {
            assertThat(files.filter(each -> each.toString().matches(".*\\.[ch]")))
                    .hasSizeGreaterThan(1)
                    .allSatisfy(
                            each -> assertThat(own.resolve(each.getFileName())).hasSameBinaryContentAs(each));
        }
        assertThat(Outcome.of("c", "-t", "-O3", file).err()).contains("has its options in @EmitC");
    }

    @Test
    void takesTheCommandLinesOptionsWithoutEmitC() throws IOException {
        String file = java("Count", COUNT.formatted(""));

        assertThat(Outcome.of("c", "-finclude-user-ptr", "-o" + folder.resolve("n"), file)
                        .status())
                .isZero();
        assertThat(folder.resolve("n.h")).content().contains("n_end(", "userptr");
    }

    @Test
    void saysWhatIsWrongWithTheFile() throws IOException {
        String two = java("Two", "@Grammar(\"\\\"a\\\";\") interface A {} @Message(\"n: u8;\") record B(int n) {}");

        assertThat(Outcome.of("draw", two).err()).contains("choose one with --type: A, B");
        assertThat(Outcome.of("draw", "--type", "B", two).out()).startsWith("digraph message");
        assertThat(Outcome.of("draw", folder + "/Digits.java").err()).contains("has no statements");
        assertThat(Outcome.of("c", "-t", java("Bad", "@Grammar(\"nothing();\") interface Bad {}")))
                .satisfies(bad -> assertThat(bad.err()).contains("nothing"))
                .extracting(Outcome::status)
                .isEqualTo(4);
        assertThat(Outcome.of("c", "-t", folder + "/None.java").status()).isEqualTo(2);
    }

    @Test
    void drawsAMessageAsRowsOfBits() throws IOException, InterruptedException {
        String file = java("Frame", """
                @Message(\"""
                        "<&]"; checksum u8 = xor { bits { urgent: u1; kind: u7; } serial: u32be; body: choice u8; }
                        \""")
                record Frame(boolean urgent, int kind, long serial, Body body) {
                    sealed interface Body {}
                    @Tag(3) @Message("n: u8; data: bytes [n];") record Data(byte[] data) implements Body {}
                }
                """);
        String dot = Outcome.of("draw", file).out();

        assertThat(dot.lines().filter(line -> line.contains("bgcolor")).map(line -> line.split("\"", -1)[1]))
                .containsExactlyElementsOf(List.of("24", "1", "7", "32", "32", "8", "8", "8", "16"));
        assertThat(dot).contains("&lt;&amp;&#93;", "-> p1:title", "1 is urgent, u1");
        assertThat(Outcome.of("draw", "--format", "mermaid", file).out())
                .contains("[\"serial<br>u32be\"]:32", "Data #40;3#41;");

        Path drawing = Files.writeString(folder.resolve("frame.dot"), dot);
        Process graphviz = new ProcessBuilder(Outside.tool("dot").toString(), "-Tsvg", drawing.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(graphviz.getInputStream().readAllBytes(), UTF_8))
                .startsWith("<?xml")
                .contains("&lt;&amp;]");
        assertThat(graphviz.waitFor()).isZero();
    }
}
