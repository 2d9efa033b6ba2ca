package dev.lockstep.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlEntitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a &amp;amp; <b> | a &amp; <b> | a &amp; <b>
            ?a=1&copy=2     | ?a=1©=2     | ?a=1&copy=2
            &notit; &notin; | ¬it; ∉      | &notit; ∉
            &#x80;&#128512  | €😀         | €😀
            &#; &x; &é&     | &#; &x; &é& | &#; &x; &é&
            &#99999999999;  | \uFFFD      | \uFFFD
            """)
    void decodesAsTheTokenizerDoes(String text, String inContent, String inAttribute) {
        assertThat(HtmlEntities.decode(text)).isEqualTo(inContent);
        assertThat(HtmlEntities.decodeAttribute(text)).isEqualTo(inAttribute);
    }

    @Test
    void encodes() {
        assertThat(HtmlEntities.encode("<a b='é\"'>&\r")).isEqualTo("&lt;a b=&#39;é&quot;&#39;&gt;&amp;&#13;");
        assertThat(HtmlEntities.encodeToAscii("é©😀")).isEqualTo("&eacute;&copy;&#x1F600;");
    }

    @Test
    void decodingUndoesEncoding() {
        StringBuilder all = new StringBuilder();
        for (int code = 0; code < 0x3100; code++) {
            all.appendCodePoint(code);
        }
        assertThat(HtmlEntities.decode(HtmlEntities.encodeToAscii(all))).isEqualTo(all.toString());
    }

    @Test
    void looksUpWholeNamesOnly() {
        assertThat(HtmlEntities.named("nGt")).contains("\u226B\u20D2");
        assertThat(HtmlEntities.named("notit")).isEmpty();
        assertThat(HtmlEntities.named("")).isEmpty();
    }
}
