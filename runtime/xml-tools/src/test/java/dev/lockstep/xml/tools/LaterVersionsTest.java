package dev.lockstep.xml.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** XSLT 2.0 and 3.0, and the further ways out of a stylesheet that they have. */
class LaterVersionsTest {
    private static final XmlInput INVOICE =
            XmlInput.ofText("<i><l tax='A'>0.10</l><l tax='B'>5</l><l tax='A'>0.20</l></i>");

    @TempDir
    Path folder;

    private static XmlInput sheet(String version, String declarations, String body) {
        return XmlInput.ofText("<x:stylesheet version='" + version + "' xmlns:x='http://www.w3.org/1999/XSL/Transform'"
                + " xmlns:s='http://www.w3.org/2001/XMLSchema' xmlns:f='urn:f'><x:output method='text'/>" + declarations
                + "<x:template match='/'>\n" + body + "</x:template></x:stylesheet>");
    }

    private static String valueOf(String expression, XmlOptions options) throws IOException {
        return XmlStylesheet.compile(sheet("3.0", "", "<x:value-of select=\"" + expression + "\"/>"), options)
                .transform(INVOICE);
    }

    private static String valueOf(String expression) throws IOException {
        return valueOf(expression, XmlOptions.defaults());
    }

    @Test
    void groupsAndAddsDecimalsWithTypedParameters() throws IOException {
        XmlStylesheet totals = XmlStylesheet.compile(sheet(
                "2.0",
                "<x:param name='fixed' static='yes' select='1'/><x:param name='rate' as='s:decimal'/><x:param name='f:times' as='s:integer'/>"
                        + "<x:function name='f:total'><x:param name='l'/>"
                        + "<x:sequence select='sum($l/s:decimal(.)) * $rate * $f:times'/></x:function>",
                "<x:for-each-group select='//l' group-by='@tax'>"
                        + "<x:value-of select='lower-case(@tax), f:total(current-group())'/>;</x:for-each-group>"));

        assertThat(totals.parameters()).containsExactly("rate", "{urn:f}times");
        for (Object rate : List.of("0.5", 0.5)) {
            assertThat(totals.withParameter("rate", rate)
                            .withParameter("{urn:f}times", 2)
                            .transform(INVOICE))
                    .isEqualTo("a 0.3;b 5;");
        }
    }

    @Test
    void hasTheFunctionsAndNumbersOfItsVersion() throws IOException {
        assertThat(valueOf("number('2e6'), parse-json('[1,2]')?2, parse-xml('&lt;a>x&lt;/a>'),"
                        + " count(parse-xml-fragment('&lt;a/>&lt;b/>')/*)"))
                .isEqualTo("2.0E6 2 x 2");
    }

    @Test
    void placesAnErrorOfTheRun() {
        assertThatThrownBy(() -> valueOf("s:date(//l[1])"))
                .isInstanceOf(XmlException.class)
                .hasMessageStartingWith("line 2, column 1: ")
                .hasMessageContaining("0.10");
    }

    @Test
    void readsTextThroughTheResolver() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "é😀");
        XmlOptions options = XmlOptions.defaults().withResolver(XmlResolver.filesUnder(folder));

        assertThat(valueOf("unparsed-text('a.txt'), doc-available('no.xml'), unparsed-text-available('no')", options))
                .isEqualTo("é😀 false false");
    }

    @Test
    void opensNothingByItself() throws IOException {
        String file = Files.writeString(folder.resolve("a.xml"), "<a>secret</a>")
                .toUri()
                .toString();
        for (String expression : List.of(
                "doc('%s')",
                "unparsed-text('%s')",
                "unparsed-text-lines('%s')",
                "json-doc('%s')",
                "collection('" + folder.toUri() + "')",
                "uri-collection('" + folder.toUri() + "')",
                "Q{http://saxon.sf.net/}doc('%s', map{})",
                "transform(map{'stylesheet-location': '%s', 'source-node': .})?output",
                "function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'transform'), 1) => exactly-one() => count()",
                "parse-xml('&lt;!DOCTYPE a [&lt;!ENTITY e SYSTEM &quot;%s&quot;>]>&lt;a>&amp;e;&lt;/a>')")) {
            assertThatThrownBy(() -> valueOf(expression.replace("%s", file)), expression)
                    .isInstanceOf(XmlException.class)
                    .hasMessageNotContaining("secret");
        }
        for (String[] parts : new String[][] {
            {"", "<x:source-document href='%s'><x:value-of select='.'/></x:source-document>"},
            {"", "<x:evaluate xpath=\"'doc(''%s'')'\"/>"},
            {"", "<x:result-document href='%s'>overwritten</x:result-document>"},
            {"<x:variable name='v' static='yes' select=\"doc('%s')\"/>", "<x:value-of select='$v'/>"},
            {"<x:variable name='v' static='yes' select=\"unparsed-text('%s')\"/>", "<x:value-of select='$v'/>"}
        }) {
            XmlInput sheet = sheet("3.0", parts[0].replace("%s", file), parts[1].replace("%s", file));
            assertThatThrownBy(() -> XmlStylesheet.compile(sheet).transform(INVOICE), parts[0] + parts[1])
                    .isInstanceOf(XmlException.class);
        }
        assertThat(folder.resolve("a.xml")).hasContent("<a>secret</a>");
        assertThat(valueOf("environment-variable('PATH'), system-property('user.home')"))
                .isBlank();
    }
}
