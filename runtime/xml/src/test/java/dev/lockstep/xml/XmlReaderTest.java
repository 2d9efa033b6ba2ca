package dev.lockstep.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlReaderTest {
    private static XmlReader at(String element, String xml) throws IOException {
        XmlReader reader = new XmlReader().open(XmlInput.ofText(xml).withSystemId("file:/docs/a.xml"));
        XmlNode.Kind kind;
        do {
            kind = reader.next();
            assertThat(kind).isNotEqualTo(XmlNode.Kind.END_DOCUMENT);
        } while (kind != XmlNode.Kind.START_ELEMENT || !reader.name().equals(element));
        return reader;
    }

    /** The manual quotes this. */
    @Test
    void readsTitles(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("feed"), "<feed><title>A &amp; B</title><title/></feed>");
        List<String> titles = new ArrayList<>();

        try (XmlReader reader = new XmlReader().open(XmlInput.of(file))) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                if (reader.kind() == XmlNode.Kind.START_ELEMENT && reader.name().equals("title")) {
                    titles.add(reader.elementText());
                }
            }
        }

        assertThat(titles).containsExactly("A & B", "");
    }

    @Test
    void theCursorKnowsItsContext() throws IOException {
        XmlReader reader =
                at("p:b", "<a xmlns='u' xmlns:p='v' xml:lang='de' xml:base='x/'><p:b xml:base='y' p:k='1' k='2'/></a>");

        assertThat(List.of(reader.prefix(), reader.localName(), reader.namespace(), reader.language()))
                .containsExactly("p", "b", "v", "de");
        assertThat(reader.depth()).isOne();
        assertThat(reader.isEmptyElement()).isTrue();
        assertThat(reader.baseUri()).contains("file:/docs/x/y");
        assertThat(reader.attribute("v", "k")).contains("1");
        assertThat(reader.attribute("", "k")).contains("2");
        assertThat(reader.attribute("p:k")).contains("1");
        assertThat(reader.attribute("u", "k")).isEmpty();
        assertThat(reader.lookupNamespace("")).isEqualTo("u");
        assertThat(reader.lookupNamespace("q")).isNull();
        assertThat(reader.lookupPrefixes("v")).containsExactly("p");
    }

    @Test
    void skipsASubtreeAndFindsTheNextTag() throws IOException {
        XmlReader reader = at("b", "<a><b><b>x</b><b/></b> <!--c--><?d?><![CDATA[ ]]><e/>\n text</a>");
        reader.skipSubtree();
        assertThat(Trace.of(reader)).isEqualTo("1:19@18 END_ELEMENT b");
        assertThatIllegalStateException().isThrownBy(reader::skipSubtree);
        assertThat(reader.nextTag()).isEqualTo(XmlNode.Kind.START_ELEMENT);
        reader.skipSubtree();
        assertThat(reader.name()).isEqualTo("e");
        assertThatThrownBy(reader::nextTag).hasMessageEndingWith("expected a tag, but found text");
    }

    @Test
    void elementTextJoinsAllPieces() throws IOException {
        String text = "é".repeat(50_000);

        assertThat(at("a", "<a>" + text + "<!--c--><![CDATA[<]]>&gt;</a>").elementText())
                .isEqualTo(text + "<>");
        assertThatThrownBy(at("a", "<a>x<b/></a>")::elementText)
                .hasMessage("file:/docs/a.xml: line 1, column 5: expected only text in <a>, but found <b>");
    }

    @Test
    void anUnreadEntityIsNeverDropped() throws IOException {
        String xml = "<!DOCTYPE a SYSTEM 'a.dtd'><a> &nbsp;</a>";

        assertThatThrownBy(at("a", xml)::elementText).hasMessageContaining("&nbsp; is unknown");
        assertThatThrownBy(at("a", xml)::innerXml).hasMessageContaining("&nbsp; is unknown");
        assertThatThrownBy(at("a", xml)::nextTag).hasMessageContaining("&nbsp; is unknown");
    }

    @Test
    void markupStandsOnItsOwn() throws IOException {
        String xml = "<!DOCTYPE a [<!ENTITY e '<i/>'><!ATTLIST i d CDATA 'x'>]><a xmlns='u' xmlns:p='old'>"
                + "<b xmlns:p='v&amp;' k='\"&#10;&lt;'>]]&gt;&#13;<p:c xmlns=''><d/></p:c>&e;<![CDATA[<]]><!--c--><?p d?></b></a>";
        XmlReader reader = at("b", xml);

        assertThat(reader.outerXml())
                .isEqualTo("<b xmlns=\"u\" xmlns:p=\"v&amp;\" k=\"&quot;&#10;&lt;\">]]&gt;&#13;"
                        + "<p:c xmlns=\"\"><d/></p:c><i d=\"x\"/><![CDATA[<]]><!--c--><?p d?></b>");
        assertThat(reader.kind()).isEqualTo(XmlNode.Kind.END_ELEMENT);
        assertThat(at("b", xml).innerXml())
                .isEqualTo("]]&gt;&#13;<p:c xmlns=\"\" xmlns:p=\"v&amp;\"><d/></p:c>"
                        + "<i xmlns=\"u\" xmlns:p=\"v&amp;\" d=\"x\"/><![CDATA[<]]><!--c--><?p d?>");
        assertThat(at("a", "<a/>").outerXml()).isEqualTo("<a/>");
        assertThat(at("a", "<a/>").innerXml()).isEmpty();
    }

    @Test
    void aLongCdataSectionStaysOne() throws IOException {
        String xml = "<a><![CDATA[" + "x]]".repeat(40_000) + "]]></a>";

        assertThat(at("a", xml).outerXml()).isEqualTo(xml);
    }

    @Test
    void oneStringIsLimited() throws IOException {
        var reader = new XmlReader(XmlOptions.defaults().withLimit(XmlLimit.VALUE_LENGTH, 4));
        reader.open(XmlInput.ofText("<a>12345</a>")).next();

        assertThatThrownBy(reader::elementText).hasMessageContainingAll("more than 4 bytes of <a>", "VALUE_LENGTH");
    }

    @Test
    void anErrorStaysUntilTheNextDocument() throws IOException {
        var reader = new XmlReader(XmlOptions.defaults().withResolver(request -> {
            throw new IOException("unreadable");
        }));
        assertThatIllegalStateException().isThrownBy(reader::next);
        for (String xml : List.of("<a></b>", "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'>]><a>&e;</a>")) {
            reader.open(XmlInput.ofText(xml)).nextTag();
            Throwable first = catchThrowable(reader::next);
            assertThatThrownBy(reader::next).isSameAs(first);
        }
        reader.open(XmlInput.ofText("<a/>")).next();
        reader.skipSubtree();

        assertThat(List.of(reader.next(), reader.next())).containsOnly(XmlNode.Kind.END_DOCUMENT);
        reader.close();
        assertThatIllegalStateException().isThrownBy(reader::next);
    }
}
