package dev.lockstep.benchmarks.head;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.testing.Outside;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@link RequestHead} must do the work of the grammar that the peers were measured with: no less, and no more. */
class SameWorkloadTest {
    private static final RequestHead.Events<List<String>> RECORD =
            (head, trace) -> trace.add("header at " + ((StreamParser) head).offset() + ": " + outputs(head));

    @Test
    void ourGrammarBehavesAsTheOutsideOne(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        List<String> trace = new ArrayList<>();
        try (URLClassLoader loader = compileOutsideGrammar(folder)) {
            StreamParser theirs = (StreamParser) loader.loadClass("peer.OutsideHeadParser")
                    .getConstructor(RequestHead.Events.class, Object.class)
                    .newInstance(RECORD, trace);
            StreamParser ours = new RequestHeadParser<>(RECORD, trace);

            for (String input : inputs()) {
                assertThat(run(ours, input, trace)).as(input).isEqualTo(run(theirs, input, trace));
            }
        }
    }

    /** A request that visits every state, with each byte value put in at each place; and each field at its limit. */
    private static List<String> inputs() throws IOException {
        List<String> inputs = new ArrayList<>();
        inputs.add(Files.readString(Outside.data("bench/http-request.bin"), ISO_8859_1));
        inputs.add(HeadWorkload.BUILT_IN_REQUEST);
        String tour = "GET /a HTTP/1.0\r\nAb:  c d\r\ne:f\r\n\r\n";
        for (int at = 0; at < tour.length(); at++) {
            inputs.add(tour.substring(0, at));
            for (char b = 0; b < 256; b++) {
                inputs.add(tour.substring(0, at) + b + tour.substring(at));
                inputs.add(tour.substring(0, at) + b + tour.substring(at + 1));
            }
        }
        for (String field : List.of("G", "a", "b", "f")) {
            for (int length = 1; length < 520; length++) {
                inputs.add(tour.replace(field, field.repeat(length)));
            }
        }
        return inputs;
    }

    private static List<String> run(StreamParser parser, String input, List<String> trace) {
        trace.clear();
        parser.reset();
        parser.feed(input.getBytes(ISO_8859_1));
        Status status = parser.end();
        trace.add(status + " at " + parser.offset() + ": " + outputs((RequestHead) parser));
        if (status == Status.FAILED) {
            trace.add(parser.failure().message());
        }
        return List.copyOf(trace);
    }

    private static String outputs(RequestHead head) {
        return List.of(head.method(), head.url(), head.name(), head.value()).toString();
    }

    private static URLClassLoader compileOutsideGrammar(Path folder) throws IOException {
        Path peer = Files.createDirectory(folder.resolve("peer"));
        Files.copy(Outside.data("bench/http-head.nmfu"), peer.resolve("head.nmfu"));
        Path source = Files.writeString(peer.resolve("OutsideHead.java"), """
                package peer;

                @dev.lockstep.annotations.Grammar(file = "head.nmfu")
                public interface OutsideHead extends dev.lockstep.benchmarks.head.RequestHead {}
                """);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "--processor-path=" + System.getProperty("java.class.path"),
                        "-sourcepath",
                        folder.toString(),
                        "-d",
                        folder.toString(),
                        source.toString());
        assertThat(status).as(messages.toString()).isZero();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, SameWorkloadTest.class.getClassLoader());
    }
}
