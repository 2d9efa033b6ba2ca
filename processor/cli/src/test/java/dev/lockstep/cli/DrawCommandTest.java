package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawCommandTest {
    @TempDir
    Path folder;

    @Test
    void theManualsDiagramIsWhatItsGrammarGives() throws IOException {
        String page = Files.readString(Outside.root().resolve("docs/command-line.md"));
        assertThat(Outcome.of("draw", "--format", "mermaid", save(block(page, "lockstep"))))
                .isEqualTo(new Outcome(0, block(page, "mermaid"), ""));
    }

    @Test
    void theArchitecturePageShowsTheRealStages() throws IOException {
        String page = Files.readString(Outside.root().resolve("docs/architecture.md"));
        String grammar = save(block(page, "lockstep"));
        assertThat(Outcome.of("draw", "--format", "mermaid", grammar).out()).isEqualTo(block(page, "mermaid"));

        Path stored = Outside.root().resolve("processor/javac/src/test/resources");
        String stages = Outcome.of("c", "-O2", "--dry-run", "--dump", "tree,plan", grammar)
                        .out()
                + Files.readString(stored.resolve("SettingsParser.java.txt"))
                + Files.readString(stored.resolve("settings.c.txt"));
        for (String heading : List.of("### 1.", "### 5.", "### 6.", "### 7.")) {
            int from = page.indexOf(heading);
            assertThat(stages)
                    .containsIgnoringWhitespaces(block(page.substring(from, page.indexOf("\n##", from)), "text"));
        }
    }

    @Test
    void graphvizShowsTheGrammarsTextAsItIs() throws IOException {
        String literal = "\"\\\"];\\\\N&lt;<b>\"";
        Path dot = Files.writeString(
                folder.resolve("g.dot"), Outcome.of("draw", save(literal + ";")).out());
        Process process = new ProcessBuilder(Outside.tool("dot").toString(), "-Tsvg", dot.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(literal.replace("&", "&amp;")
                        .replace("\"", "&quot;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;"));
    }

    @Test
    void failuresAndHexAreOptions() throws IOException {
        String file = save("\"ab\";");
        assertThat(Outcome.of("draw", file).out())
                .startsWith("digraph")
                .contains("\\\"ab\\\"")
                .doesNotContain("fail");
        assertThat(Outcome.of("draw", "--failures", "--hex", file).out()).contains("[^61]", "\\\"62\\\"b", "fail");
    }

    @Test
    void aMessageIsDrawnButNotRun() throws IOException {
        String file = save("message Ping { id: u8; }");

        assertThat(Outcome.of("draw", file).out()).contains("<b>Ping</b>", "u8");
        assertThat(Outcome.of("draw", "--hex", file).status()).isEqualTo(2);
        assertThat(Outcome.of("run", file).err()).contains("holds a message", "lockstep decode");
    }

    @Test
    void badInputIs1AndBadUsageIs2() throws IOException {
        Outcome ambiguous = Outcome.of("draw", save("/a+/; \"a\";"));
        assertThat(ambiguous.status()).isEqualTo(1);
        assertThat(ambiguous.out()).isEmpty();
        assertThat(ambiguous.err()).contains("[ambiguous]", "g.lockstep:1:");
        assertThat(Outcome.of("draw", folder.toString()).status()).isEqualTo(1);
        assertThat(Outcome.of("draw").status()).isEqualTo(2);
        assertThat(Outcome.of("draw", "--format", "png", save("\"a\";")).status())
                .isEqualTo(2);
    }

    private String save(String grammar) throws IOException {
        return Files.writeString(folder.resolve("g.lockstep"), grammar).toString();
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.lastIndexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
