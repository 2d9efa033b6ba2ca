package dev.lockstep.xml;

import static dev.lockstep.xml.Trace.assertSame;
import static dev.lockstep.xml.Trace.utf8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Verdict;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Where the input is cut, and whether the parser pauses, changes no node, position or error. */
class ChunkingTest {
    private static final String BODY =
            "<!-- a - b\r\n--><?go on? \r?>\r\n<r xmlns='urn:r' xmlns:p=\"urn:p\" p:é='1\r\n&lt;&#x20ac;'"
                    + " b=\"\" xml:lang='de'>\r\r\nä€😀 ]] ]&amp;&#128512;<p:long-name-of-élément a='x' c = 'y\tz'/>"
                    + "<![CDATA[ ]] ]>\r\n]]]><e>t</e\n></r>\r\n<!--z-->";
    private static final String WITH_DTD =
            "<!DOCTYPE r SYSTEM 'none.dtd' [<!-- ]> --><!ENTITY é 'x<b k=\"&f;\"/>&#13;'>\r\n"
                    + "<!ENTITY f 'é'><!ATTLIST b d NMTOKENS ' 1  2 '>]><r a='&f;&gone;'>1&é;2&gone;3&f;</r>";
    private static final List<String> INSERTS = List.of(
            "<",
            ">",
            "&",
            ";",
            "]]>",
            "--",
            "\r",
            "\r\n",
            "'",
            "\"",
            "é",
            "😀",
            "\ufffe",
            "\0",
            ":",
            " ",
            "/",
            "&#0;",
            "<a>",
            "</r>",
            "<?xml ",
            "?>",
            " b='2'",
            "&nbsp;",
            "<![CDATA[",
            "<!DOCTYPE r>",
            "&é;");

    private final Random random = new Random(6);

    /** The parsers are reused, which shows too that nothing carries over from a document that failed. */
    private final class Parsers {
        private final XmlReader reader;
        private final XmlPushParser<List<String>> running;
        private final XmlPushParser<List<String>> pausing;

        Parsers(XmlOptions options) {
            reader = new XmlReader(options);
            running = Trace.pusher(options, Verdict.CONTINUE);
            pausing = Trace.pusher(options, Verdict.PAUSE);
        }

        /** Says whether the document is well-formed. */
        boolean compare(String what, byte[] bytes, String systemId) throws IOException {
            List<String> whole = Trace.pull(reader, XmlInput.of(bytes).withSystemId(systemId));
            running.reset(new ArrayList<>(), systemId, null);
            assertSame(what + " by bytes", Trace.push(running, bytes, () -> 1), whole);
            pausing.reset(new ArrayList<>(), systemId, null);
            int most = bytes.length > 10_000 ? 9000 : 60;
            assertSame(what + " paused", Trace.push(pausing, bytes, () -> 1 + random.nextInt(most)), whole);
            XmlInput stream = XmlInput.of(Trace.trickle(bytes, 2 + random.nextInt(most)));
            assertSame(what + " streamed", Trace.pull(reader, stream.withSystemId(systemId)), whole);
            return whole.get(whole.size() - 1).endsWith("END_DOCUMENT");
        }
    }

    @Test
    void samples() throws IOException {
        var parsers = new Parsers(XmlOptions.defaults());
        for (Path sample : SamplesTest.samples()) {
            assertThat(parsers.compare(sample.toString(), Files.readAllBytes(sample), "sample"))
                    .isTrue();
        }
    }

    @Test
    void conformanceSuite() throws IOException {
        Path suite = Outside.data("suites/xmlconf");
        var parsers = new Parsers(XmlOptions.defaults().withResolver(XmlResolver.filesUnder(suite)));
        List<String> rows = Files.readAllLines(suite.resolve("index.tsv"));
        assertThat(rows).hasSizeGreaterThan(1000);
        for (String row : rows.subList(1, rows.size())) {
            String[] columns = row.split("\t", -1);
            Path file = suite.resolve(columns[4]);
            parsers.compare(columns[0], Files.readAllBytes(file), file.toUri().toString());
        }
    }

    @Test
    void mutations() throws IOException {
        List<byte[]> seeds = List.of(
                utf8(BODY),
                utf8(WITH_DTD),
                utf8("\ufeff<?xml version='1.0' encoding='UTF-8'?>" + BODY),
                BODY.getBytes(UTF_16),
                ("<?xml version='1.0' encoding='UTF-16'?>" + WITH_DTD).getBytes(UTF_16LE),
                ("<?xml version='1.0' encoding='windows-1252'?>" + BODY).getBytes(ISO_8859_1),
                Trace.gzip(utf8(BODY)));
        XmlOptions tight = XmlOptions.defaults()
                .withLimit(XmlLimit.NAME_LENGTH, 24)
                .withLimit(XmlLimit.VALUE_LENGTH, 180)
                .withLimit(XmlLimit.ATTRIBUTES, 5)
                .withEntityBoundaries(true);
        List<Parsers> parsers =
                List.of(new Parsers(XmlOptions.defaults().withSkippedEntities(true)), new Parsers(tight));
        for (byte[] seed : seeds) {
            assertThat(parsers.get(0).compare("a seed", seed, "seed")).isTrue();
        }
        int rounds = Integer.getInteger("lockstep.xml.mutations", 4000);
        int wellFormed = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = seeds.get(round % seeds.size());
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                bytes = mutate(bytes);
            }
            wellFormed += parsers.get(round % 2).compare(new String(bytes, ISO_8859_1), bytes, "mutant") ? 1 : 0;
        }
        assertThat(wellFormed).isBetween(rounds / 50, rounds / 2);
    }

    @Test
    void longTextIsCutAtTheSamePlaces() throws IOException {
        var parsers = new Parsers(XmlOptions.defaults());
        for (String unit : List.of("x", "é", "a€", "😀b", "\r\n", "y&amp;", "]", "ab\r")) {
            String text = unit.repeat(70_000 / unit.length());
            byte[] bytes = utf8("<a>" + text + "<![CDATA[" + text + "]]></a>");
            assertThat(parsers.compare(unit, bytes, "long")).isTrue();
            assertThat(Trace.pull(bytes)).anyMatch(node -> node.endsWith("]..."));
        }
    }

    @Test
    void positionsCountLinesCharactersAndBytesOfTheSource() throws IOException {
        String xml = "\ufeff<a>\r\né😀<b/>\r<c/>\n</a>";

        assertThat(tags(Trace.pull(utf8(xml)))).containsExactly("1:1@3", "2:3@14", "3:1@19");
        assertThat(tags(Trace.pull(xml.getBytes(UTF_16LE)))).containsExactly("1:1@2", "2:3@18", "3:1@28");
        assertThat(tags(Trace.pull(xml.getBytes("UTF-32BE")))).containsExactly("1:1@4", "2:3@32", "3:1@52");
        assertThat(tags(Trace.pull(XmlInput.ofText(xml)))).containsExactly("1:1@1", "2:3@9", "3:1@14");
    }

    private static List<String> tags(List<String> trace) {
        return trace.stream()
                .filter(node -> node.contains("START_ELEMENT"))
                .map(node -> node.substring(0, node.indexOf(' ')))
                .toList();
    }

    private byte[] mutate(byte[] bytes) {
        int at = random.nextInt(bytes.length + 1);
        int kind = random.nextInt(8);
        byte[] inserted = kind < 4
                ? utf8(INSERTS.get(random.nextInt(INSERTS.size())))
                : kind == 4 ? new byte[] {(byte) random.nextInt(256)} : new byte[0];
        int next = kind == 7 ? bytes.length : Math.min(bytes.length, at + random.nextInt(3));
        return Trace.join(Arrays.copyOf(bytes, at), inserted, Arrays.copyOfRange(bytes, next, bytes.length));
    }
}
