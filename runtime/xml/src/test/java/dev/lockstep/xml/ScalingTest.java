package dev.lockstep.xml;

import static dev.lockstep.xml.MessagesTest.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lockstep.Status;
import dev.lockstep.Verdict;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One large construct is compared with 500 that are each a 500th of its size. Quadratic work would make it cost 500 times
 * as much, and 40 times are allowed. The cost is this thread's own processor time, which a busy machine does not add to.
 */
class ScalingTest {
    private static final int SIZE = 100_000;
    private static final int PARTS = 500;
    private static final int ALLOWED = 40;

    private static Arguments shape(String name, IntFunction<String> ofSize) {
        return arguments(name, ofSize);
    }

    /** "Aa" and "BB" have one hash in Java, and so do all strings of as many of them. */
    private static String colliding(int number) {
        return repeat(17, bit -> (number >> bit & 1) == 0 ? "Aa" : "BB");
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                shape("attributes", n -> "<a" + repeat(n, i -> " b" + i + "='&lt;'") + "/>"),
                shape("prefixed attributes", n -> "<a xmlns:p='u'" + repeat(n, i -> " p:b" + i + "='1'") + "/>"),
                shape("colliding names", n -> "<a" + repeat(n / 2, i -> " " + colliding(i) + "=''") + "/>"),
                shape(
                        "namespaces",
                        n -> "<a" + repeat(n / 2, i -> " xmlns:p" + i + "='u" + i + "'") + ">"
                                + repeat(n / 2, i -> "<p0:b p" + i + ":c='1'/>") + "</a>"),
                shape("depth", n -> "<a>".repeat(n) + "</a>".repeat(n)),
                shape("a name", n -> "<" + "a".repeat(5 * n) + "/>"),
                shape("a value", n -> "<a b='" + "é&lt;".repeat(n) + "'/>"),
                shape("a comment", n -> "<!--" + "a-b c".repeat(n) + "-->"),
                shape("brackets", n -> "<![CDATA[" + "]".repeat(5 * n) + "]]>" + "]".repeat(5 * n)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void workIsLinear(String name, IntFunction<String> ofSize) {
        byte[] small = Trace.utf8("<r>" + ofSize.apply(SIZE / PARTS).repeat(PARTS / 5) + "</r>");
        byte[] large = Trace.utf8("<r>" + ofSize.apply(SIZE) + "</r>");
        // Fed a byte at a time, a fifth of the small parts cost enough to stand clear of the noise.
        long yardstick = 5 * cost(small, 1);

        assertThat(cost(large, 1)).as(name + " by bytes").isLessThan(ALLOWED * yardstick);
        assertThat(cost(large, large.length)).as(name + " whole").isLessThan(ALLOWED * yardstick);
    }

    /** On entering an external entity, the open elements need their lines, which lie before the last one asked for. */
    @Test
    void linesAreNotCountedAgainFromTheStartOfTheChunk() {
        String record = "<a><b/>&e;" + "x".repeat(2000) + "</a>";
        byte[] bytes = Trace.utf8("<!DOCTYPE r [<!ENTITY e SYSTEM 'e'>]><r>" + record.repeat(4000) + "</r>");
        long yardstick = Math.min(cost(bytes, 4096), cost(bytes, 4096));

        assertThat(cost(bytes, bytes.length)).isLessThan(ALLOWED / 4 * yardstick);
    }

    private static long cost(byte[] bytes, int chunk) {
        XmlOptions options = XmlOptions.defaults()
                .withLimit(XmlLimit.DEPTH, 2 * SIZE)
                .withLimit(XmlLimit.NAME_LENGTH, 5 * SIZE)
                .withResolver(request -> Optional.of(XmlInput.of(Trace.utf8("e"))));
        XmlHandler<long[]> asking = new XmlHandler<>() {
            @Override
            public Verdict other(XmlNode node, long[] sum) {
                sum[0] += MemoryTest.ask(node);
                return Verdict.CONTINUE;
            }
        };
        var parser = new XmlPushParser<>(options, asking, new long[1]);
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int at = 0; at < bytes.length; at += chunk) {
            parser.feed(bytes, at, Math.min(chunk, bytes.length - at));
        }
        assertThat(parser.end()).as("%s", parser.error()).isEqualTo(Status.DONE);
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
    }
}
