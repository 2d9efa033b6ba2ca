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
}
