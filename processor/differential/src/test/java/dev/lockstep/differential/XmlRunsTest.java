package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.differential.bindings.Readers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every reader keeps runs of text in their places among the items of a list. */
class XmlRunsTest {
    private static final String SOURCE = """
            @XmlBinding("/d/p") %s
            public interface NAME extends Supplier<String> {
                @MaxItems(4) List<Inline> content();
                @At("text()") @Capacity(300) String own();

                sealed interface Inline {}
                @At("text()") record Chars(@At(".") @Capacity(8) String text) implements Inline {}
                record Em(@At(".") @Capacity(8) String text) implements Inline {}

                @Override
                default String get() {
                    StringBuilder shown = new StringBuilder();
                    content().forEach(item -> shown.append(
                            item instanceof Chars run ? "(" + run.text() + ")" : "<" + ((Em) item).text() + ">"));
                    return shown + own() + ";";
                }
            }
            """;

    private static final String SHOW_IN_C = """
            for (size_t i = 0; i < r->content_count; i++) {
                if (r->content[i].kind == UPPER_CONTENT_CHARS) printf("(%s)", r->content[i].as.chars.text);
                else printf("<%s>", r->content[i].as.em.text);
            }
            printf("%s;", r->own);
            """;

    private static Readers readers;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        readers = new Readers(folder, Map.of("Runs", new Readers.Subject(SOURCE, SHOW_IN_C)));
    }

    @AfterAll
    static void close() throws IOException {
        readers.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <p>a<!--c-->&amp;<![CDATA[b]]><em>c</em> <em/></p><p/>   | (a&b)<c>( )<>a&b ; ;
            <p><em>a</em>b<x>no</x>c</p><p>d</p>                     | <a>(bc)bc; (d)d;
            <p><![CDATA[]]><em/></p>                                 | <>;
            <p>a&unread;</p><p><x>&unread;</x>b</p>                  | ? (b)b;
            """)
    void onlyAnItemEndsARun(String paragraphs, String expected) throws Exception {
        assertThat(readers.read("Runs", "<!DOCTYPE d SYSTEM 'd.dtd'><d>" + paragraphs + "</d>")
                        .transcript())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1 | <p>a&#27;b</p>                      | (a\\33b)a\\33b;
            1.0 | <p>a&#27;b</p>                      | !
            1.1 | <p\\205>a\\205b\\r\\205c\\r_d</p> | (a\\nb\\nc\\n\\nd)a\\nb\\nc\\n\\nd;
            1.0 | <p>a\\205_b</p>                     | (a\\205_b)a\\205_b;
            1.1 | <p>a\\206</p>                       | !
            """)
    void bothLanguagesFollowTheVersion(String version, String paragraph, String expected) throws Exception {
        String document = "<?xml version='" + version + "'?><d>" + paragraph.translateEscapes() + "</d>";

        assertThat(readers.read("Runs", document.replace('_', '\u2028')).transcript())
                .isEqualTo(expected.translateEscapes().replace('_', '\u2028'));
    }
}
