package dev.lockstep.html;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlSelectorTest {
    private static final int MANY = 100_000;

    private final HtmlDocument page = new HtmlParser().parse("""
            <!doctype html><html id=r><div id=a class="x  Y" lang=en-GB>
              <p id=b title="One two"><a id=c href=/a.png></a></p>
              <p id=d class=x> </p><o:p id=e><!----></o:p>
              <ul id=f><li id=1><li id=2 class=x><li id=3><ul id=g><li id=4 class=x></ul></ul>
            </div><svg id=s><foreignObject id=t viewBox=v type=A></svg><template id=u><p id=v></template>""");

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            P                              ; b d
            li.x, #a, div                  ; a 2 4
            .y, #A, [title='one two']      ; ``
            `.\\59 `                       ; a
            o\\:p, foreignObject[viewBox]  ; e t
            [title='one two' i]            ; b
            [title~=two], [lang|=EN]       ; a b
            [lang|=e], [lang=en-gb s], [type=a], [title~='One two'] ; ``
            [href$=.png][href^='/'][href*="a."] ; c
            [href^=''], [href$=''], [href*=''], [class~=''] ; ``
            div/**/ > /**/ul li            ; 1 2 3 4
            div>ul>li                      ; 1 2 3
            p + *                          ; d e
            `#b ~ :not(p)`                 ; e f
            li:not(#g > *, :first-child)   ; 2 3
            :is(p, li):where(.x)           ; d 2 4
            ul:has(ul .x)                  ; f
            div :has(> .x)                 ; f g
            :has(+ p, ~ li > ul)           ; b 1 2
            li:has(div li)                 ; ``
            :root, div :empty              ; r c e 1 2 4
            li:only-child, div > :only-of-type ; e f 4
            li:last-child, p:last-of-type  ; d 3 4
            li:nth-child( -n + 2 )         ; 1 2 4
            li:nth-child(EVEN)             ; 2
            li:nth-last-child(2n-1)        ; 1 3 4
            li:nth-child(2 of :not(.x))    ; 3
            p:nth-last-of-type(+2)         ; b
            li:nth-child(0), li:nth-child(-n) ; ``
            """)
    void matchesAsABrowserDoes(String css, String ids) {
        assertThat(ids(page.select(css))).isEqualTo(ids);
    }

    @Test
    void searchesBelowANodeButSeesTheWholeTree() {
        HtmlElement list = page.selectFirst("ul").orElseThrow();
        assertThat(ids(list.select("div ul"))).isEqualTo("g");
        assertThat(ids(list.select("> .x, :scope > :last-child"))).isEqualTo("2 3");
        assertThat(HtmlSelector.of("div > ul").matches(list)).isTrue();
        assertThat(HtmlSelector.of("div").matches(list)).isFalse();
        assertThat(ids(HtmlSelector.of(".x").closest(list).stream())).isEqualTo("a");
    }

    @Test
    void classesAndIdsIgnoreCaseInQuirksMode() {
        assertThat(new HtmlParser().parse("<p id=a class=B>").select("#A.b")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``                    ; 1  ; but the selector ends
            a >                   ; 4  ; Expected a name
            a,,b                  ; 3  ; found ','
            😀)                   ; 2  ; Expected a combinator
            a[b!=c]               ; 4  ; one of =
            a[b='c]               ; 5  ; never closed
            a:not(b               ; 8  ; Expected ')'
            a:nth-child(n+)       ; 14 ; Expected ')'
            :nth-child(9999999999); 12 ; too large
            a:contains(b)         ; 2  ; Filter the results
            a::before             ; 2  ; pseudo-element
            svg|a                 ; 4  ; Namespaces
            + a                   ; 1  ; cannot begin
            """)
    void explainsABadSelector(String css, long column, String reason) {
        assertThatThrownBy(() -> HtmlSelector.of(css)).isInstanceOfSatisfying(HtmlSelectorException.class, bad -> {
            assertThat(bad.column()).isEqualTo(column);
            assertThat(bad.reason()).contains(reason);
        });
    }

    @Test
    void limitsTheDepthOfASelectorButNotItsLength() {
        assertThat(page.select("p" + ":not(a b)".repeat(100) + ".x".repeat(MANY) + ", q r".repeat(MANY)))
                .hasSize(1);
        String deepest = ":not(* > ".repeat(256) + "*" + ")".repeat(256);
        assertThat(new HtmlParser().parse("<q>".repeat(300)).select(deepest)).isNotEmpty();
        for (String part : new String[] {":not(", "a ", ":has(a "}) {
            assertThatThrownBy(() -> HtmlSelector.of(part.repeat(MANY))).hasMessageContaining("256");
        }
    }

    @Test
    @Timeout(60)
    void takesLinearTimeOnDeepAndWideTrees() {
        HtmlDocument deep = new HtmlParser().parse("<q>".repeat(MANY) + "<b>");
        assertThat(deep.select("p q q q, q:has(q p), :has(p) b")).isEmpty();
        assertThat(deep.select("body q:has(b)").count()).isEqualTo(MANY);

        HtmlDocument wide = new HtmlParser()
                .parse(IntStream.range(0, MANY)
                        .mapToObj(i -> "<x" + i + "></x" + i + ">")
                        .collect(joining()));
        assertThat(wide.select("p ~ * ~ *, :has(~ p), :has(> p) > *")).isEmpty();
        assertThat(wide.select("body > :only-of-type:nth-last-child(odd):nth-child(even of *)")
                        .count())
                .isEqualTo(MANY / 2);
    }

    private static String ids(Stream<HtmlElement> elements) {
        return elements.map(element -> element.attribute("id").orElse(element.name()))
                .collect(joining(" "));
    }
}
