package dev.lockstep.xml;

import static dev.lockstep.xml.Trace.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as programs really save them. */
class SavedFilesTest {
    private static String textOf(byte[] document) throws IOException {
        var text = new StringBuilder();
        try (XmlReader reader = new XmlReader().open(XmlInput.of(document))) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                text.append(reader.kind() == XmlNode.Kind.TEXT ? reader.text().toString() : "");
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "gb2312, e946c2af, 镕炉",
        "gb2312, 803180, €1€",
        "gbk, 9439fc36, 😀",
        "Shift_JIS, 8740fbfc, ①髙",
        "euc-jp, ada1, ①",
        "euc-kr, 8c63, 똠",
        "big5, f9d6a3e1, 碁€",
        "tis-620, 80a1, €ก"
    })
    void anOldLabelMeansWhatWindowsWrites(String label, String hex, String text) throws IOException {
        byte[] start = utf8("<?xml version='1.0' encoding='" + label + "'?><t>");

        assertThat(textOf(Trace.join(start, HexFormat.of().parseHex(hex), utf8("</t>"))))
                .isEqualTo(text);
    }

    @Test
    void whatIsWrittenUnderAnOldLabelReadsBack() throws IOException {
        var bytes = new ByteArrayOutputStream();
        XmlWriter.to(bytes, Charset.forName("Shift_JIS")).element("t", "〜−¢①日").finish();

        assertThat(textOf(bytes.toByteArray())).isEqualTo("〜−¢①日");
    }

    @ParameterizedTest
    @CsvSource({
        "425a683931, bzip2",
        "fd377a585a0000, xz",
        "28b52ffd00, Zstandard",
        "504b030414, zip",
        "377abcaf271c, 7z"
    })
    void aPackedFileIsNamed(String hex, String format) throws IOException {
        byte[] bytes = HexFormat.of().parseHex(hex);

        assertThat(Trace.outcome(bytes)).contains(format, "unpack it first");
        assertThat(Trace.push(bytes, 1)).isEqualTo(Trace.pull(bytes));
    }

    @Test
    void paddingIsNamed() throws IOException {
        assertThat(Trace.outcome(utf8("<lamp/>\0"))).contains("NUL bytes follow the root");
        assertThat(Trace.outcome(utf8("<lamp></lamp>\r\n\0\0\0"))).contains("NUL bytes follow the root");
    }
}
