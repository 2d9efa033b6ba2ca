package dev.lockstep.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Status;
import dev.lockstep.Verdict;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.zip.GZIPOutputStream;

/** All that a parse shows, a line for each node and one for an error, so that two parses can be compared. */
final class Trace {
    private Trace() {}

    static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] join(byte[]... parts) {
        var joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    static InputStream trickle(byte[] bytes, int size) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(size, length));
            }
        };
    }

    static List<String> pull(byte[] bytes) throws IOException {
        return pull(XmlInput.of(bytes));
    }

    static List<String> pull(XmlInput input) throws IOException {
        return pull(new XmlReader(), input);
    }

    static List<String> pull(XmlReader reader, XmlInput input) throws IOException {
        return pull(reader, input, Trace::of);
    }

    static List<String> pull(XmlReader reader, XmlInput input, Function<XmlNode, String> describe) throws IOException {
        List<String> trace = new ArrayList<>();
        try (XmlReader open = reader.open(input)) {
            do {
                open.next();
                trace.add(describe.apply(open));
            } while (open.kind() != XmlNode.Kind.END_DOCUMENT);
        } catch (XmlException error) {
            trace.add(of(error));
        }
        return trace;
    }

    static XmlPushParser<List<String>> pusher(XmlOptions options, Verdict verdict) {
        return pusher(options, verdict, Trace::of);
    }

    static XmlPushParser<List<String>> pusher(XmlOptions options, Verdict verdict, Function<XmlNode, String> describe) {
        XmlHandler<List<String>> handler = new XmlHandler<>() {
            @Override
            public Verdict other(XmlNode node, List<String> trace) {
                trace.add(describe.apply(node));
                return verdict;
            }
        };
        return new XmlPushParser<>(options, handler, new ArrayList<>());
    }

    static List<String> push(byte[] bytes, int size) {
        return push(pusher(XmlOptions.defaults(), Verdict.CONTINUE), bytes, () -> size);
    }

    /** Each chunk lies among junk, and is overwritten as soon as it has been fed. */
    static List<String> push(XmlPushParser<List<String>> parser, byte[] bytes, IntSupplier sizes) {
        for (int at = 0; at < bytes.length; ) {
            int size = Math.min(sizes.getAsInt(), bytes.length - at);
            byte[] chunk = new byte[size + 12];
            Arrays.fill(chunk, (byte) '<');
            System.arraycopy(bytes, at, chunk, 3, size);
            Status status = parser.feed(chunk, 3, size);
            Arrays.fill(chunk, (byte) '&');
            // Some pauses are left standing, for the next feed to go on from.
            while (status == Status.YIELDED && size % 2 == 0) {
                status = parser.resume();
            }
            at += size;
        }
        Status status;
        do {
            status = parser.end();
        } while (status == Status.YIELDED);
        assertThat(status).isEqualTo(parser.error().isPresent() ? Status.FAILED : Status.DONE);
        parser.error().ifPresent(error -> parser.user().add(of(error)));
        return parser.user();
    }

    /** The last line of a parse, once it has proved the same when pushed a byte at a time. */
    static String outcome(XmlOptions options, byte[] bytes) throws IOException {
        List<String> whole = pull(new XmlReader(options), XmlInput.of(bytes));
        assertSame("a byte at a time", push(pusher(options, Verdict.CONTINUE), bytes, () -> 1), whole);
        return whole.get(whole.size() - 1);
    }

    static String outcome(byte[] bytes) throws IOException {
        return outcome(XmlOptions.defaults(), bytes);
    }

    static void assertSame(String what, List<String> actual, List<String> expected) {
        int first = Arrays.mismatch(actual.toArray(), expected.toArray());
        if (first >= 0) {
            assertThat(actual.stream().skip(first).findFirst())
                    .as("%s, node %d", what, first)
                    .isEqualTo(expected.stream().skip(first).findFirst());
        }
    }

    static String of(XmlException error) {
        return error.line() + ":" + error.column() + "@" + error.offset() + " ERROR " + error.reason();
    }

    static String of(XmlNode node) {
        var line = new StringBuilder(node.line() + ":" + node.column() + "@" + node.offset() + " " + node.kind());
        line.append(node.name().isEmpty() ? "" : " " + node.name());
        line.append(node.namespace().isEmpty() ? "" : " {" + node.namespace() + "}");
        for (int i = 0; i < node.declarationCount(); i++) {
            line.append(" xmlns:" + node.declaredPrefix(i) + "=" + node.declaredNamespace(i));
        }
        for (int i = 0; i < node.attributeCount(); i++) {
            line.append(" " + node.attributeName(i) + "=" + node.attributeValue(i));
        }
        line.append(node.text().isEmpty() ? "" : " [" + node.text() + "]");
        return line.append(node.textContinues() ? "..." : "").toString();
    }
}
