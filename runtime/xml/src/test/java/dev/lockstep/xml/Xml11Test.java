package dev.lockstep.xml;

import static dev.lockstep.xml.Trace.utf8;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Xml11Test {
    private static final String DECLARATION = "<?xml version=\"1.1\"?>";

    /** The document as the writer copies it. */
    private static String copy(XmlOptions options, XmlInput input) throws IOException {
        var text = new StringWriter();
        try (XmlReader reader = new XmlReader(options).open(input);
                XmlWriter writer = XmlWriter.to(text)) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                if (reader.kind() != XmlNode.Kind.DOCTYPE) {
                    writer.copy(reader);
                }
            }
        }
        return text.toString();
    }

    private static String spelt(String document) {
        return document.replace("{NEL}", "\u0085").replace("{LS}", "\u2028").translateEscapes();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<a b='&#1;'>&#x1b;[1m</a> | <a b=\"&#1;\">&#27;[1m</a>",
                "<!DOCTYPE a [<!ENTITY e '&#7;'><!ATTLIST a d CDATA '&#8;'>]><a c='&e;'>&e;</a> | <a c=\"&#7;\" d=\"&#8;\">&#7;</a>",
                "<a>1{NEL}2\\r{NEL}3{LS}4\\r{LS}5</a> | <a>1\\n2\\n3\\n4\\n\\n5</a>",
                "<a{NEL}b='x{LS}y'/> | <a b=\"x y\"/>",
                "<a>&#x85;&#x2028;&#x7f;é—</a> | <a>&#133;&#8232;&#127;é—</a>",
                "<a xmlns:p='u'><b xmlns:p=''/><p:c/></a> | <a xmlns:p=\"u\"><b/><p:c/></a>"
            })
    void readsAndCopiesWhatVersion11Adds(String document, String copied) throws IOException {
        String text = "<?xml  version = '1.1'?>" + spelt(document);
        for (XmlInput input :
                List.of(XmlInput.of(utf8(text)), XmlInput.of(text.getBytes(UTF_16)), XmlInput.ofText(text))) {
            assertThat(copy(XmlOptions.defaults(), input)).isEqualTo(DECLARATION + spelt(copied));
        }
        for (int size = 1; size < 6; size++) {
            assertThat(Trace.push(utf8(text), size)).isEqualTo(Trace.pull(utf8(text)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.0 | <a>&#27;</a> | U+001B, which XML 1.0 does not allow",
                "1.0 | <!DOCTYPE a [<!ENTITY e '&#7;'>]><a/> | U+0007, which XML 1.0 does not allow",
                "1.1 | <a>&#0;</a> | U+0000, which XML 1.1 does not allow",
                "1.1 | <a>\\33</a> | only as a reference; write &#27;",
                "1.1 | <a>\\206</a> | only as a reference; write &#134;",
                "1.1 | <a xmlns:p='u'><b xmlns:p=''><p:c/></b></a> | the prefix of 'p:c' is not declared"
            })
    void refusesWhatItsVersionLacks(String version, String document, String reason) throws IOException {
        assertThat(Trace.outcome(utf8("<?xml version='" + version + "'?>" + spelt(document))))
                .contains(reason);
    }

    @Test
    void positionsCountTheNewLineEnds() {
        String before = DECLARATION + spelt("<a>{NEL}{LS}\\r{LS}\\r{NEL}é");

        assertThatThrownBy(() -> copy(XmlOptions.defaults(), XmlInput.of(utf8(before + "\u0001</a>"))))
                .satisfies(thrown -> assertThat((XmlException) thrown)
                        .extracting(XmlException::line, XmlException::column, XmlException::offset)
                        .containsExactly(6L, 2L, (long) utf8(before).length));
    }

    @Test
    void anEntityFollowsItsDocument() throws IOException {
        XmlOptions options = XmlOptions.defaults().withResolver(request -> Optional.of(XmlInput.of(utf8("x\u0085y"))));
        String rest = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'>]><a>&e;</a>";

        assertThat(copy(options, XmlInput.ofText(DECLARATION + rest))).endsWith("<a>x\ny</a>");
        assertThat(copy(options, XmlInput.ofText(rest))).endsWith("<a>x\u0085y</a>");
    }

    @Test
    void aReaderTakesNothingOverToVersion10() throws IOException {
        String document = "<a>" + "<b xmlns:p=''/>".repeat(50) + "</a>";
        var reader = new XmlReader();

        assertThat(Trace.pull(reader, XmlInput.of(utf8(DECLARATION + document))))
                .last()
                .asString()
                .contains("END_DOCUMENT");
        assertThat(Trace.pull(reader, XmlInput.of(utf8(document))))
                .last()
                .asString()
                .contains("cannot undeclare");
        assertThat(Trace.outcome(XmlOptions.defaults().withSequence(true), utf8("<a/>" + DECLARATION + "<a/>")))
                .contains("one version");
    }
}
