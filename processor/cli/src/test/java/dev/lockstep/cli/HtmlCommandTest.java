package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class HtmlCommandTest {
    private static final String PAGE =
            "<meta charset=utf-8><p><a href=/a?x&y>é&lt;<br></a><a href=/b>2</a><o:p>x</o:p><svg xlink:href=c>";

    @TempDir
    Path folder;

    static Outcome html(String input, String... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new StringWriter();
        int status = new CommandLine(new HtmlCommand(new ByteArrayInputStream(input.getBytes(UTF_8)), out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Outcome(status, out.toString(UTF_8), err.toString());
    }

    @Test
    void writesBrokenHtmlRepaired() {
        assertThat(html("<b><p>a</b>b"))
                .isEqualTo(new Outcome(0, "<html><head></head><body><b></b><p><b>a</b>b</p></body></html>\n", ""));
    }

    @Test
    void namesEachOfSeveralTreesAndGoesOnAfterAMissingFile() throws IOException {
        String file = Files.writeString(folder.resolve("a.html"), "").toString();
        String missing = folder.resolve("missing.html").toString();
        String empty = "| <html>\n|   <head>\n|   <body>\n";

        assertThat(html("", "--tree", file).out()).isEqualTo(empty);
        assertThat(html("", "--tree", file, missing, "-"))
                .isEqualTo(new Outcome(
                        1,
                        "==> " + file + " <==\n" + empty + "==> - <==\n" + empty,
                        missing + ": cannot read: no such file or folder\n"));
    }

    @Test
    void writesUtf8WhateverItRead() throws IOException {
        String file = Files.writeString(folder.resolve("a.html"), "<meta charset=latin1>é", ISO_8859_1)
                .toString();

        assertThat(html("", file).out()).contains("<body>é</body>");
        assertThat(html("", file).err()).isEmpty();
        assertThat(html(html("", file).out(), "--text").out()).isEqualTo("é\n");
        assertThat(html("", "--encoding", "koi8-r", file).out()).contains("<body>И</body>");
        assertThat(html(PAGE).err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            count(//a)                ; 2~
            1 div 8000000             ; 0.000000125~
            -1 div 0                  ; -Infinity~
            string(//a)               ; é<~
            //a = 2                   ; true~
            //a[1] | //p/*[3]         ; `<a href="/a?x&amp;y">é&lt;<br></a>~<o:p>x</o:p>~`
            //a/@href | //@xlink:href ; ` href="/a?x&amp;y"~ href="/b"~ xlink:href="c"~`
            //table                   ; ``
            """)
    void printsWhatXpathFinds(String expression, String expected) {
        assertThat(html(PAGE, "--xpath=" + expression)).isEqualTo(new Outcome(0, expected.replace('~', '\n'), ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            --select=p>a+a                                 ; `<a href="/b">2</a>~`
            --select=table                                 ; ``
            --select=a+* --text                            ; 2~x~
            --select=* --attribute=href                    ; /a?x&y~/b~
            --select=a --attribute=href --url=http://h/c/d ; http://h/a?x&y~http://h/b~
            --text                                         ; é<~2x~
            """)
    void printsWhatASelectorFinds(String arguments, String expected) {
        assertThat(html(PAGE, arguments.split(" "))).isEqualTo(new Outcome(0, expected.replace('~', '\n'), ""));
    }

    @Test
    void readsGzip() throws IOException {
        Path file = folder.resolve("a.html.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(PAGE.getBytes(UTF_8));
        }
        assertThat(html("", file.toString())).isEqualTo(html(PAGE));

        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 30));
        assertThat(html("", file.toString())).isEqualTo(new Outcome(1, "", file + ": cannot read: it is cut short\n"));
    }

    @Test
    void printsTheTextOfNodes() {
        assertThat(html(PAGE, "--text", "--xpath", "//a | //a/@href").out()).isEqualTo("é<\n/a?x&y\n2\n/b\n");
    }

    @Test
    void xpathCopesWithDeepPagesAndLongExpressions() {
        assertThat(html("<span>".repeat(30_000) + "x", "--xpath", "string(/)").out())
                .isEqualTo("x\n");
        assertThat(html("<span>".repeat(60_000), "--xpath", "count(//span)"))
                .isEqualTo(new Outcome(1, "", "-: --xpath cannot search a page that is over 50000 levels deep\n"));
        assertThat(html("", "--xpath", "(1)" + "+(1)".repeat(150)).out()).isEqualTo("151\n");
    }

    @Test
    void listsErrorsAndStillSucceeds() {
        Outcome outcome = html("<!doctype html>\n<p a a>&#0;", "--errors", "--limit", "errors=1");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).matches("-:2:\\d: duplicate-attribute\n");
        assertThat(outcome.err()).contains("1 more not listed");
    }

    @Test
    void aLimitNamesItsOption() {
        Outcome outcome = html(PAGE, "--limit", "source-length=10");

        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("--limit source-length=N");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --xpath=//a[        ; --xpath:
            --xpath=//h:a       ; prefix 'h'
            --xpath=$v          ; no variable $v
            --xpath=nothing()   ; nothing
            --xpath=count(1)    ; --xpath:
            --xpath=/ --tree    ; exclude each other
            --text --tree       ; --text excludes
            --select=a[         ; --select: column 3: Expected the name of an attribute
            --select=a --tree   ; --select excludes
            --attribute=href    ; needs --select
            --url=http://a/     ; needs --attribute
            --select=a --attribute=href --url=a.html ; 'a.html' is not an absolute URL
            --encoding=nonsense ; 'nonsense'
            --limit=depth=1     ; is not one of
            """)
    void explainsBadUsage(String arguments, String message) {
        Outcome outcome = html(PAGE, arguments.split(" "));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>a</p>\n",
                "<p>a</p></body>\n</html>\n<!--\n</body>-->\n",
                "<frameset></frameset>\n",
                "<plaintext>a\n"
            })
    void aPageReadsBackAsTheSameTree(String page) {
        String written = html(page).out();

        assertThat(written).endsWith("\n");
        assertThat(html(written, "--tree")).isEqualTo(html(page, "--tree"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<b><p>a</b>b\n", "<pre>\n\na</pre>", "<plaintext>a"})
    void aSecondRoundTripChangesNothing(String page) {
        String written = html(page).out();

        assertThat(html(written).out()).isEqualTo(written);
    }
}
