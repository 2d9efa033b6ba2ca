package dev.lockstep.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlLinksTest {
    private static final String ADDRESS = "http://h/a/b?q#f";

    private final HtmlParser parser = new HtmlParser();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``                          ; http://h/a/b?q
            ?r                          ; http://h/a/b?r
            `#g h`                      ; http://h/a/b?q#g%20h
            ` c\td e?é' `               ; http://h/a/cd%20e?%C3%A9%27
            ../../%2e%2E/c/.            ; http://h/c/
            \\c\\d?\\                   ; http://h/c/d?\\
            http:c                      ; http://h/a/c
            HTTPS:X:0443                ; https://x/
            ///u@v:p@x:8/%zz            ; http://u%40v:p@x:8/%zz
            //Faß.de                    ; http://xn--fa-hia.de/
            //日本語。ＪＰ              ; http://xn--wgv71a119e.jp/
            //0xC0.0.01001              ; http://192.0.2.1/
            //[2001:DB8:0:0:1::1.2.3.4] ; http://[2001:db8::1:0:102:304]/
            mailto:a b@é                ; mailto:a b@%C3%A9
            file:c|/../d                ; file:///c:/d
            //a b                       ;
            //x:65536                   ;
            //1.2.3.256                 ;
            //[1::2::3]                 ;
            https://                    ;
            """)
    void resolvesAsTheUrlStandardSays(String link, String absolute) {
        assertThat(HtmlLinks.of(parser.parse("<p>"), ADDRESS).resolve(link).orElse(null))
                .isEqualTo(absolute);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <base target=t><base href=/x/><base href=/y/>  ; http://h/x/c
            <base href=//[><base href=/y/>                 ; http://h/a/c
            <base href=javascript:/x/>                     ; http://h/a/c
            <template><base href=/x/></template>           ; http://h/a/c
            <svg><base href=/x/></base></svg>              ; http://h/a/c
            """)
    void takesTheFirstBase(String start, String absolute) {
        HtmlDocument page = parser.parse(start + "<a href=c>");
        assertThat(HtmlLinks.of(page, ADDRESS).resolve(page.selectFirst("a").orElseThrow(), "href"))
                .contains(absolute);
    }

    @Test
    void aRelativeLinkNeedsAnAddressOrAnAbsoluteBase() {
        assertThat(HtmlLinks.of(parser.parse("<base href=/x/>")).resolve("c")).isEmpty();
        assertThat(HtmlLinks.of(parser.parse("<base href=http://x>")).base()).contains("http://x/");
        assertThatThrownBy(() -> HtmlLinks.of(parser.parse(""), "a.html")).hasMessageContaining("not an absolute URL");
    }

    @Test
    void aQueryIsInTheEncodingOfThePage() throws IOException {
        HtmlDocument page = parser.parse(HtmlInput.of("<meta charset=latin1>".getBytes(ISO_8859_1)));
        assertThat(HtmlLinks.of(page, ADDRESS).resolve("é?é日#é"))
                .contains("http://h/a/%C3%A9?%E9%26%2326085%3B#%C3%A9");
    }
}
