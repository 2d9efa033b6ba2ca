package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.utf8;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.lockstep.Bytes;
import dev.lockstep.Status;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlRecordParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BindingInputsTest {
    private static final String NODE = """
            <node id='%1$d' lat='51.%1$d' user='é&amp;%1$d' at='2024-01-01T00:00:00Z' kind='WAY'><tag k='a'>1000</tag>
            <skipped a='b'><c>d</c></skipped><note>x&lt;y</note><tag k='bc'>2000</tag><main k='m'>3</main></node>""";

    private static String osm(int nodes) {
        return IntStream.range(0, nodes).mapToObj(NODE::formatted).collect(Collectors.joining("", "<osm>", "</osm>"));
    }

    @Test
    void everyInputGivesTheSameRecords(@TempDir Path folder) throws IOException {
        String xml = osm(1000);
        List<Bound.Node> nodes = BoundNodeXml.readAll(utf8(xml));
        assertThat(nodes)
                .hasSize(1000)
                .last()
                .hasToString("Node[at=2024-01-01T00:00:00Z, id=999, kind=Optional[WAY], latitude=51.999, "
                        + "main=Optional[Tag[key=m, value=3]], notes=[x<y], "
                        + "tags=[Tag[key=a, value=1000], Tag[key=bc, value=2000]], user=é&999]");
        Path file = Files.writeString(folder.resolve("nodes.osm"), xml, UTF_16);
        assertThat(BoundNodeXml.readAll(file)).isEqualTo(nodes);
        assertThat(BoundNodeXml.readAll(new ByteArrayInputStream(utf8(xml)))).isEqualTo(nodes);
        assertThat(BoundNodeXml.readAll(XmlInput.ofText(xml))).isEqualTo(nodes);
        try (Stream<Bound.Node> stream = BoundNodeXml.stream(file)) {
            assertThat(stream.parallel().toList()).isEqualTo(nodes);
        }
    }

    @Test
    void whatForEachGivesCanBeKept() throws IOException {
        byte[] xml = utf8("<osm>" + NODE.formatted(0) + NODE.formatted(1).replace("1000", "7") + "</osm>");
        List<Bound.Node> nodes = new ArrayList<>();
        List<List<Bound.Tag>> tags = new ArrayList<>();
        BoundNodeXml.forEach(xml, nodes::add);
        BoundNodeXml.forEach(xml, node -> tags.add(node.tags()));
        assertThat(nodes).extracting(Bound.Node::id).containsExactly(0L, 1L);
        assertThat(nodes).isEqualTo(BoundNodeXml.readAll(xml));
        assertThat(tags)
                .isEqualTo(nodes.stream().map(Bound.Node::tags).toList())
                .doesNotHaveDuplicates();
    }

    @Test
    void aViewParserShowsEachRecordInOneObject() throws IOException {
        List<Bound.Node> views = new ArrayList<>();
        List<Bound.Node> copies = new ArrayList<>();
        BoundNodeXml.viewParser(view -> {
                    views.add(view);
                    copies.add(BoundNodeXml.copyOf(view));
                })
                .feed(utf8(osm(2)));
        assertThat(copies).isEqualTo(BoundNodeXml.readAll(utf8(osm(2))));
        assertThat(views.get(0)).isSameAs(views.get(1));
    }

    @Test
    void aPushParserGivesTheSameAtEveryChunkSize() throws IOException {
        byte[] xml = utf8(osm(3));
        List<Bound.Node> pushed = new ArrayList<>();
        XmlRecordParser parser = BoundNodeXml.parser(pushed::add);
        for (int size = 1; size <= xml.length; size++) {
            parser.feed(xml, 0, size - 1);
            parser.reset();
            pushed.clear();
            for (int at = 0; at < xml.length; at += size) {
                byte[] chunk = Arrays.copyOfRange(xml, at, Math.min(xml.length, at + size));
                ByteBuffer buffer = ByteBuffer.wrap(chunk);
                assertThat(parser.feed(size % 2 == 0 ? buffer : buffer.asReadOnlyBuffer()))
                        .isEqualTo(Status.NEED_MORE);
                Arrays.fill(chunk, (byte) 0);
            }
            assertThat(pushed).isEqualTo(BoundNodeXml.readAll(xml));
            assertThat(parser.end()).isEqualTo(Status.DONE);
            assertThat(parser.offset()).isEqualTo(xml.length);
            parser.reset();
        }
    }

    @Test
    void aCallbacksExceptionIsNotTakenForTheDocuments() {
        var own = new XmlException("from another document", null, 1, 1, 0);
        XmlRecordParser parser = BoundNodeXml.parser(view -> {
            throw own;
        });
        assertThatThrownBy(() -> parser.feed(utf8(osm(1)))).isSameAs(own);
        assertThatIllegalStateException().isThrownBy(parser::end);
        parser.reset();
        parser.feed(utf8(osm(0)));
        assertThat(parser.end()).isEqualTo(Status.DONE);
    }

    @Test
    void aStreamReadsOnDemandAndNotAfterItIsClosed() throws IOException {
        var in = new ByteArrayInputStream(utf8(osm(5000)));
        Iterator<Bound.Node> nodes;
        try (Stream<Bound.Node> stream = BoundNodeXml.stream(in)) {
            nodes = stream.iterator();
            assertThat(nodes.next().id()).isZero();
            assertThat(BoundNodeXml.readAll(utf8(osm(7)))).hasSize(7);
            assertThat(nodes.next().id()).isOne();
        }
        assertThat(in.available()).isGreaterThan(500_000);
        assertThatIllegalStateException().isThrownBy(nodes::hasNext);
    }

    @Test
    void callsMayNestAndRunInParallel() throws IOException {
        List<Long> seen = new ArrayList<>();
        BoundNodeXml.forEachView(utf8(osm(3)), view -> {
            assertThat(IntStream.range(0, 40)
                            .parallel()
                            .map(BindingInputsTest::countRead)
                            .sum())
                    .isEqualTo(780);
            seen.add(view.id());
        });
        assertThat(seen).containsExactly(0L, 1L, 2L);
    }

    private static int countRead(int nodes) {
        try {
            assertThatThrownBy(() -> BoundNodeXml.readAll(utf8("<osm><skipped><a>")))
                    .isInstanceOf(XmlException.class);
            return BoundNodeXml.readAll(utf8(osm(nodes))).size();
        } catch (IOException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private static final class Sum implements Consumer<Bound.Node> {
        private long total;

        @Override
        public void accept(Bound.Node node) {
            total += (long) node.latitude() + node.kind().orElseThrow().name().length();
            total += node.main().orElseThrow().value();
            for (Bound.Tag tag : node.tags()) {
                total += tag.value() + tag.key().length();
            }
            for (Bytes note : node.notes()) {
                total += note.length();
            }
        }
    }

    /** Too few rounds for the optimizing compiler to hide an allocation in the first. */
    @Test
    void forEachViewAllocatesNothingForARecord() throws IOException {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] xml = utf8(osm(5000));
        BoundNodeXml.forEachView(new ByteArrayInputStream(utf8(osm(1))), new Sum());
        Sum sum = new Sum();
        long[] allocated = new long[2];
        BoundNodeXml.forEachView(new ByteArrayInputStream(xml), node -> {
            sum.accept(node);
            if (node.id() == 1000 || node.id() == 4999) {
                allocated[node.id() == 1000 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes();
            }
        });
        assertThat(sum.total).isEqualTo(5000L * (51 + 3 + 3 + 3003 + 3));
        assertThat(allocated[1] - allocated[0]).isLessThan(4000);
    }

    @XmlBinding("/d/g/e")
    interface Grouped {
        @At("../../@n")
        int far();

        @At("../t")
        List<Bytes> near();
    }

    @Test
    void norForWhatItsAncestorsLend() throws IOException {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] xml = utf8("<d n='1'>" + "<g><t>a</t><t>bc</t><e/><e/><e/></g>".repeat(2000) + "</d>");
        long[] total = new long[1];
        long[] allocated = new long[2];
        BindingInputsTestGroupedXml.forEachView(xml, grouped -> {
            total[0] += grouped.far();
            for (Bytes text : grouped.near()) {
                total[0] += text.length();
            }
            allocated[total[0] <= 4000 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes();
        });
        assertThat(total[0]).isEqualTo(4 * 6000);
        assertThat(allocated[1] - allocated[0]).isLessThan(4000);
    }
}
