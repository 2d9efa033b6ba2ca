package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.differential.bindings.RandomPaths;
import dev.lockstep.differential.bindings.Readers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every reader finds what the JDK's XPath does, for random paths with tests. Half of them are those that C takes. */
class XmlPathsTest {
    private static final int BINDINGS = 16;
    private static final int DOCUMENTS = 3;

    @TempDir
    Path folder;

    @Test
    void pathsMeanWhatTheyDoInXPath() throws Exception {
        Map<String, RandomPaths> cases = new LinkedHashMap<>();
        Map<String, Readers.Subject> subjects = new LinkedHashMap<>();
        Seeds.stream(BINDINGS).forEach(seed -> {
            boolean inC = seed % 2 == 0;
            RandomPaths paths = new RandomPaths(seed, inC);
            cases.put("P" + seed, paths);
            subjects.put("P" + seed, new Readers.Subject(paths.source(), inC ? RandomPaths.SHOW_IN_C : ""));
        });
        long values = 0;
        try (Readers readers = new Readers(folder, subjects)) {
            for (Map.Entry<String, RandomPaths> each : cases.entrySet()) {
                for (int i = 0; i < DOCUMENTS; i++) {
                    String document = each.getValue().document();
                    String transcript = readers.read(each.getKey(), document).transcript();
                    List<String> records = Arrays.stream(transcript.split(" "))
                            .filter(record -> !record.isEmpty())
                            .toList();
                    assertThat(records)
                            .as(() -> each.getKey() + "\n" + each.getValue().source() + document)
                            .containsExactlyInAnyOrderElementsOf(each.getValue().expected(document));
                    values += transcript.chars().filter(c -> c == ',').count();
                }
            }
        }
        if (Seeds.areEnough(BINDINGS)) {
            assertThat(values).isGreaterThan(100);
        }
    }

    @Test
    void aSiblingThatIsNoRecordCountsByItsText() throws Exception {
        Readers.Subject subject = new Readers.Subject("""
                @XmlBinding("/r/a[b='1'][2]") %s
                public record NAME(@At("@n") int n) implements Supplier<String> {
                    @Override
                    public String get() {
                        return "" + n;
                    }
                }
                """, "printf(\"%d\", (int)r->n);");
        try (Readers readers = new Readers(folder, Map.of("Second", subject))) {
            String document = "<r><a n='1'><b>1</b></a><a n='2'><b>2</b></a><a n='3'><b>1</b></a></r>";
            assertThat(readers.read("Second", document).transcript()).isEqualTo("3");
        }
    }

    @Test
    void namesMapsAndListsCountOnlyWhereTheTestsPass() throws Exception {
        Readers.Subject subject = new Readers.Subject("""
                @XmlBinding("/r/e") %s
                public interface NAME extends Supplier<String> {
                    @At("*[2]/local-name()") @Capacity(4) @Default("-") String second();
                    @At("*[ok]/local-name()") @Capacity(4) @MaxItems(3) List<String> names();
                    @At("t[ok]/@v") @KeyedBy("@k") @Capacity(4) @MaxItems(3) Map<String, Integer> tags();
                    @At("p[2]/*") @Capacity(4) @MaxItems(3) Map<String, String> properties();
                    @At("w[ok]/@all") @SpaceSeparated @Capacity(4) @MaxItems(3) List<String> words();

                    @Override
                    default String get() {
                        StringBuilder shown = new StringBuilder(second() + ",");
                        names().forEach(name -> shown.append("n" + name + ","));
                        tags().forEach((key, value) -> shown.append("t" + key + value + ","));
                        properties().forEach((key, value) -> shown.append("p" + key + value + ","));
                        words().forEach(word -> shown.append("w" + word + ","));
                        return shown.toString();
                    }
                }
                """, """
                printf("%s,", r->second);
                for (size_t i = 0; i < r->names_count; i++) printf("n%s,", r->names[i]);
                for (size_t i = 0; i < r->tags_count; i++) printf("t%s%d,", r->tags[i].key, (int)r->tags[i].value);
                for (size_t i = 0; i < r->properties_count; i++) {
                    printf("p%s%s,", r->properties[i].key, r->properties[i].value);
                }
                for (size_t i = 0; i < r->words_count; i++) printf("w%s,", r->words[i]);
                """);
        try (Readers readers = new Readers(folder, Map.of("Mixed", subject))) {
            String document = """
                    <r>
                      <e><t k='a' v='1'/><t k='a' v='2'><ok/></t><t k='a' v='3'/><toolong/></e>
                      <e><t k='a' v='1'><ok/></t><t k='a' v='2'><ok/></t></e>
                      <e><p><x>1</x><x>2</x></p><p><x>3</x><y>4</y></p></e>
                      <e><w all='long list of words'/><w all='x y'><ok/></w><w all='z'/></e>
                      <e><a/></e>
                    </r>
                    """;
            assertThat(readers.read("Mixed", document).transcript()).isEqualTo("t,nt,ta2, ? p,px3,py4, w,nw,wx,wy, -,");
        }
    }
}
