package dev.lockstep.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.produce.Producer;
import dev.lockstep.xml.internal.produce.XmlSink;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProducedInputTest {
    /** Each node stems from a line of its own, the third from another file, and pieces have so many characters. */
    private static XmlInput inPieces(int size, String... nodes) {
        return RawInput.producedBy(() -> new Producer() {
                    private int node;
                    private int at;

                    @Override
                    public boolean produce(XmlSink piece) {
                        for (int i = 0; i < size && node < nodes.length; i++) {
                            if (at == 0) {
                                piece.from(new Origin.At(10L * (node + 1), 7, node, node == 2 ? "other" : null));
                            }
                            piece.markup(nodes[node].substring(at, ++at));
                            if (at == nodes[node].length()) {
                                piece.until(new Origin.At(10L * ++node + 1, 1, 0, null));
                                at = 0;
                            }
                        }
                        return node < nodes.length;
                    }
                })
                .withSystemId("main");
    }

    private static XmlReader open(XmlInput input) throws IOException {
        XmlReader reader = new XmlReader();
        reader.open(input);
        return reader;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 1000})
    void placesNodesInTheTrueSource(int size) throws IOException {
        List<String> places = new ArrayList<>();
        try (XmlReader reader = open(inPieces(size, "<a>", "é\nx", "<b\nc='d'>", "</b>", "<!--e-->", "</a>"))) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                places.add(reader.systemId().orElseThrow() + ":" + reader.line() + ":" + reader.column() + "@"
                        + reader.offset());
            }
        }
        assertThat(places.stream().distinct())
                .containsExactly(
                        "main:10:7@0", "main:20:7@1", "other:30:7@2", "main:40:7@3", "main:50:7@4", "main:60:7@5");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 1000})
    void placesErrorsThereToo(int size) throws IOException {
        try (XmlReader reader = open(inPieces(size, "<a>", "<b>", "</c>"))) {
            assertThatThrownBy(() -> drain(reader))
                    .hasMessageStartingWith("other: line 30, column 7: ")
                    .hasMessageContaining("opened on line 20");
        }
    }

    @Test
    void escapesAndClosesAndLeavesTheReaderFitForPlainXml() throws IOException {
        String awkward = "<&\"\t\r\n]]>🌊";
        AtomicInteger closed = new AtomicInteger();
        XmlInput input = RawInput.producedBy(() -> new Producer() {
            @Override
            public boolean produce(XmlSink piece) {
                piece.from(new Origin.At(9, 9, 9, "other"));
                piece.markup("<a b=\"")
                        .value(awkward)
                        .markup("\">")
                        .text(awkward)
                        .markup("</a>");
                return false;
            }

            @Override
            public void close() {
                closed.incrementAndGet();
            }
        });
        try (XmlReader reader = open(input)) {
            reader.next();
            assertThat(reader.attributeValue(0)).hasToString(awkward);
            reader.next();
            assertThat(reader.text()).hasToString(awkward);
            assertThat(reader.line()).isEqualTo(9);
            reader.open(XmlInput.ofText("<a/>"));
            reader.next();
            assertThat(reader.line()).isEqualTo(1);
            assertThat(reader.systemId()).isEmpty();
        }
        assertThat(closed).hasValue(1);
    }

    @Test
    void letsGoOfPlacesThatItHasPassed() throws IOException {
        List<WeakReference<Origin>> origins = new ArrayList<>();
        XmlInput endless = RawInput.producedBy(() -> piece -> {
            Origin origin = new Origin.At(origins.size() + 1L, 1, 0, null);
            piece.from(origin);
            piece.markup(origins.isEmpty() ? "<a>" : "<b/>");
            return origins.add(new WeakReference<>(origin));
        });
        try (XmlReader reader = open(endless)) {
            while (origins.size() < 100) {
                reader.next();
            }
            System.gc();
            assertThat(origins.subList(0, 90)).allMatch(origin -> origin.refersTo(null));
            assertThat(reader.line()).isEqualTo(100);
        }
    }

    private static void drain(XmlReader reader) throws IOException {
        while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
            assertThat(reader.line()).isPositive();
        }
    }
}
