package dev.lockstep.xml;

import static dev.lockstep.xml.Trace.utf8;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.lockstep.Status;
import dev.lockstep.Verdict;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.input.Decoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MemoryTest {
    private static final String RECORD = "<p:a xmlns:p='urn:p' p:b='1' c='x&amp;y' xml:lang='de'>é &lt;&#233;\r\n"
            + "<![CDATA[z]]><!--c--><?p d?><e f='g'/></p:a>";
    private static final String DOCUMENT = "<?xml version='1.0'?><r>" + RECORD.repeat(5000) + "</r>";

    /** Less than a byte for each ten nodes. Opening an input may cost a few small objects. */
    private static final int NEARLY_NOTHING = 2000;

    private interface Parse {
        void run() throws IOException;
    }

    static long ask(XmlNode node) {
        long sum = node.line() + node.column() + node.offset() + node.text().length();
        sum += node.localName().length()
                + node.namespace().length()
                + node.language().length();
        for (int i = 0; i < node.attributeCount(); i++) {
            sum += node.attributeValue(i).length() + node.attributeNamespace(i).length();
        }
        return sum;
    }

    private static long allocatedOnceWarm(Parse parse) throws IOException {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            parse.run();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }

    private static XmlPushParser<long[]> asking(Verdict verdict) {
        XmlHandler<long[]> handler = new XmlHandler<>() {
            @Override
            public Verdict other(XmlNode node, long[] sum) {
                sum[0] += ask(node);
                return verdict;
            }
        };
        return new XmlPushParser<>(handler, new long[1]);
    }

    @Test
    void pullingAllocatesNothingPerNode() throws IOException {
        var reader = new XmlReader();
        for (byte[] bytes : List.of(utf8(DOCUMENT), DOCUMENT.getBytes(UTF_16), Trace.gzip(utf8(DOCUMENT)))) {
            assertThat(allocatedOnceWarm(() -> drain(reader, XmlInput.of(bytes))))
                    .isLessThan(NEARLY_NOTHING);
            assertThat(allocatedOnceWarm(() -> drain(reader, XmlInput.of(new ByteArrayInputStream(bytes)))))
                    .isLessThan(NEARLY_NOTHING);
        }
    }

    @Test
    void entitiesAndDefaultsAllocateNothingPerUse() throws IOException {
        String dtd = "<!DOCTYPE r [<!ENTITY e 'x&f;'><!ENTITY f 'y'><!ATTLIST a d NMTOKEN 'v'>]><r>";
        byte[] few = utf8(dtd + "<a b='&e;'>&e;</a></r>");
        byte[] many = utf8(dtd + "<a b='&e;'>&e;</a>".repeat(20_000) + "</r>");
        var reader = new XmlReader();
        long forTheDtd = allocatedOnceWarm(() -> drain(reader, XmlInput.of(few)));

        assertThat(allocatedOnceWarm(() -> drain(reader, XmlInput.of(many)))).isLessThan(forTheDtd + NEARLY_NOTHING);
    }

    @Test
    void valuesThatLoseSpacesLeaveNothingBehind() throws IOException {
        String dtd = "<!DOCTYPE r [<!ATTLIST a d NMTOKEN #IMPLIED>]><r>";
        byte[] few = utf8(dtd + "<a d=' v '/>".repeat(500) + "</r>");
        byte[] many = utf8(dtd + "<a d=' v '/>".repeat(50_000) + "</r>");
        long forTheReader = allocatedOnceWarm(() -> drain(new XmlReader(), XmlInput.of(few)));

        assertThat(allocatedOnceWarm(() -> drain(new XmlReader(), XmlInput.of(many))))
                .isLessThan(forTheReader + NEARLY_NOTHING);
    }

    @Test
    void aPrefixInAValueIsNotKept() throws IOException {
        var engine = new Engine(XmlOptions.defaults());
        byte[] prefixes = utf8(MessagesTest.repeat(30_000, i -> "p" + (10_000 + i)));
        int[] at = {0};
        boolean[] bound = {false};

        assertThat(allocatedOnceWarm(() -> {
                    for (int i = 0; i < 10_000; i++, at[0] += 6) {
                        bound[0] |= engine.lookupNamespace(prefixes, at[0], at[0] + 6) != null;
                    }
                }))
                .isLessThan(NEARLY_NOTHING);
        assertThat(bound[0]).isFalse();
    }

    @Test
    void namesKeepNothingOfAnEarlierDocumentsDtd() throws IOException {
        String first = "<!DOCTYPE r [<!ATTLIST a d CDATA 'v'>]><r><a/><a/><a/></r>";
        var engine = new Engine(XmlOptions.defaults().withSequence(true));
        engine.open(new Decoding().open(XmlInput.of(utf8(first + "<s/>"))));
        engine.advance();
        var dtd = new WeakReference<>(engine.dtd());
        var attributes = new WeakReference<>(engine.dtd().attributesOf("a"));
        while (engine.kind() != XmlNode.Kind.END_DOCUMENT) {
            engine.advance();
        }

        assertCollected(dtd);
        assertCollected(attributes);
        Reference.reachabilityFence(engine);
    }

    private static void drain(XmlReader reader, XmlInput input) throws IOException {
        reader.open(input);
        while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
            ask(reader);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CONTINUE", "PAUSE"})
    void pushingAllocatesNothing(Verdict verdict) throws IOException {
        byte[] bytes = utf8(DOCUMENT);
        XmlPushParser<long[]> parser = asking(verdict);
        long allocated = allocatedOnceWarm(() -> {
            parser.reset();
            for (int at = 0; at < bytes.length; at += 37) {
                Status status = parser.feed(bytes, at, Math.min(37, bytes.length - at));
                while (status == Status.YIELDED) {
                    status = parser.resume();
                }
            }
            parser.end();
        });

        assertThat(parser.lastStatus()).isEqualTo(Status.DONE);
        assertThat(allocated).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aPushKeepsNoArray(Verdict verdict) {
        XmlPushParser<long[]> parser = asking(verdict);
        WeakReference<byte[]> array = feed(parser, "<r k='1' l='2'>" + RECORD + "<b c='d' nam");

        assertCollected(array);
        Reference.reachabilityFence(parser);
    }

    @Test
    void aClosedReaderKeepsNoArray() throws IOException {
        var reader = new XmlReader();
        WeakReference<byte[]> array = readSome(reader);
        reader.close();

        assertCollected(array);
        Reference.reachabilityFence(reader);
    }

    private static WeakReference<byte[]> feed(XmlPushParser<long[]> parser, String xml) {
        byte[] bytes = utf8(xml);
        parser.feed(bytes);
        return new WeakReference<>(bytes);
    }

    private static WeakReference<byte[]> readSome(XmlReader reader) throws IOException {
        byte[] bytes = utf8("<r k='1'>text<more/></r>");
        reader.open(XmlInput.of(bytes));
        for (int i = 0; i < 2; i++) {
            reader.next();
            ask(reader);
        }
        return new WeakReference<>(bytes);
    }

    private static void assertCollected(WeakReference<?> held) {
        for (int i = 0; i < 5 && !held.refersTo(null); i++) {
            System.gc();
        }
        assertThat(held.get()).isNull();
    }

    /** For 5 GB, run with {@code -Dlockstep.xml.megabytes=5120}. */
    @Test
    void aHugeDocumentStreamsThroughASmallHeap() throws IOException, InterruptedException {
        readInSmallHeap(HugeDocument.class, "200");
    }

    @Test
    void soDoesAMapThroughOneBinding() throws IOException, InterruptedException {
        readInSmallHeap(HugeMap.class, "64");
    }

    private static void readInSmallHeap(Class<?> main, String usualMegabytes) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String megabytes = System.getProperty("lockstep.xml.megabytes", usualMegabytes);
        String classPath = System.getProperty("java.class.path");
        Process child = new ProcessBuilder(java, "-Xmx32m", "-cp", classPath, main.getName(), megabytes)
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), UTF_8);

        assertThat(child.waitFor()).as(output).isZero();
        assertThat(output).contains("all was read");
    }
}
