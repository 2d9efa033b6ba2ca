package dev.lockstep.html.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlOptions;
import dev.lockstep.html.HtmlParser;
import dev.lockstep.html.HtmlToken;
import dev.lockstep.html.HtmlTokenizer;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecoderTest {
    /** Gathers the text, and tells the decoder of each {@code meta} as a tree builder would. */
    private static final class Page implements Utf8Sink {
        final PageDecoder decoder;
        final StringBuilder text = new StringBuilder();
        int restarts;
        private HtmlTokenizer tags = newTokenizer();

        Page(String hint, byte[] bytes, int chunk) {
            decoder = new PageDecoder(hint == null ? null : Encoding.named(hint), true, this);
            for (int at = 0; at < bytes.length; at += chunk) {
                decoder.feed(bytes, at, Math.min(bytes.length, at + chunk));
            }
            decoder.end();
        }

        private HtmlTokenizer newTokenizer() {
            HtmlTokenizer fresh = new HtmlTokenizer("utf-8", HtmlOptions.defaults(), this::goesOn);
            fresh.feed("   ".getBytes(UTF_8));
            return fresh;
        }

        private boolean goesOn(HtmlToken tag) {
            return !tag.isStartTag("meta")
                    || !decoder.meta(tag.attribute("charset"), tag.attribute("http-equiv"), tag.attribute("content"));
        }

        @Override
        public void accept(byte[] utf8, int from, int to) {
            text.append(Wtf8.decode(utf8, from, to));
            tags.feed(utf8, from, to - from);
        }

        @Override
        public void restart() {
            restarts++;
            text.setLength(0);
            tags = newTokenizer();
        }
    }

    @Test
    void passesTheEncodingCasesOfHtml5lib() throws IOException {
        int cases = 0;
        try (Stream<Path> files = Files.list(Outside.data("suites/html5lib/encoding"))) {
            for (Path file : files.toList()) {
                String[] tests = Files.readString(file, ISO_8859_1).split("(?m)^#data\n", -1);
                for (String test : Arrays.asList(tests).subList(1, tests.length)) {
                    String[] halves = test.split("\n#encoding\n", -1);
                    for (int chunk : new int[] {1, 1 << 20}) {
                        assertThat(new Page(null, halves[0].getBytes(ISO_8859_1), chunk).decoder.encoding())
                                .as(halves[0])
                                .isSameAs(Encoding.named(halves[1].strip()));
                    }
                    HtmlInput page = HtmlInput.of(halves[0].getBytes(ISO_8859_1));
                    assertThat(new HtmlParser(HtmlOptions.defaults())
                                    .parse(page)
                                    .encoding())
                            .isEqualTo(Encoding.named(halves[1].strip()).label());
                    cases++;
                }
            }
        }
        assertThat(cases).isGreaterThan(60);
    }

    /** A question mark stands for U+FFFD. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            utf-8,          41 f0 9f 98 80 c3 a9,        A😀é
            utf-8,          c0 80 ed a0 80 f0 9f 41 e2 82, ??????A?
            utf-8,          f4 90 80 80 e0 80,           ??????
            latin1,         ef bb bf c3 a9,              é
            utf-8,          fe ff 00 e9 d8 3d de 00,     é😀
            utf-16,         3d d8 41 00 00 de 3d d8 41,  ?A??
            ascii,          80 e9 81 41,                 €é\u0081A
            iso-8859-14,    a1,                          Ḃ
            iso-8859-8,     ff e0,                       ?א
            koi8-u,         ae,                          ў
            x-user-defined, 80,                          \uF780
            sjis,           93 fa b1 87 40 81 3c a0 81,  日ｱ①?<??
            euc-jp,         c6 fc 8e b1 8f b0 a1 ad a1 8f a1 3c, 日ｱ丂①?<
            iso-2022-jp,    1b 24 42 46 7c 1b 28 4a 5c 1b 28 42 1b 28 42 1b 41 1b 24, 日¥??A?$
            euc-kr,         c7 d1 81 41 c9 a1 81 3c,     한갂??<
            big5,           a4 40 88 62 a3 e1 81 40,     一Ê̄€?@
            gb2312,         d6 d0 80 94 39 fc 36 81 30 3c, 中€😀?0<
            big5,           8e 69 8e ab 9c bc,           箸緒尐
            gb18030,        41 a3 a0 a6 d9 fe 59 a8 bc,  A\u3000\uFE10\u9FB4\u1E3F
            gb18030,        84 31 82 36 82 35 90 37 81 35 f4 37, \uFE10\u9FB4\uE7C7
            iso-2022-kr,    41 42 43 44 45,              ?
            ,               41 c3 a9,                    Aé
            ,               41 e9,                       Aé
            ,               c3 a9 e9 41,                 Ã©éA
            """)
    void decodesAsTheEncodingStandardSays(String label, String hex, String text) {
        byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(hex);
        for (int chunk = 1; chunk <= bytes.length; chunk++) {
            assertThat(new Page(label, bytes, chunk).text).hasToString(text.replace('?', '\uFFFD'));
        }
    }

    @Test
    void replacesMalformedUtf8AsAWholeOrInChunksAlike() {
        Random random = new Random(1);
        byte[] bytes = "aé日😀".repeat(5000).getBytes(UTF_8);
        random.ints(300, 3, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt(0xED));
        for (int chunk : new int[] {1, 5, 1000, bytes.length}) {
            assertThat(new Page("utf-8", bytes, chunk).text).hasToString(new String(bytes, UTF_8));
        }
    }

    @ParameterizedTest
    @CsvSource({"'', 0", "жук, 1"})
    void startsAgainOnlyIfALateDeclarationChangesWhatWasRead(String before, int restarts) {
        String text = before + " ".repeat(3000) + "<meta charset=koi8-r>жук<meta charset=utf-8>жук";
        for (int chunk : new int[] {1, 500, 5000}) {
            Page page = new Page(null, text.getBytes(Charset.forName("KOI8-R")), chunk);
            assertThat(page.text).hasToString(text);
            assertThat(page.restarts).isEqualTo(restarts);
        }
    }

    @Test
    void theHintOutranksADeclaration() {
        assertThat(new Page("latin1", "<meta charset=utf-8>é".getBytes(UTF_8), 9).text)
                .endsWith("Ã©");
    }

    @Test
    void readsAnXmlDeclaration() {
        byte[] page = "<?xml version='1.0' encoding='KOI8-R'?>".getBytes(UTF_8);
        assertThat(new Page(null, page, 9).decoder.encoding()).hasToString("KOI8-R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            <?xml encoding=" koi8-r"?>     ; windows-1252
            <?xml encoding="koi8-r\t"?>    ; windows-1252
            <?xml encoding=koi8-r"?>       ; windows-1252
            <?xml encoding="koi8-r'?>"     ; windows-1252
            <?xml encoding\1=\1"koi8-r"?> ; KOI8-R
            <meta charset=" koi8-r ">      ; KOI8-R
            """)
    void onlyTheLabelOfAMetaMayHaveBlanks(String start, String encoding) {
        byte[] page = (start + "<p>é").getBytes(ISO_8859_1);
        assertThat(new Page(null, page, 9).decoder.encoding()).hasToString(encoding);
    }

    @Test
    void everyEncodingDecodesAnyBytes() {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        List<String> names = Encoding.rows("labels.txt")
                .map(row -> row.substring(0, row.indexOf(' ')))
                .toList();
        assertThat(names)
                .hasSize(40)
                .allSatisfy(name -> assertThat(new Page(name, noise, 1).text)
                        .isNotEmpty()
                        .hasToString(new Page(name, noise, noise.length).text.toString()));
    }

    @Test
    void takesTheHintFromAHeaderOrACharset() {
        HtmlInput input = HtmlInput.of(new byte[0]);
        assertThat(((PageInput) input.withContentType("text/html; Charset=\"SJIS\"")).hint())
                .hasToString("Shift_JIS");
        assertThat(input.withContentType("text/html; charset=none")).isSameAs(input);
        assertThat(Encoding.of(ISO_8859_1)).hasToString("windows-1252");
        assertThatThrownBy(() -> input.withEncoding("utf-7")).hasMessageContaining("'utf-7' is not the label");
    }
}
