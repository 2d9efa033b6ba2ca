package dev.lockstep.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lockstep.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class XmlWriterTest {
    private interface Calls {
        void on(XmlWriter xml) throws IOException;
    }

    private static String written(Calls calls) throws IOException {
        StringWriter out = new StringWriter();
        try (XmlWriter xml = XmlWriter.to(out)) {
            calls.on(xml);
        }
        return out.toString();
    }

    @Test
    void aCopiedPartKeepsTheNamespaceOfItsType() throws IOException {
        String document =
                "<a xmlns:i='http://www.w3.org/2001/XMLSchema-instance' xmlns:t='urn:t'><b i:type='t:Dog'/></a>";
        StringWriter text = new StringWriter();
        try (XmlReader reader = new XmlReader().open(XmlInput.of(document.getBytes(StandardCharsets.UTF_8)));
                XmlWriter xml = XmlWriter.to(text)) {
            reader.next();
            reader.next();
            xml.copy(reader).end();
        }
        assertThat(text)
                .hasToString(
                        "<b xmlns:t=\"urn:t\" xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\" i:type=\"t:Dog\"/>");
    }

    @Test
    void writesTheManualsExample() throws IOException {
        var out = new ByteArrayOutputStream();
        try (XmlWriter xml = XmlWriter.to(out).indent("  ").prefer("t", "urn:example:tides")) {
            xml.declaration();
            xml.start("http://www.topografix.com/GPX/1/1", "gpx").attribute("version", "1.1");
            xml.start("wpt").attribute("lat", "52.96").attribute("lon", "4.76");
            xml.element("name", "Fish & chips");
            xml.start("extensions").element("urn:example:tides", "range", "1.4").end();
            xml.end().end();
        }

        assertThat(out.toString(UTF_8)).isEqualTo("""
                <?xml version="1.0" encoding="UTF-8"?>
                <gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1">
                  <wpt lat="52.96" lon="4.76">
                    <name>Fish &amp; chips</name>
                    <extensions>
                      <t:range xmlns:t="urn:example:tides">1.4</t:range>
                    </extensions>
                  </wpt>
                </gpx>
                """);
    }

    @Test
    void choosesPrefixesThatDoNotClash() throws IOException {
        assertThat(written(xml -> xml.declare("p", "u:1")
                        .start("u:2", "p:a")
                        .attribute("u:3", "p:x", "")
                        .attribute("p:y", "")
                        .start("u:4", "b")
                        .attribute("u:4", "z", "")
                        .element("", "c", "")
                        .end()
                        .end()))
                .isEqualTo("<ns1:a xmlns:p=\"u:1\" xmlns:ns1=\"u:2\" xmlns:ns2=\"u:3\" ns2:x=\"\" p:y=\"\">"
                        + "<b xmlns=\"u:4\" xmlns:ns3=\"u:4\" ns3:z=\"\"><c xmlns=\"\"/></b></ns1:a>");
    }

    @Test
    void indentsNeitherMixedNorPreservedContent() throws IOException {
        assertThat(written(xml -> {
                    xml.indent(" ").start("a");
                    xml.start("p")
                            .start("b")
                            .element("i", "x")
                            .end()
                            .text("late")
                            .end();
                    xml.start("pre")
                            .attribute("xml:space", "preserve")
                            .element("b", "")
                            .end();
                    xml.comment("c").end();
                }))
                .isEqualTo(
                        "<a>\n <p><b><i>x</i></b>late</p>\n <pre xml:space=\"preserve\"><b/></pre>\n <!--c-->\n</a>\n");
    }

    @Test
    void textIsRefusedOnceIndentationIsSent() throws IOException {
        String out = written(xml -> {
            xml.indent(" ").start("a");
            for (int i = 0; i < 20; i++) {
                xml.start("p");
                for (int j = 0; j < 20_000; j++) {
                    xml.element("b", "");
                }
                xml.text("late").end();
            }
            assertThatIllegalStateException().isThrownBy(() -> xml.text("x")).withMessageContaining("mixed()");
            xml.end();
        });

        assertThat(out).isEqualTo("<a>" + ("\n <p>" + "<b/>".repeat(20_000) + "late</p>").repeat(20) + "\n</a>\n");
    }

    @Test
    void refusesWhatXmlCannotCarryAndWritesNoneOfIt() throws IOException {
        List<Map.Entry<String, Calls>> refused = List.of(
                Map.entry("not an XML name", xml -> xml.start("1a")),
                Map.entry("not an XML name", xml -> xml.attribute("a b", "")),
                Map.entry("not an XML name", xml -> xml.start("u:1", "a:b:c")),
                Map.entry("not declared", xml -> xml.start("p:a")),
                Map.entry("needs a namespace", xml -> xml.start("", "p:a")),
                Map.entry("reserved", xml -> xml.declare("xml", "u:1")),
                Map.entry("reserved", xml -> xml.instruction("XML", "")),
                Map.entry("declare()", xml -> xml.attribute("xmlns:p", "u:1")),
                Map.entry("U+0000, at index 2", xml -> xml.text("ab\0")),
                Map.entry("U+FFFE", xml -> xml.element("b", "\ufffe")),
                Map.entry("lone surrogate", xml -> xml.attribute("y", "a\ud83d")),
                Map.entry("lone surrogate", xml -> xml.cdata("\ude00a")),
                Map.entry("not UTF-8, at index 1", xml -> xml.text(Bytes.wrap("aé".getBytes(ISO_8859_1)))),
                Map.entry("'--'", xml -> xml.comment("a--b")),
                Map.entry("'--'", xml -> xml.comment("a-")),
                Map.entry("carriage return", xml -> xml.comment("a\r")),
                Map.entry("'?>'", xml -> xml.instruction("p", "?>")),
                Map.entry("already has", xml -> xml.attribute("u:1", "q:x", "")));

        assertThat(written(xml -> {
                    xml.start("a").attribute("u:1", "x", "");
                    refused.forEach(call -> assertThatIllegalArgumentException()
                            .isThrownBy(() -> call.getValue().on(xml))
                            .withMessageContaining(call.getKey()));
                    xml.attribute("y", "").end();
                }))
                .isEqualTo("<a xmlns:ns1=\"u:1\" ns1:x=\"\" y=\"\"/>");
    }

    @Test
    void refusesCallsOutOfOrder() {
        Map<String, Calls> refused = Map.of(
                "no root", xml -> xml.comment("c"),
                "<a> is not ended", xml -> xml.start("a"),
                "only one root", xml -> xml.element("a", "").start("b"),
                "No element is open", XmlWriter::end,
                "inside the root", xml -> xml.text("x"),
                "straight after", xml -> xml.start("a").text("x").attribute("b", ""),
                "must come first", xml -> xml.text("\n").declaration(),
                "one DOCTYPE", xml -> xml.start("a").doctype("a", "", ""),
                "needs a DTD", xml -> xml.start("a").entity("nbsp"));

        refused.forEach((reason, calls) -> assertThatIllegalStateException()
                .isThrownBy(() -> written(calls))
                .withMessageContaining(reason));
    }

    @Test
    void findsATwinAmongManyAttributes() throws IOException {
        XmlWriter xml = XmlWriter.to(new StringWriter()).start("a");
        for (int i = 0; i < 100_000; i++) {
            xml.attribute("a" + i, "");
        }

        assertThatIllegalArgumentException().isThrownBy(() -> xml.attribute("a99999", ""));
    }

    @Test
    void aSmallCharsetGetsReferencesWhereTheyCount() throws IOException {
        var out = new ByteArrayOutputStream();
        try (XmlWriter xml = XmlWriter.to(out, US_ASCII)) {
            xml.doctype("a", "-//X//Y", "a.dtd").start("a");
            assertThatIllegalArgumentException().isThrownBy(() -> xml.start("é"));
            assertThatIllegalArgumentException().isThrownBy(() -> xml.comment("é"));
            xml.text("😀").cdata("aé]]>").entity("e").end();
        }

        assertThat(out.toString(US_ASCII))
                .isEqualTo("<?xml version=\"1.0\" encoding=\"US-ASCII\"?><!DOCTYPE a PUBLIC \"-//X//Y\" \"a.dtd\">"
                        + "<a>&#128512;<![CDATA[a]]>&#233;<![CDATA[]]]]><![CDATA[>]]>&e;</a>");
        assertThatIllegalArgumentException().isThrownBy(() -> XmlWriter.to(out, Charset.forName("JIS_X0212-1990")));
    }
}
