package dev.lockstep.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlParser;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random selectors, made of a page's own names, find the same elements in both. */
class SelectorsAgainstJsoupTest {
    private static final int SELECTORS = 150;
    private static final List<String> COMBINATORS = List.of(" ", " > ", " + ", " ~ ");
    private static final List<String> STRUCTURAL = List.of("""
            :first-child :last-child :only-child :first-of-type :last-of-type :only-of-type :nth-child(2) :nth-child(odd)
            :nth-child(3n+2) :nth-last-child(2n) :nth-of-type(2n+1) :nth-last-of-type(2) [id] [href^='#']
            [href*='/'] [href$='.html']""".split("\\s"));

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(strings = {"nodejs-zlib", "whatwg-parsing", "wikipedia-hermitian-matrix"})
    void findTheSameElements(String name) throws IOException {
        String source = Files.readString(Outside.data("samples/html/" + name + ".html"));
        HtmlDocument page = new HtmlParser().parse(source);
        Element peer = Jsoup.parse(source);
        List<HtmlElement> ours = page.elements().toList();
        List<Element> theirs = peer.getAllElements();
        Map<Object, Integer> places = new IdentityHashMap<>();
        for (int i = 0; i < ours.size(); i++) {
            places.put(ours.get(i), i);
            places.put(theirs.get(i + 1), i);
        }
        int fruitful = 0;
        for (int i = 0; i < SELECTORS; i++) {
            // jsoup takes the document for an element, which "body" keeps out.
            String css = "body " + complex(ours, 1);
            List<Integer> found = page.select(css).map(places::get).toList();
            assertThat(found)
                    .as(css)
                    .isEqualTo(peer.select(css).stream().map(places::get).toList());
            fruitful += found.isEmpty() ? 0 : 1;
        }
        assertThat(fruitful).isGreaterThan(SELECTORS / 4);
    }

    private String complex(List<HtmlElement> elements, int nesting) {
        StringBuilder css = new StringBuilder(compound(elements, nesting));
        for (int more = random.nextInt(3); more > 0; more--) {
            css.append(oneOf(COMBINATORS)).append(compound(elements, nesting));
        }
        return css.toString();
    }

    private String compound(List<HtmlElement> elements, int nesting) {
        HtmlElement model = oneOf(elements);
        String type = random.nextInt(3) == 0 ? "*" : model.name();
        return type
                + switch (random.nextInt(nesting > 0 ? 9 : 5)) {
                    case 0 -> label(model, "class", ".");
                    case 1 -> label(model, "id", "#");
                    case 2, 3 -> oneOf(STRUCTURAL);
                    case 5 -> ":not(" + compound(elements, 0) + ", " + compound(elements, 0) + ")";
                    case 6 -> ":has(" + oneOf(COMBINATORS) + compound(elements, 0) + ")";
                    case 7 -> ":is(" + complex(elements, 0) + ")";
                    default -> "";
                };
    }

    private static String label(HtmlElement element, String attribute, String sign) {
        return element.attribute(attribute)
                .filter(value -> value.matches("[\\w-]+"))
                .map(sign::concat)
                .orElse("");
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
