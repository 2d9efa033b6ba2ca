package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Runs {@code lockstep xml} and xmllint on files of a test's own. */
abstract class XmlFixture {
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    @TempDir
    Path folder;

    static Outcome xml(String input, String... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new StringWriter();
        int status = new CommandLine(new XmlCommand(new ByteArrayInputStream(input.getBytes(UTF_8)), out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Outcome(status, out.toString(UTF_8), err.toString());
    }

    String file(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    static List<String> samples() throws IOException {
        try (Stream<Path> files = Files.list(Outside.data("samples/xml"))) {
            List<String> samples = files.map(Path::toString).sorted().toList();
            assertThat(samples).isNotEmpty();
            return samples;
        }
    }

    static String xmllint(String... arguments) throws IOException, InterruptedException {
        Outcome outcome = tryXmllint(arguments);
        assertThat(outcome.status()).isZero();
        return outcome.out();
    }

    static Outcome tryXmllint(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Outside.tool("xmllint").toString(), "--nonet"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, "");
    }
}
