package dev.lockstep.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link HtmlFormat#FILE} writes means the same when it is parsed. */
class ReadingBackTest {
    private static final String HTML_4 = "<!DOCTYPE html PUBLIC '-//W3C//DTD HTML 4.01 Transitional//EN'";

    private final HtmlParser parser = new HtmlParser();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<pre>\n\na</pre><listing>\n\n</listing><textarea>\n\nb</textarea><pre>\nc</pre><svg><textarea>\nd",
                "<p title='a&#13;'>b&#13;c",
                "<div><plaintext>a</b>",
                HTML_4 + "><p><table>",
                HTML_4 + " 'a\"b'><p><table>",
                "<!DOCTYPE html SYSTEM 'about:legacy-compat'><meta charset=UTF8><meta content='charset=koi8-r'>"
            })
    void theTreeIsTheSame(String source) throws IOException {
        HtmlDocument page = parser.parse(source);
        assertThat(HtmlFormat.TREE.format(again(page))).isEqualTo(HtmlFormat.TREE.format(page));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<meta charset=nonsense><meta charset=koi8-r><meta charset=latin1>",
                "<meta content='text/html; Charset = \"sjis\"' http-equiv=Content-Type>",
                "<template><meta charset=koi8-r></template>",
                "<?xml version='1.0' encoding='koi8-r'?>"
            })
    void theEncodingIsUtf8(String start) throws IOException {
        assertThat(again(parser.parse(start + "é")).text()).isEqualTo("é");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``  ; QUIRKS
            ''  ; QUIRKS
            'a' ; LIMITED_QUIRKS
            """)
    void anEmptySystemIdentifierCountsAsMissing(String id, HtmlDocument.QuirksMode mode) throws IOException {
        HtmlDocument page = parser.parse(HTML_4 + " " + id + ">");
        assertThat(page.quirksMode()).isEqualTo(mode);
        assertThat(again(page).quirksMode()).isEqualTo(mode);
    }

    private HtmlDocument again(HtmlDocument page) throws IOException {
        return parser.parse(HtmlInput.of(HtmlFormat.FILE.format(page).getBytes(UTF_8)));
    }
}
