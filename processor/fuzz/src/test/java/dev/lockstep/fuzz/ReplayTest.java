package dev.lockstep.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs each target on its seeds and on the inputs that once made it fail. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReplayTest {
    private static final Path MODULE = Outside.root().resolve("processor/fuzz");
    private static final Path INPUTS = MODULE.resolve("src/test/resources/inputs");
    private static final Map<String, Target> TARGETS = Map.of(
            "grammar",
            GrammarTarget::check,
            "xml",
            XmlTarget::check,
            "html",
            HtmlTarget::check,
            "binding",
            BindingTarget::check,
            "message",
            MessageTarget::check);

    private interface Target {
        String check(byte[] input) throws IOException;
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/outcomes.txt", delimiter = '|', quoteCharacter = '`')
    void anInputPassesItsTargetsChecksAndEndsAsListed(String input, String outcome) throws IOException {
        Target target = TARGETS.get(input.substring(0, input.indexOf('/')));

        assertThat(target.check(Files.readAllBytes(INPUTS.resolve(input)))).contains(outcome);
    }

    @Test
    void everyInputIsListed() throws IOException {
        String outcomes = Files.readString(INPUTS.resolveSibling("outcomes.txt"));
        for (String target : TARGETS.keySet()) {
            assertThat(files(INPUTS.resolve(target), ""))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(outcomes)
                            .contains(target + "/" + Path.of(file).getFileName() + " "));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"binding, every-c-type.xml", "message, every-packet.bin"})
    void theShapesOfCAgreeUnderSanitizers(String target, String input, @TempDir Path scratch)
            throws IOException, InterruptedException {
        Path generated = MODULE.resolve("target/generated-test-sources/test-annotations/c");
        String program = scratch.resolve("replay").toString();
        List<String> compile =
                new ArrayList<>(List.of(Outside.tool("clang").toString(), "-o", program, "-I" + generated));
        compile.addAll(List.of(Outside.sanitizers("clang").split(" ")));
        compile.add("-DLOCKSTEP_MESSAGE_TEXTS=1");
        // The shapes of a binding agree on what is too much only if they have the same capacities.
        List.of("DEPTH=32", "NAME_BYTES=192", "NAMESPACE_BYTES=192", "ATTRIBUTE_BYTES=160")
                .forEach(capacity -> compile.add("-DLOCKSTEP_XML_" + capacity));
        files(generated, ".c").stream()
                .filter(file ->
                        Path.of(file).getFileName().toString().startsWith("message_") == target.equals("message"))
                .forEach(compile::add);
        Path sources = MODULE.resolve("src/test/c");

        Result built = run(
                compile,
                List.of(
                        sources.resolve("replay.c").toString(),
                        sources.resolve(target + ".c").toString()));
        assertThat(built.status()).as(built.output()).isZero();
        Result replayed = run(List.of(program), files(INPUTS.resolve(target), ""));

        assertThat(replayed.status()).as(replayed.output()).isZero();
        assertThat(replayed.output()).contains(input);
    }

    private record Result(int status, String output) {}

    private static Result run(List<String> command, List<String> files) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.concat(command.stream(), files.stream()).toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), output);
    }

    private static List<String> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }
}
