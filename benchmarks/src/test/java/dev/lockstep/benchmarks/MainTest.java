package dev.lockstep.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter errors = new StringWriter();

    @Test
    void aContestantInJavaIsTimedOnASample(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("small.json"), "{\"a\":[1,\"é\",null]}");

        int status =
                run("json", "--samples", folder.toString(), "--only=lockstep", "--rounds=1", "--turn=1", "--warm-up=0");

        assertThat(status).as(errors.toString()).isZero();
        assertThat(out.toString())
                .contains("| json | `small.json` | 19 |", "| above 1 | not run |")
                .containsPattern("\\| json \\| lockstep (\\| [\\d,]+ ){4}\\| \\|");
    }

    @Test
    void aCorpusHasAFigureForEachInput(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.xml"), "<a/>");
        Files.writeString(folder.resolve("b.xml"), "<b>text</b>");

        int status = run(
                "xml-small", "--samples", folder.toString(), "--only=aalto", "--rounds=1", "--turn=1", "--warm-up=0");

        assertThat(status).as(errors.toString()).isZero();
        assertThat(out.toString())
                .contains(
                        "| xml-small, `a.xml` | aalto |",
                        "| xml-small, `b.xml` | aalto |",
                        "| xml-small, generated notices | aalto |");
    }

    @Test
    void aWrongAnswerFailsTheRunAndLeavesNoFigure(@TempDir Path folder) throws IOException {
        // The plain reading trims the space after a value, and the grammar keeps it.
        Path request = Files.writeString(folder.resolve("request"), "GET / HTTP/1.1\r\nHost: a \r\n\r\n");

        int status = run("head", "--samples", request.toString(), "--only=lockstep", "--warm-up=0");

        assertThat(status).isEqualTo(1);
        assertThat(errors.toString()).contains("head: lockstep answered 2, not 1, for the input `request`.");
        assertThat(out.toString()).contains("head failed").doesNotContain("| head |");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yaml              | 2 | There is no workload named yaml. Choose from frame
            --only=bison      | 2 | There is no contestant named bison
            --rounds=0        | 2 | --rounds and --turn must be at least 1
            --samples=nowhere | 1 | There are no samples at nowhere
            --jdk=nowhere     | 1 | nowhere is not the home of a JDK
            """)
    void badUsageIsExplained(String argument, int status, String message) {
        assertThat(run(argument)).isEqualTo(status);
        assertThat(errors.toString()).startsWith(message);
    }

    private int run(String... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(errors, true))
                .execute(arguments);
    }
}
