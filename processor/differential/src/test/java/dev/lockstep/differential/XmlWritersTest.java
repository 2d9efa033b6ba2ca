package dev.lockstep.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.differential.bindings.RandomBinding;
import dev.lockstep.differential.bindings.RandomValues;
import dev.lockstep.differential.targets.Javac;
import dev.lockstep.testing.Outside;
import dev.lockstep.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** For random bindings and values, C writes the bytes that Java does unindented. It gets the values by reading those. */
class XmlWritersTest {
    private static final int BINDINGS = 24;
    private static final int DOCUMENTS = 30;
    private static final int ATTEMPTS = 3000;

    /** Reads documents that each end with a NUL, and writes them again. */
    private static final String PROGRAM = """
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            %s
            static char text[1 << 20];
            static size_t count;

            static size_t next(void) {
                size_t length = 0;
                for (int c; (c = getchar()) > 0;) text[length++] = (char)c;
                return length;
            }

            #define REWRITE(p) \\
                static p##_t p##_records[3]; \\
                static bool p##_keep(const p##_t *record, void *user) { \\
                    (void)user; \\
                    p##_records[count++] = *record; \\
                    return true; \\
                } \\
                static void p##_rewrite(size_t length) { \\
                    static p##_state_t state; \\
                    lockstep_xml_write_result_t result; \\
                    count = 0; \\
                    p##_start(&state, p##_keep, NULL, NULL); \\
                    p##_feed((uint8_t *)text, (uint8_t *)text + length, &state); \\
                    if (p##_end(&state) != LOCKSTEP_XML_OK) printf("%%s", lockstep_xml_message(state.error.code)); \\
                    result = p##_write(text, sizeof text, p##_records, count); \\
                    printf("%%.*s%%s%%c", (int)result.length, text, result.field, 0); \\
                }
            %s
            int main(int arguments, char **names) {
                for (size_t length; arguments == 2 && (length = next()) > 0;) {
            %s
                }
                return 0;
            }
            """;

    @TempDir
    Path folder;

    @Test
    void cWritesWhatJavaWrites() throws Exception {
        String cc = Outside.tool(System.getProperty("lockstep.cc", "cc")).toString();
        List<Long> seeds = Seeds.stream(BINDINGS).boxed().toList();
        Javac javac = new Javac(folder);
        for (long seed : seeds) {
            javac.add("B" + seed, RandomBinding.source("B" + seed, seed));
        }
        try (URLClassLoader classes = javac.compile(true)) {
            build(cc, seeds);
            int compared = 0;
            for (long seed : seeds) {
                List<String> documents = documents(classes, seed);
                Path input = Files.writeString(
                        folder.resolve("input"),
                        documents.stream().map(text -> text + "\0").collect(Collectors.joining()));
                String output = run(new ProcessBuilder(folder.resolve("c/main").toString(), "b" + seed)
                        .redirectInput(input.toFile()));
                String[] fromC = output.split("\0", -1);
                for (int i = 0; i < documents.size(); i++, compared++) {
                    assertThat(fromC[i])
                            .as(() -> "seed " + seed + "\n" + RandomBinding.source("B" + seed, seed))
                            .isEqualTo(documents.get(i));
                }
            }
            assertThat(compared).isGreaterThan(seeds.size() * DOCUMENTS * 3 / 4);
        }
    }

    private static List<String> documents(ClassLoader classes, long seed) throws Exception {
        Class<?> type = classes.loadClass("subjects.B" + seed);
        Class<?> binding = classes.loadClass("subjects.B" + seed + "Xml");
        RandomValues values = new RandomValues(seed);
        List<String> documents = new ArrayList<>();
        for (int attempt = 0; attempt < ATTEMPTS && documents.size() < DOCUMENTS; attempt++) {
            int count = attempt < 4 ? attempt : 1;
            write(binding, Stream.generate(() -> values.of(type)).limit(count).toList())
                    .ifPresent(documents::add);
        }
        return documents;
    }

    /** Nothing, if the records would not read back. */
    private static Optional<String> write(Class<?> binding, List<Object> records) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        XmlWriter xml = XmlWriter.to(out).declaration();
        try {
            binding.getMethod("write", Iterable.class, XmlWriter.class).invoke(null, records, xml);
        } catch (InvocationTargetException e) {
            assertThat(e.getCause()).isInstanceOf(IllegalArgumentException.class);
            return Optional.empty();
        }
        xml.finish();
        return Optional.of(out.toString(UTF_8));
    }

    private void build(String cc, List<Long> seeds) throws Exception {
        Path sources = folder.resolve("c");
        Files.writeString(
                sources.resolve("main.c"),
                PROGRAM.formatted(
                        each(seeds, "#include \"b%d.h\"\n"),
                        each(seeds, "REWRITE(b%d)\n"),
                        each(seeds, "if (strcmp(names[1], \"b%1$d\") == 0) b%1$d_rewrite(length);\n")));
        List<String> command = new ArrayList<>(List.of(cc, "-o", "main", "-std=c99"));
        command.addAll(List.of("-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Werror"));
        command.addAll(List.of("-DLOCKSTEP_XML_NAME_BYTES=2000", "-DLOCKSTEP_XML_NAMESPACE_BYTES=2000"));
        try (Stream<Path> files = Files.list(sources)) {
            files.map(Path::toString).filter(name -> name.endsWith(".c")).forEach(command::add);
        }
        run(new ProcessBuilder(command).directory(sources.toFile()));
    }

    private static String each(List<Long> seeds, String format) {
        return seeds.stream().map(format::formatted).collect(Collectors.joining());
    }

    private static String run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
