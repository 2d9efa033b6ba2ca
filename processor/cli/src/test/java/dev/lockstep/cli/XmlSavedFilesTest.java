package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlSavedFilesTest extends XmlFixture {
    /** Each part is a stream of its own. */
    static byte[] packed(String format, String... parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        for (String part : parts) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
                out.write(part.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private String saved(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("saved"), bytes).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void readsACompressedFileWhole(String format) throws IOException {
        byte[] bytes = packed(format, "<p><b>1</b>", "<b>2</b></p>");

        assertThat(xml("", "--xpath", "sum(//b)", saved(bytes)).out()).isEqualTo("3\n");
        assertThat(HtmlCommandTest.html("", "--xpath", "sum(//b)", saved(bytes)).out())
                .isEqualTo("3\n");
        assertThat(xml("", "--format", saved(bytes)).out()).contains("<b>2</b>");

        Outcome cut = xml("", saved(Arrays.copyOf(bytes, bytes.length - 9)));
        assertThat(cut.status()).isEqualTo(1);
        assertThat(cut.err().lines()).singleElement().asString().doesNotContain("null");
        assertThat(xml("", saved(packed(format, "<a></b>"))).err().lines()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--format", "--recover --format", "--xinclude --format", "--xpath /job"})
    void keepsTheControlsOfXml11(String options) throws IOException {
        String file = saved("<?xml version='1.1'?><job>&#x1b;[1m\u0085</job>".getBytes(UTF_8));
        Outcome outcome = xml("", (options + " " + file).split(" ", -1));

        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).contains("<job>&#27;[1m\n</job>").doesNotContain("1.0");
    }

    @Test
    void recoveryReadsAnOldLabelAsTheParserDoes() throws IOException {
        String file = saved("<?xml version='1.0' encoding='gb2312'?><t>镕炉".getBytes(Charset.forName("GBK")));

        assertThat(xml("", "--recover", "--xpath", "string(/t)", file).out()).isEqualTo("镕炉\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<a>&#27;</a>", "<a b='&#27;'/>"})
    void writesNoControlIntoXml10(String root) throws IOException {
        String document = "<?xml version='1.1'?>" + root;
        String copy = saved(("<xsl:transform version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
                        + "<xsl:template match='/'><xsl:copy-of select='.'/></xsl:template></xsl:transform>")
                .getBytes(UTF_8));

        assertThat(xml(document, "--canonical").err()).contains("Canonical XML is XML 1.0", "U+001B");
        assertThat(xml(document, "--xslt", copy).err()).contains("U+001B", "xsl:output version=\"1.1\"");
        assertThat(xml(document, "--xslt", copy, "--format").out()).contains("version=\"1.1\"", "&#27;");
    }

    @Test
    void anUndeclaredPrefixIsLeftOutOrRefused() {
        String document = "<?xml version='1.1'?><a xmlns:p='urn:p'><b xmlns:p=''/></a>";

        assertThat(xml(document, "--xpath", "/a | //b").out()).isEqualTo("<a xmlns:p=\"urn:p\"><b/></a>\n<b/>\n");
        assertThat(xml(document, "--canonical").err()).contains("cannot undeclare the prefix 'p'");
    }
}
