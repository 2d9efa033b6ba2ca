package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command in a JVM of its own, with a full disk or a full heap. */
@EnabledOnOs(OS.LINUX)
class ExhaustionTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("a.nmfu"), "parser { \"a\"; }");
        Files.writeString(folder.resolve("a.xml"), "<a/>");
    }

    /** One for each way to standard output: picocli's writer, its help, the bytes of a result, and past picocli. */
    @ParameterizedTest
    @ValueSource(strings = {"draw a.nmfu", "classpath", "--help", "xml --format a.xml", "c --version"})
    void aFullDiskIsAFailure(String arguments) throws Exception {
        Outcome outcome = run("-Xmx256m", arguments);

        assertThat(outcome.status()).isEqualTo(Exit.BROKEN);
        assertThat(outcome.err().lines()).singleElement().asString().contains("cannot write to standard output: ");
    }

    @Test
    void aFullHeapIsExplainedInALine() throws Exception {
        Outcome outcome = run("-Xmx12m", "run --chunk 16000000 a.nmfu a.xml");

        assertThat(outcome.status()).isEqualTo(Exit.BROKEN);
        assertThat(outcome.err().lines())
                .containsExactly("lockstep: out of memory; give Java more, as with LOCKSTEP_OPTS=-Xmx8g");
    }

    @Test
    void plainCheckingSpeaksOfNoTree() throws Exception {
        Files.writeString(folder.resolve("big.xml"), "<a b='" + "x".repeat(16 << 20) + "'/>");

        assertThat(run("-Xmx12m", "xml big.xml").err().lines())
                .containsExactly("big.xml: out of memory; give Java more, as with LOCKSTEP_OPTS=-Xmx8g");
    }

    private Outcome run(String option, String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments.split(" ")));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(new File("/dev/full"))
                .start();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), "", err);
    }
}
