package dev.lockstep.html;

import static dev.lockstep.html.Trees.first;
import static dev.lockstep.html.Trees.parse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At this size, quadratic work is ten thousand million steps for each case, and any recursion overflows the stack. */
class HtmlFloodTest {
    private static final int N = 100_000;

    /** The second and third columns are each written N times, with # as a counter. Then comes the count of nodes by N. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''           | <div>           | </p>                   | 2
            <p><button>  | <span>          | <li></li></h1></x>     | 2
            ''           | <template>      | ''                     | 2
            ''           | <table><td>     | ''                     | 4
            ''           | <div>           | <table></table></body> | 2
            <svg>        | <g>             | </x>                   | 1
            ''           | <b a=#>         | </i><a></a>            | 2
            ''           | <b>             | </b>                   | 1
            <b>          | <div>           | </b>                   | 2
            <b>          | <span><div>     | </b>                   | 3
            ''           | <x-#>           | <form><i></form>       | 3
            <a><table>   | <span>          | <a>                    | 2
            <table>      | t<tr>           | <br>                   | 2
            <select>     | <div>           | <option selected>      | 2
            """)
    void aFloodStaysLinear(String prefix, String opening, String closing, int nodesEach) {
        HtmlDocument page = parse(prefix + numbered(opening) + numbered(closing));
        int[] nodes = {0};
        page.walk(node -> ++nodes[0] > 0);

        assertThat(nodes[0]).isBetween(nodesEach * N, nodesEach * N + 10);
    }

    @Test
    void nothingRecursesOnADeepTree() {
        HtmlDocument page = parse("<div>".repeat(N) + "x");

        assertThat(page.text()).isEqualTo("x");
        assertThat(page.elements(HtmlTag.DIV)
                        .mapToLong(div -> div.range().column())
                        .max())
                .hasValue(5 * N - 4);
        assertThat(page).isNotEqualTo(parse("x")).hasToString("DOCUMENT at 1:1-1:" + (5 * N + 2));
    }

    @Test
    void aDeepOptionIsCopied() {
        HtmlDocument page = parse("<select><selectedcontent></selectedcontent><option>" + "<span>".repeat(N));

        assertThat(first(page, "selectedcontent").descendants().count()).isEqualTo(N);
    }

    @Test
    void attributesAreMergedInLinearTime() {
        assertThat(parse(numbered("<body a# a0>")).body().orElseThrow().attributes())
                .hasSize(N);
    }

    @Test
    void errorsBeyondTheLimitAreOnlyCounted() {
        HtmlDocument page = parse("<!doctype html>" + "</x>".repeat(N));

        assertThat(page.errors()).hasSize(HtmlLimit.ERRORS.defaultValue());
        assertThat(page.errorCount()).isEqualTo(N);
    }

    @Test
    void reopeningFormattingElementsWithoutEndMeetsALimit() {
        assertThatExceptionOfType(HtmlLimitException.class)
                .isThrownBy(() -> parse("<p>" + numbered("<b a=#>") + "<p>x".repeat(N)))
                .withMessageEndingWith("(the limit COPIES).");
        assertThatExceptionOfType(HtmlLimitException.class)
                .isThrownBy(() -> parse("<p><b a=" + "v".repeat(N) + ">" + "<p>x".repeat(N)))
                .withMessageEndingWith("(the limit COPIES).");
    }

    @ParameterizedTest
    @CsvSource({"SOURCE_LENGTH, 40, 39, 40", "ATTRIBUTES, 2, 1, 2", "TOKEN_LENGTH, 1000, 10, 11"})
    void aLimitSaysWhereItWasMet(HtmlLimit limit, int value, int column, long offset) {
        HtmlParser parser = new HtmlParser(HtmlOptions.defaults().withLimit(limit, value));

        assertThatExceptionOfType(HtmlLimitException.class)
                .isThrownBy(() -> parser.parse("x\n<p a b c><!--" + "c".repeat(N)))
                .withMessage(
                        "line 2, column %d: The document needs more than %d %s (the limit %s).",
                        column, value, limit.description(), limit)
                .extracting(HtmlLimitException::offset)
                .isEqualTo(offset);
    }

    private static String numbered(String markup) {
        return IntStream.range(0, N)
                .mapToObj(i -> markup.replace("#", Integer.toString(i)))
                .collect(joining());
    }
}
