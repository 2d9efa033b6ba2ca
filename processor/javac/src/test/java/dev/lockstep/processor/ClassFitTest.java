package dev.lockstep.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What would be javac's "code too large" in the generated class is an error on the interface. */
class ClassFitTest {
    @TempDir
    Path folder;

    @Test
    void strings() throws IOException {
        assertRefused("", numbered(4_501, "local str[9] s#;"), "4,500 string outputs and locals, and this has 4,501");
    }

    @Test
    void enumValuesCountForEachOutput() throws IOException {
        String getters = "enum E {" + numbered(100, "V#,") + "}" + numbered(90, "E e#();");
        assertRefused(getters, "", "7,000 codes and values of enum outputs, and this has 9,000");
    }

    @Test
    void members() throws IOException {
        assertRefused(
                "@Hooks interface Events { void h(); }",
                numbered(10_000, "local int n#;"),
                "10,000 outputs, locals, hooks and spans, and this has 10,001");
    }

    private void assertRefused(String body, String locals, String reason) throws IOException {
        new Project(folder)
                .type(
                        "demo.Big",
                        "@Grammar(file = \"big.nmfu\", warnings = \"no-unused\") interface Big {" + body + "}")
                .file("src/demo/big.nmfu", (locals + "/a/;").getBytes(UTF_8))
                .assertSays("Big.java", 1, "[limit] one Java class holds " + reason);
    }

    private static String numbered(int count, String text) {
        return IntStream.range(0, count)
                .mapToObj(i -> text.replace("#", "" + i))
                .collect(joining(" "));
    }
}
