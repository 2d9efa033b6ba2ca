package dev.lockstep.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlFormatTest {
    private static HtmlElement body(String html, boolean scripting) {
        HtmlParser parser = new HtmlParser(HtmlOptions.defaults().withScripting(scripting));
        return parser.parse("<body>" + html).body().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <P A='"<&>&nbsp;' b>"'&lt;&amp;>&nbsp;é | <p a="&quot;&lt;&amp;&gt;&nbsp;" b="">"'&lt;&amp;&gt;&nbsp;é</p>
            <br/><keygen><bgsound><image>           | <br><keygen><bgsound><img>
            <svg viewbox=1><link/><style>&lt;       | <svg viewBox="1"><link></link><style>&lt;</style></svg>
            <svg xlink:href=a xml:lang=b xmlns=c>   | <svg xlink:href="a" xml:lang="b" xmlns="c"></svg>
            <script>a<b&amp;</script><xmp><i></xmp> | <script>a<b&amp;</script><xmp><i></xmp>
            <textarea><i></textarea><!--a&b-->      | <textarea>&lt;i&gt;</textarea><!--a&b-->
            <template><td>a<template>b              | <template><td>a<template>b</template></td></template>
            <noscript>&lt;</noscript>               | <noscript>&lt;</noscript>
            """)
    void serialisesAsTheStandardSays(String html, String expected) {
        assertThat(HtmlFormat.INNER.format(body(html, false))).isEqualTo(expected);
        assertThat(HtmlFormat.OUTER.format(body(html, false))).isEqualTo("<body>" + expected + "</body>");
    }

    @Test
    void noscriptIsRawWhereScriptingIsEnabled() {
        HtmlElement body = body("<noscript><i></noscript><template><noscript><i></noscript></template>", true);

        assertThat(HtmlFormat.INNER.format(body.children().get(0))).isEqualTo("<i>");
        assertThat(HtmlFormat.INNER.format(body.children().get(1))).isEqualTo("<noscript>&lt;i&gt;</noscript>");
    }

    @Test
    void writesOnlyTheNodeThatIsAskedFor() {
        HtmlNode first = body("<p id=a>x</p><p>y", false).children().get(0);

        assertThat(HtmlFormat.OUTER.format(first)).isEqualTo("<p id=\"a\">x</p>");
        assertThat(HtmlFormat.TREE.format(first)).isEqualTo("| <p>\n|   id=\"a\"\n|   \"x\"\n");
        assertThat(HtmlFormat.INNER.format(first.children().get(0))).isEmpty();
    }

    @Test
    void deepTreesNeedNoStack() {
        assertThat(HtmlFormat.INNER.format(body("<span>".repeat(100_000), false)))
                .isEqualTo("<span>".repeat(100_000) + "</span>".repeat(100_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodejs-zlib", "whatwg-parsing", "wikipedia-hermitian-matrix"})
    void aRealPageReadsBackAsTheSameTree(String name) throws IOException {
        HtmlDocument page = new HtmlParser().parse(HtmlInput.of(Outside.data("samples/html/" + name + ".html")));
        HtmlDocument again = new HtmlParser().parse(HtmlFormat.OUTER.format(page));

        assertThat(HtmlFormat.TREE.format(again).equals(HtmlFormat.TREE.format(page)))
                .isTrue();
    }
}
