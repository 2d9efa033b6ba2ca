package dev.lockstep.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.testing.Outside;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTokenizerTest {
    /** Writes each token in a short form, with its place. Adjacent text is joined. */
    private static final class Trace implements HtmlTokenHandler {
        final StringBuilder tokens = new StringBuilder();
        final StringBuilder places = new StringBuilder();
        final StringBuilder original = new StringBuilder();
        final List<HtmlError> errors = new ArrayList<>();

        @Override
        public boolean token(HtmlToken token) {
            original.append(token.originalText());
            long line = token.line();
            if (token.kind() != HtmlToken.Kind.TEXT) {
                places.append(line + ":" + token.column() + "@" + token.offset() + "-" + token.endOffset() + " ");
            }
            StringBuilder attributes = new StringBuilder();
            for (int i = 0; i < token.attributeCount(); i++) {
                attributes.append(" " + token.attributeName(i) + "=" + token.attributeValue(i));
            }
            tokens.append(
                    switch (token.kind()) {
                        case TEXT -> token.text();
                        case START_TAG -> "(" + token.name() + attributes + ")";
                        case END_TAG -> "(/" + token.name() + ")";
                        case COMMENT -> "(!" + token.text() + ")";
                        case PROCESSING_INSTRUCTION -> "(?" + token.name() + ":" + token.text() + ")";
                        case DOCTYPE -> "(" + token.name() + " " + token.publicId() + " " + token.forcesQuirks() + ")";
                    });
            return true;
        }

        @Override
        public void error(HtmlError error) {
            errors.add(error);
        }

        List<Object> all() {
            return List.of(tokens.toString(), places.toString(), original.toString(), errors);
        }
    }

    private static Trace trace(byte[] page, int chunk) {
        Trace trace = new Trace();
        HtmlTokenizer tokenizer = new HtmlTokenizer(trace);
        for (int at = 0; at < page.length; at += chunk) {
            byte[] copy = Arrays.copyOfRange(page, at, Math.min(page.length, at + chunk));
            tokenizer.feed(copy);
            Arrays.fill(copy, (byte) '#');
        }
        tokenizer.end();
        return trace;
    }

    private static Trace trace(String page) throws IOException {
        Trace trace = new Trace();
        HtmlTokenizer.read(HtmlInput.ofText(page), trace);
        return trace;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!DOCTYPE html PUBLIC "x"><A B=c b=d>              | (html x false)(a b=c)
            <title><b>&lt;</TITLE ><b>                         | (title)<b><(/title)(b)
            <style><b>&lt;</styles></style>                    | (style)<b>&lt;</styles>(/style)
            <script><!--<script></script>--></script><b>       | (script)<!--<script></script>-->(/script)(b)
            <plaintext></plaintext>                            | (plaintext)</plaintext>
            <noscript><b>                                      | (noscript)(b)
            <svg><title/><style><![CDATA[<b>]]></svg><xmp><b>  | (svg)(title)(style)<b>(/svg)(xmp)<b>
            <svg><desc><style><b></style></desc><style><g>     | (svg)(desc)(style)<b>(/style)(/desc)(style)(g)
            <svg><p><script><b>                                | (svg)(p)(script)<b>
            <a><svg></a><script><b>                            | (a)(svg)(/a)(script)<b>
            <svg><![CDATA[                                     | (svg)
            <![CDATA[<b>]]>                                    | (![CDATA[<b)]]>
            <?Target  a?b??><?t><?t?d>                         | (?Target:a?b?)(?t:)(?t:?d)
            <?XML v?><?xmlx><?1><?a:b><?a                      | (!?XML v?)(?xmlx:)(!?1)(!?a:b)
            """)
    void choosesItsOwnState(String page, String tokens) throws IOException {
        assertThat(trace(page).tokens).hasToString(tokens);
    }

    @Test
    void namesTheErrorsOfProcessingInstructions() throws IOException {
        assertThat(trace("<?xml?>\r\n<?1>\r<?a:b>\n<?a b").errors)
                .hasToString("[1:6: disallowed-processing-instruction-target, "
                        + "2:3: invalid-first-character-of-processing-instruction-target, "
                        + "3:4: invalid-processing-instruction-target, 4:6: eof-in-processing-instruction]");
    }

    @Test
    void anOverlongNameIsAnErrorOnlyIfNoReferenceBeginsIt() throws IOException {
        String rest = "x".repeat(100) + ";";
        Trace trace = trace("&" + rest + "&amp" + rest);
        assertThat(trace.tokens).hasToString("&" + rest + "&" + rest);
        assertThat(trace.errors)
                .hasToString(
                        "[1:102: unknown-named-character-reference, 1:107: missing-semicolon-after-character-reference]");
    }

    @Test
    void offsetsCountTheInputAsItWasGiven() throws IOException {
        String page = "\uFEFFé😀\r\n日<b>";
        assertThat(trace(page).places).hasToString("2:2@7-10 ");
        assertThat(trace(page.getBytes(UTF_8), 1).places).hasToString("2:2@14-17 ");
        assertThat(trace(page.getBytes(Charset.forName("UTF-16LE")), 1).places).hasToString("2:2@14-20 ");
        assertThat(trace("éé<b>".getBytes(ISO_8859_1), 1).places).hasToString("1:3@2-5 ");
    }

    @Test
    void followsALateDeclaration() {
        String start = " ".repeat(2000);
        for (String page : List.of("<meta charset=sjis>日本", "<title>日本</title><meta charset=sjis>")) {
            assertThat(trace((start + page).getBytes(Charset.forName("Shift_JIS")), 100).tokens)
                    .contains("日本");
        }
    }

    @Test
    void stopsWithoutReadingTheRest() throws IOException {
        ByteArrayInputStream page =
                new ByteArrayInputStream(("<title>A &amp; B</title></head>x" + "<p>".repeat(100_000)).getBytes(UTF_8));
        StringBuilder head = new StringBuilder();
        HtmlTokenizer.read(HtmlInput.of(page), token -> {
            head.append(token.text());
            return !token.isEndTag("head") && !token.isStartTag("body");
        });
        assertThat(head).hasToString("A & B");
        assertThat(page.available()).isGreaterThan(250_000);
    }

    static List<String> styleSheets(HtmlInput page) throws IOException {
        List<String> sheets = new ArrayList<>();
        HtmlTokenizer.read(page, token -> {
            if (token.isStartTag("link") && "stylesheet".equalsIgnoreCase(token.attribute("rel"))) {
                sheets.add(token.attribute("href"));
            }
            return !token.isEndTag("head") && !token.isStartTag("body");
        });
        return sheets;
    }

    @Test
    void theManualsExampleFindsStyleSheets() throws IOException {
        String page = "<link rel=icon href=i><LINK REL=StyleSheet HREF=a><body><link rel=stylesheet href=b>";
        assertThat(styleSheets(HtmlInput.ofText(page))).containsExactly("a");
    }

    @Test
    void limitsTokensButNotText() throws IOException {
        HtmlOptions small =
                HtmlOptions.defaults().withLimit(HtmlLimit.TOKEN_LENGTH, 100).withLimit(HtmlLimit.ATTRIBUTES, 2);
        String text = "x".repeat(100_000);
        for (String start : List.of("", "&", "<script>", "<title></", "<script><!--<")) {
            Trace trace = new Trace();
            HtmlTokenizer.read(HtmlInput.ofText(start + text), small, trace);
            assertThat(trace.tokens).endsWith(text);
        }
        for (String start : List.of("<!--", "<a b='", "<", "<!DOCTYPE ", "<?")) {
            assertThatThrownBy(() -> HtmlTokenizer.read(HtmlInput.ofText("\n " + start + text), small, token -> true))
                    .isInstanceOf(HtmlLimitException.class)
                    .hasMessageContainingAll("line 2, column 2:", "TOKEN_LENGTH");
        }
        assertThatThrownBy(() -> HtmlTokenizer.read(HtmlInput.ofText("<a b c d>"), small, token -> true))
                .hasMessageContaining("ATTRIBUTES");
    }

    @Test
    void findsDuplicatesAmongManyAttributes() throws IOException {
        StringBuilder attributes = new StringBuilder();
        for (int i = 0; i < 100; i++) {
            attributes.append(" a" + i + "=" + i);
        }
        Trace trace = trace("<p" + attributes + " a0=x A99=y>");
        assertThat(trace.tokens).hasToString("(p" + attributes + ")");
        assertThat(trace.errors).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodejs-zlib", "whatwg-parsing", "wikipedia-hermitian-matrix"})
    void theTokensOfRealPagesAddUpToThePage(String name) throws IOException {
        byte[] page = Files.readAllBytes(Outside.data("samples/html/" + name + ".html"));
        Trace whole = trace(page, page.length);
        assertThat(whole.original.toString().equals(new String(page, UTF_8))).isTrue();
        assertThat(trace(page, 7).all().equals(whole.all())).isTrue();
    }

    @Test
    void aDeclarationThatContradictsEarlierTokensIsRefused() throws IOException {
        Charset koi8 = Charset.forName("KOI8-R");
        String late = " ".repeat(3000) + "\n<meta charset=koi8-r>жук";
        byte[] page = ("<title>жук</title>" + late).getBytes(koi8);
        for (int chunk : new int[] {1, 500, page.length}) {
            assertThatThrownBy(() -> trace(page, chunk))
                    .hasMessageContainingAll("line 2, column 1", "declares KOI8-R", "read as windows-1252")
                    .isInstanceOfSatisfying(HtmlEncodingException.class, refusal -> {
                        assertThat(refusal.encoding()).isEqualTo("KOI8-R");
                        assertThat(refusal.offset()).isEqualTo(3019);
                    });
        }

        Trace again = new Trace();
        HtmlTokenizer.read(HtmlInput.of(page).withEncoding("KOI8-R"), again);
        assertThat(again.original).hasToString("<title>жук</title>" + late);
        assertThat(trace(late.getBytes(koi8), 500).original).hasToString(late);
    }

    @Test
    void chunksChangeNothingInRandomMarkup() {
        String[] parts =
                ("<|</|>|/>|<!--|-->|--!|-|<!doc|<!DOCTYPE a| PUBLIC|<![CDATA[|]|]]>|<svg>|<script>|</script|<title>"
                                + "|</title|<a |b|B|=|'|\"| |\r|\n|\0|\1|&|&not|in;|&#|x|9|;|é|\uFFFE|<?|?|xml")
                        .split("\\|", -1);
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            StringBuilder page = new StringBuilder("\uFEFF");
            page.append(" ".repeat(1024 * (round % 2)));
            random.ints(25, 0, parts.length).forEach(part -> page.append(parts[part]));
            byte[] bytes = page.toString().getBytes(UTF_8);
            assertThat(trace(bytes, 1 + random.nextInt(4)).all())
                    .as("%s", page)
                    .isEqualTo(trace(bytes, bytes.length).all());
        }
    }
}
