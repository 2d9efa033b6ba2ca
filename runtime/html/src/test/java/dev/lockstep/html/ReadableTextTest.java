package dev.lockstep.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadableTextTest {
    /** A tilde stands for a line feed, and an arrow for a tab. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <title>t</title> a ~ <b> b</b>c <img> d&nbsp;e ~          | a bc d\u00a0e
            a<script>s</script><style>s</style><template>t</template>b | ab
            <h1> a </h1> <p>b<p>c</p><div><div>d</div></div>e         | a~~b~~c~~d~e
            a <br> b<br><br>c                                         | a~b~~c
            <ul> <li>a <li>b</ul>                                     | a~b
            <table><tr><td> a <td><td> b<tr><th>c<td hidden>x<td>d    | a→→b~c→d
            a<pre>~ b  <i>c~ d</i></pre> e  f                         | a~ b  c~ d~e f
            a<p hidden>x</p><i style="color:red; DISPLAY: none">x</i>b | ab
            <svg><title>x</title><style>x</style></svg><iframe>x</iframe><noscript>a | a
            """)
    void isWhatABrowserShows(String html, String text) {
        assertThat(new HtmlParser().parse(html.replace('~', '\n')).readableText())
                .isEqualTo(text.replace('~', '\n').replace('→', '\t'));
    }

    @Test
    void anElementIsReadInItsContextEvenIfItIsHidden() {
        HtmlDocument page = new HtmlParser(HtmlOptions.defaults().withScripting(true))
                .parse("<title> a  b </title><pre><b>c  d<noscript><i></noscript></b></pre><table><td>e<td>f");
        assertThat(page.select("title, b, td").map(HtmlNode::readableText)).containsExactly("a b", "c  d", "e", "f");
    }

    @Test
    void depthDoesNotMatter() {
        assertThat(new HtmlParser().parse("<div>".repeat(100_000) + "a").readableText())
                .isEqualTo("a");
    }
}
