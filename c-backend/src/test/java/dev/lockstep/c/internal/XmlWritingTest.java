package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.Bindings.SHORT;
import static dev.lockstep.c.internal.Bindings.STRING;
import static dev.lockstep.c.internal.Bindings.shape;
import static dev.lockstep.compiler.internal.value.Field.Count.LIST;
import static dev.lockstep.compiler.internal.value.Field.Count.ONE;
import static dev.lockstep.compiler.internal.value.Field.Count.OPTIONAL;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.xml.XmlMarkup;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.value.Scalar;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** What the C writer of a binding makes of good and bad records. The C side is {@code xml_writing.c}. */
class XmlWritingTest {
    private static final Bindings B = new Bindings("urn:main", 12, 3);
    private static final Bindings PLAIN = new Bindings("", 12, 3);
    private static final Bindings.Spelled COLOUR =
            Bindings.Spelled.enumeration("Colour", List.of("RED", "BLACK"), List.of("red", "b&w\t<1>"));

    private static final XmlBinding ALL = writable(B.of(
            "/d/list[@v='1&\"2']/r",
            Bindings.strict(shape(
                    "R",
                    B.value("guid", OPTIONAL, "guid", STRING),
                    B.value("id", ONE, "@id", new Scalar.Integral(new Storage.Int(8, true))),
                    B.value("name", ONE, "@name", STRING),
                    B.value("x", OPTIONAL, "at/a:x", Scalar.Plain.DOUBLE),
                    B.defaulted("colour", "c", COLOUR, "red"),
                    B.value("permanent", OPTIONAL, "guid/@permanent", Scalar.Plain.BOOLEAN),
                    B.value("next", OPTIONAL, "l[@rel='next']/@b:href", STRING),
                    B.value("previous", OPTIONAL, "l[@rel='previous']/@b:href", STRING),
                    B.value("y", OPTIONAL, "at/a:y", Scalar.Plain.FLOAT),
                    B.value("own", OPTIONAL, "at/text()", new Scalar.Integral(new Storage.Int(8, false))),
                    B.value("time", OPTIONAL, "at/@time", Bindings.INSTANT),
                    B.value("key", OPTIONAL, "@key", Scalar.Plain.UUID),
                    B.value("data", OPTIONAL, "data", Bindings.BASE64),
                    B.value("blobs", LIST, "more/blob", Bindings.HEX),
                    B.value("tags", LIST, "more/tags/tag/@k", STRING),
                    B.nested("parts", LIST, 1, "parts/note", "parts/gap"),
                    B.nested("end", OPTIONAL, 1, "more/last", "other/stop"),
                    B.nested("remark", OPTIONAL, 1, "note[@kind='remark']"))),
            shape("Note", B.value("text", ONE, "text()", STRING), B.value("lang", OPTIONAL, "@lang", STRING)),
            shape("Gap")));

    private static final XmlBinding ROOT = writable(PLAIN.of(
            "/a:settings",
            Shape.of(
                    "Settings",
                    List.of(
                            PLAIN.value("colour", ONE, "colour", COLOUR),
                            PLAIN.value("n", ONE, "b:n", SHORT),
                            PLAIN.value("words", LIST, "w", STRING)),
                    List.of(1, 2, 0),
                    false)));

    private static Workbench bench;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        String sources = Bindings.write(bench, ALL, "all", Plan.Shape.LOOP) + " "
                + bench.write(CBackend.generate(ROOT, "root", Plan.Shape.LOOP));
        try (InputStream in = Objects.requireNonNull(XmlWritingTest.class.getResourceAsStream("xml_writing.c"))) {
            bench.write("main.c", new String(in.readAllBytes(), UTF_8));
        }
        bench.tool("gcc", Workbench.sanitized() + "-o main main.c " + sources);
    }

    /** The program also reads each document back, writes it in pieces, and tries buffers of every size. */
    @Test
    void seededRecordsReadBackInCAndInTheJdk() throws Exception {
        String[] printed = bench.run("main", "seeded").split("\0", -1);
        DocumentBuilder parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
        assertThat(printed).hasSize(601);
        for (int i = 0; i < 600; i += 2) {
            NodeList records = parser.parse(new ByteArrayInputStream(printed[i].getBytes(ISO_8859_1)))
                    .getElementsByTagNameNS("urn:main", "r");
            StringBuilder found = new StringBuilder();
            for (int k = 0; k < records.getLength(); k++) {
                Element record = (Element) records.item(k);
                Node guid = record.getElementsByTagNameNS("urn:main", "guid").item(0);
                found.append(record.getAttribute("name") + "|" + (guid == null ? "" : guid.getTextContent()) + "|");
            }
            assertThat(found).hasToString(new String(printed[i + 1].getBytes(ISO_8859_1), UTF_8));
        }
    }

    @Test
    void anItemOfATextIsEscapedAndHasNoBlank() {
        assertThat(bench.run("main", "words").strip()).isEqualTo("&quot;&lt;a");
    }

    @Test
    void sharesElementsAndLeavesOutEmptyOnes() {
        assertThat(bench.run("main", "layout")).isEqualTo("""
                <?xml version="1.0" encoding="UTF-8"?><d xmlns:ns1="urn:b" xmlns="urn:main"><list v="1&amp;&quot;2">\
                <r id="0" name=""><c>red</c></r>\
                <r id="-9223372036854775808" name="&lt;&quot;&#9;&#10;&gt;"><guid permanent="false">a&amp;&#13;
                </guid><at>0<x xmlns="urn:a">1.5</x><y xmlns="urn:a">0</y></at><c>red</c><l rel="next" ns1:href=""/>\
                <parts><gap/><note lang="en"/></parts></r></list></d>""");
    }

    @Test
    void writesOneRootInTheDeclaredOrder() {
        assertThat(bench.run("main", "root")).isEqualTo("""
                <?xml version="1.0" encoding="UTF-8"?>\
                <settings xmlns:ns1="urn:b" xmlns="urn:a"><ns1:n>7</ns1:n><colour xmlns="">red</colour></settings>\
                COUNT 0\s
                COUNT 0\s
                """);
    }

    @Test
    void refusesWhatWouldNotReadBack() {
        assertThat(bench.run("main", "refusals")).isEqualTo("""
                LENGTH 1 R.name
                LENGTH 1 R.name
                TEXT 1 R.name
                COUNT 1 R.tags
                COUNT 1 R.parts
                LENGTH 1 R.blobs
                LENGTH 1 R.data
                VALUE 1 R.colour
                VALUE 1 R.parts
                VALUE 1 R.end
                VALUE 1 R.time
                TEXT 1 Note.text
                AMBIGUOUS 1 R.guid
                AMBIGUOUS 1 R.data
                """);
        assertThat(bench.run("main", "text")).isEqualTo("TEXT 1 R.name\n".repeat(17));
    }

    @ParameterizedTest
    @CsvSource({
        "gcc, -std=c99 -O3 -funsigned-char all.c",
        "clang++, -x c++ -fsyntax-only all.c",
        "clang, -std=c99 --target=msp430 -ffreestanding -fsyntax-only all.c"
    })
    void compilesCleanly(String compiler, String arguments) {
        assertThat(bench.tool(compiler, Workbench.STRICT + " -c " + arguments + " lockstep_xml_writer.c"))
                .isEmpty();
    }

    @Test
    void writesAlikeWhereAnIntHas16Bits(@TempDir Path folder) {
        Workbench avr = new Workbench(folder);
        avr.write(
                "p.c", Bindings.write(avr, ROOT, "root", Plan.Shape.LOOP).replaceAll("(\\S+) ?", "#include \"$1\"\n"));
        avr.write("p.h", "#include \"root.h\"\n");
        assertThat(Target.AVR.run(avr, """
                        static void run(void) {
                            static root_t r = {.n = -32768, .words = {"\\xf4\\x8f\\xbf\\xbf"}, .words_length = {4}, .words_count = 1};
                            static char text[200];
                            size_t length = root_write_record(text, sizeof text, &r).length;
                            r.words[0][1] = (char)0x90;
                            put(root_write_record(NULL, 0, &r).code == LOCKSTEP_XML_WRITE_BAD_TEXT ? '!' : '?');
                            for (size_t i = 0; i < length; i++) put(text[i] & 0x80 ? '#' : text[i]);
                            put('\\n');
                        }
                        """))
                .startsWith("!<settings ")
                .endsWith("><ns1:n>-32768</ns1:n><w xmlns=\"\">####</w><colour xmlns=\"\">red</colour></settings>\n");
    }

    @Test
    void declaresNeitherAnyNamespaceNorThatOfXml() {
        Bindings any = new Bindings(Name.ANY, 1, 1);
        XmlMarkup markup = new XmlMarkup(any.of("/gpx/wpt", shape("P", any.value("n", ONE, "n", SHORT))));
        assertThat(markup.qualified(new Name(XMLConstants.XML_NS_URI, "lang"))).isEqualTo("xml:lang");
        assertThat(markup.rootTag().text()).isEqualTo("gpx");
    }

    @Test
    void anUnwritableBindingSaysWhy() {
        CFiles files = CBackend.generate(Bindings.trackPoints(), "gpx", Plan.Shape.LOOP);
        assertThat(files.header()).contains("// This binding has no writer: only read here.");
        assertThat(files.header() + files.source()).doesNotContain("gpx_write");
    }

    @Test
    void aFirmwareThatOnlyReadsPaysNothing(@TempDir Path folder) {
        Workbench firmware = new Workbench(folder);
        XmlBinding readOnly =
                new XmlBinding(ALL.records(), ALL.shapes(), List.of(), Map.of(), Optional.of("only read"));
        String flags = "-mcpu=cortex-m3 -mthumb -Os -ffunction-sections -fdata-sections ";
        String shared =
                Bindings.write(firmware, readOnly, "all", Plan.Shape.LOOP).replace(" all.c", "");
        firmware.tool("arm-none-eabi-gcc", flags + "-c " + shared);
        String link = flags + "-nostartfiles -Wl,--gc-sections,-e,all_start,-u,all_feed,-u,all_end -o all.elf all.c "
                + shared.replace(".c", ".o");
        firmware.tool("arm-none-eabi-gcc", link.replace("lockstep_xml_writer.o", ""));
        String without = firmware.tool("arm-none-eabi-size", "all.elf");
        firmware.write(CBackend.generate(ALL, "all", Plan.Shape.LOOP));
        firmware.tool("arm-none-eabi-gcc", link);
        assertThat(firmware.tool("arm-none-eabi-size", "all.elf")).isEqualTo(without);
    }

    /** The binding claims the prefix that the writer would make up first. */
    private static XmlBinding writable(XmlBinding binding) {
        return new XmlBinding(binding.records(), binding.shapes(), List.of(), Map.of("urn:b", "ns1"), Optional.empty());
    }
}
