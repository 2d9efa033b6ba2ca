package dev.lockstep.xml;

import static dev.lockstep.xml.Trace.assertSame;
import static dev.lockstep.xml.Trace.utf8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Verdict;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.input.Decoding;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Remembered markup changes no node, position or error. A new parser that is fed a byte at a time can recall nothing, so it
 * is the measure for parsers that have seen many documents like the one in hand.
 */
class RecallTest {
    private static final List<String> NAMES = List.of("a", "b", "p:a", "q:é", "a-name-of-more-than-three-words");
    private static final List<String> ATTRIBUTES = List.of(
            " x='%s'",
            " y=\"%s\"",
            "\r\n p:x = '%s'",
            " q:x='%s'",
            " xml:lang='%s'",
            " xml:base='d/'",
            " t=' 1  %s'",
            " xmlns='urn:1'",
            " xmlns='urn:2'",
            " xmlns=''",
            " xmlns:p='urn:q'",
            " xmlns:q=\"urn:'=\"",
            " xmlns:q='&n;'");
    private static final List<String> TEXTS = List.of(
            "word",
            "some longer plain text",
            " ",
            "\n  ",
            "\r\n\t",
            "\r",
            "é ü",
            "€😀",
            "\ud7ff\ue000\ufffd",
            "&lt;",
            "&amp;",
            "&quot;",
            "&#10;",
            "&#x20AC;",
            "&#000000065;",
            "&#x10ffff;",
            "&n;",
            ">",
            "]",
            "]x>",
            "-",
            "=");
    private static final List<String> OTHERS =
            List.of("<!-- %s -->", "<![CDATA[%s]]>", "<![CDATA[]]>", "<?p %s?>", "&inner;", "&outer;");
    private static final List<String> DTDS = List.of(
            "",
            "<!ATTLIST a t NMTOKENS #IMPLIED d CDATA 'é'><!ELEMENT b (a)*>",
            "<!ATTLIST b xmlns CDATA 'urn:d' xml:lang CDATA 'fi'><!ATTLIST p:a q:d CDATA '1' xml:lang CDATA 'sv'>");
    private static final List<byte[]> DAMAGE = Stream.of(
                    "<",
                    ">",
                    "&",
                    "]]>",
                    "--",
                    "'",
                    "\"",
                    "/",
                    "\0",
                    "\u000b",
                    " x=''",
                    "</a>",
                    "<1",
                    "</ ",
                    "<!x",
                    "&#0;",
                    "&#xfffe;",
                    "&#xd800;",
                    "&#x110000;",
                    "&#;",
                    "&#X41;",
                    "&lt\0;",
                    "&ltt;",
                    "\u00c0\u0080",
                    "\u00c3",
                    "\u00e0\u009f\u0080",
                    "\u00ed\u00a0\u0080",
                    "\u00ef\u00bf\u00be",
                    "\u00f0\u008f\u0080\u0080",
                    "\u00f4\u0090\u0080\u0080",
                    "\u0080",
                    "")
            .map(bytes -> bytes.getBytes(ISO_8859_1))
            .toList();

    private final Random random = new Random(Long.getLong("lockstep.seed", 19));

    /** Parsers that keep what they have learnt from one document to the next. */
    private final class Seasoned {
        private final XmlOptions options;
        private final XmlReader reader;
        private final XmlPushParser<List<String>> pausing;
        private final List<String> invalid = new ArrayList<>();

        Seasoned(XmlOptions plain) {
            String outer = "<a x='1'>text<b/>\r\n</a><b/><a x='2'>and enough after it</a>";
            options = plain.withValidityHandler(error -> invalid.add(Trace.of(error)))
                    .withResolver(request -> Optional.of(XmlInput.of(utf8(outer.repeat(2)))));
            reader = new XmlReader(options);
            pausing = pusher(Verdict.PAUSE);
        }

        /** Says whether the document is well-formed. */
        boolean compare(byte[] bytes) throws IOException {
            String what = new String(bytes, 0, Math.min(bytes.length, 4000), ISO_8859_1);
            List<String> expected = noted(Trace.push(pusher(Verdict.CONTINUE), bytes, () -> 1));
            assertSame(what, noted(pull(XmlInput.of(bytes))), expected);
            XmlInput stream = XmlInput.of(Trace.trickle(bytes, 30 + random.nextInt(400)));
            assertSame(what, noted(pull(stream)), expected);
            pausing.reset(new ArrayList<>());
            assertSame(what, noted(Trace.push(pausing, bytes, () -> 1 + random.nextInt(300))), expected);
            return expected.get(expected.size() - 1).endsWith("END_DOCUMENT");
        }

        private XmlPushParser<List<String>> pusher(Verdict verdict) {
            return Trace.pusher(options, verdict, RecallTest::describe);
        }

        private List<String> pull(XmlInput input) throws IOException {
            return Trace.pull(reader, input, RecallTest::describe);
        }

        private List<String> noted(List<String> trace) {
            trace.addAll(0, invalid);
            invalid.clear();
            return trace;
        }
    }

    @Test
    void randomDocumentsGoodAndDamaged() throws IOException {
        XmlOptions plain = XmlOptions.defaults();
        List<Seasoned> parsers = Stream.of(
                        plain,
                        plain.withNamespaces(false).withEntityBoundaries(true),
                        plain.withBlanksDropped(true),
                        plain.withCdataMerged(true).withBlanksDropped(true),
                        plain.withDtdValidation(true),
                        plain.withLimit(XmlLimit.DEPTH, 4).withLimit(XmlLimit.VALUE_LENGTH, 220),
                        plain.withLimit(XmlLimit.ENTITY_ALLOWANCE, 300).withLimit(XmlLimit.ENTITY_AMPLIFICATION, 1))
                .map(Seasoned::new)
                .toList();
        int rounds = Integer.getInteger("lockstep.count", 1400);
        int wellFormed = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = utf8(document());
            wellFormed += parsers.get(round % parsers.size()).compare(round % 3 == 0 ? bytes : damaged(bytes)) ? 1 : 0;
        }
        assertThat(wellFormed).isBetween(rounds / 10, rounds * 3 / 4);
    }

    @Test
    void aKnownDocumentMayEndAnywhere() throws IOException {
        var parsers = new Seasoned(XmlOptions.defaults());
        byte[] whole = utf8(
                "<?xml version='1.0'?>\r\n<root-with-a-name-that-is-long-enough xmlns='urn:1' first='é&lt;'>\r\n"
                        + "<a-name-of-more-than-three-words and-an-attribute='1' and-an-attribute-with-a-very-long-name=''>"
                        + "t&#x10ffff;<![CDATA[é]]><!--c--></a-name-of-more-than-three-words></root-with-a-name-that-is-long-enough>");
        for (int length = whole.length; length >= 0; length--) {
            assertThat(parsers.compare(Arrays.copyOf(whole, length))).isEqualTo(length == whole.length);
        }
    }

    @Test
    void textComesBeforeAFaultInTheNextNameAlsoIfBlanksAreDropped() throws IOException {
        var parsers = new Seasoned(XmlOptions.defaults().withBlanksDropped(true).withLimit(XmlLimit.NAME_LENGTH, 40));
        for (String before : List.of("text<", "text</", "\n<", "\n</", "<b>\n</")) {
            for (String name : List.of("n".repeat(39), "n".repeat(41) + ">")) {
                assertThat(parsers.compare(utf8("<r>" + "<a/>".repeat(20) + before + name)))
                        .isFalse();
            }
        }
    }

    @Test
    void damagedSamples() throws IOException {
        var parsers = new Seasoned(XmlOptions.defaults());
        for (Path sample : SamplesTest.samples()) {
            byte[] whole = Files.readAllBytes(sample);
            for (int round = 0; round < 20; round++) {
                parsers.compare(damaged(Arrays.copyOf(whole, Math.min(whole.length, 8000))));
            }
        }
    }

    @Test
    void textIsCutAtTheSamePlacesWhateverStandsAtTheCut() throws IOException {
        var parsers = new Seasoned(XmlOptions.defaults());
        for (String edge : List.of("\r\n", "&#x10ffff;", "😀", "</a><a>")) {
            for (int before = 32_768 - 30; before <= 32_768; before += 5) {
                String text = "x".repeat(before) + edge.repeat(20);
                assertThat(parsers.compare(utf8("<r><a/><a>" + text + "</a><a>&lt;" + text + "</a></r>")))
                        .isTrue();
            }
        }
    }

    @Test
    void namesThatAreForgottenMeanTheSameAfterwards() throws IOException {
        String repeated = "<p:k xmlns:z='urn:z' z:v='1'><z:in/></p:k><p:k xml:lang='l%d'/>";
        String body = IntStream.range(0, 20_000)
                .mapToObj(i -> ("<n%d><?t%d?>" + repeated + "</n%d>").formatted(i, i, i, i))
                .collect(Collectors.joining());

        assertThat(new Seasoned(XmlOptions.defaults()).compare(utf8("<r xmlns:p='urn:p'><p:o>" + body + "</p:o></r>")))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | <a x="1" y="&lt;é">text</a>
            '' | <a xmlns="urn:1"><b/></a><a xmlns="urn:2"><b/></a>
            '' | <p:a xmlns:p="urn:p" p:x="1" xml:lang="de"><!--c--><![CDATA[d]]></p:a>
            <!DOCTYPE r [<!ATTLIST a d NMTOKEN "v">]> | <a/><a d=" w "/>
            """)
    void repeatedTagsAreRecalled(String doctype, String record) throws IOException {
        var engine = new Engine(XmlOptions.defaults());
        engine.open(new Decoding().open(XmlInput.of(utf8(doctype + "<r>" + record.repeat(1000) + "</r>"))));
        int tokenized = 0;
        while (engine.advance() && engine.kind() != XmlNode.Kind.END_DOCUMENT) {
            tokenized += engine.kind() == XmlNode.Kind.START_ELEMENT && engine.shape() == null ? 1 : 0;
        }
        assertThat(tokenized).isBetween(2, 50);
    }

    @ParameterizedTest
    @CsvSource({"RecallingCursor, recallNext", "RecallingCursor, startTag", "TokenAssembler, next"})
    void theMainMethodsAreTooLongToBeInlined(String type, String method) {
        var listing = new StringWriter();
        String file = Engine.class.getResource(type + ".class").toString();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(listing), new PrintWriter(listing), "-p", "-c", file);

        int lastOffset = listing.toString()
                .lines()
                .dropWhile(line -> !line.contains("boolean " + method + "("))
                .takeWhile(line -> !line.isBlank())
                .filter(line -> line.matches(" +\\d+: [a-z].*"))
                .mapToInt(line ->
                        Integer.parseInt(line.substring(0, line.indexOf(':')).strip()))
                .max()
                .orElseThrow();
        assertThat(lastOffset).isGreaterThan(325);
    }

    private static String describe(XmlNode node) {
        List<Object> more =
                new ArrayList<>(List.of(node.depth(), node.isEmptyElement(), node.language(), node.baseUri()));
        more.addAll(Arrays.asList(node.localName(), node.prefix(), node.lookupNamespace("q")));
        for (int i = 0; i < node.attributeCount(); i++) {
            more.addAll(List.of(node.attributeNamespace(i), node.attributeType(i), node.isAttributeSpecified(i)));
        }
        return more + " " + Trace.of(node);
    }

    private String document() {
        // A few tags that come again and again, as in a real document.
        List<String> tags = Stream.generate(this::tag).limit(4).toList();
        String entities = "<!ENTITY n 'urn:n'><!ENTITY inner 'i<b/>&#13;'><!ENTITY outer SYSTEM 'o.xml'>";
        boolean hasDtd = random.nextBoolean();
        String body = content(tags, 3) + content(tags, 3);
        return pick(List.of("", "<?xml version='1.0'?>\r\n", "<?xml  version='1.0'\r\nstandalone='no' ?>", "\r \n"))
                + (hasDtd ? "<!DOCTYPE r [" + entities + pick(DTDS) + "]>" : "") + "<r xmlns:p='urn:p' xmlns:q='urn:q'>"
                + (hasDtd ? body : body.replaceAll("&(n|inner|outer);", "n"))
                + "</r>\n<!-- and enough after the root -->";
    }

    private String tag() {
        return pick(NAMES)
                + Stream.generate(() -> pick(ATTRIBUTES))
                        .limit(random.nextInt(3))
                        .distinct()
                        .collect(Collectors.joining())
                + pick(List.of("", "", " "));
    }

    private String content(List<String> tags, int depth) {
        StringBuilder xml = new StringBuilder();
        for (int count = depth == 0 ? 0 : 1 + random.nextInt(4); count > 0; count--) {
            String tag = pick(tags).formatted(text(), text());
            String endTag = "</" + tag.split("\\s")[0] + (random.nextInt(20) == 0 ? " >" : ">");
            xml.append(text())
                    .append(
                            switch (random.nextInt(6)) {
                                case 0 -> pick(OTHERS).formatted(text().replace("--", "-"));
                                case 1 -> "<" + tag + "/>";
                                default -> "<" + tag + ">" + content(tags, depth - 1) + text() + endTag;
                            });
        }
        return xml.toString();
    }

    private String text() {
        return Stream.generate(() -> pick(TEXTS)).limit(random.nextInt(4)).collect(Collectors.joining());
    }

    private byte[] damaged(byte[] bytes) {
        int at = random.nextInt(bytes.length);
        int next = Math.min(bytes.length, at + random.nextInt(2));
        return Trace.join(Arrays.copyOf(bytes, at), pick(DAMAGE), Arrays.copyOfRange(bytes, next, bytes.length));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
