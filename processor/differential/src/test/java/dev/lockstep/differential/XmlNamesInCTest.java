package dev.lockstep.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.differential.targets.Javac;
import dev.lockstep.testing.Outside;
import dev.lockstep.xml.XmlBinder;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both shapes of C read maps and names as Java does, however the document is cut, and write maps back. */
class XmlNamesInCTest {
    private static final String SOURCE = """
            import dev.lockstep.annotations.*;
            import java.util.*;

            public class Named {
                public enum Phase { a, b }
                public record Step(@At("local-name()") Phase phase) {}
                public record Part(@At("@n") int n, @At("env/@v") @KeyedBy("@k") @Capacity(4) @MaxItems(2) Map<String, Integer> env) {}

                @XmlBinding(value = "/r/*", namespace = "*") @EmitC(value = "names"%1$s)
                public record Names(
                        @At("local-name()") @Capacity(8) String name,
                        @At("p/*") @Capacity(8) @MaxItems(3) Map<String, String> properties,
                        @At("s/*") @MaxItems(3) List<Step> steps) {}

                @XmlBinding("/r") @EmitC(value = "keyed"%1$s)
                public record Keyed(@At("part") @KeyedBy("@id") @Capacity(4) @MaxItems(3) Map<String, Part> parts) {}
            }
            """;

    private static final String PROGRAM = """
            #include <stdio.h>
            #include <string.h>
            #include "names.h"
            #include "keyed.h"

            static bool bad(const lockstep_xml_error_t *error, void *user) {
                (void)user;
                return printf("%s\\n", error->code == LOCKSTEP_XML_REPEATED ? "repeated" : "bad");
            }
            static bool print(const names_t *r, void *user) {
                (void)user;
                printf("%s {", r->name);
                for (size_t i = 0; i < r->properties_count; i++) {
                    printf("%s%s=%s", i ? ", " : "", r->properties[i].key, r->properties[i].value);
                }
                printf("}");
                for (size_t i = 0; i < r->steps_count; i++) printf(" %c", 'a' + (int)r->steps[i].phase);
                return printf("\\n");
            }
            static bool rewrite(const keyed_t *r, void *user) {
                char text[500];
                keyed_t twice = *r;
                keyed_parts_entry_t first = r->parts[0];
                int length = (int)keyed_write(text, sizeof text, r, 1).length;
                (void)user;
                twice.parts[twice.parts_count++] = first;
                printf("%.*s\\n", length, text);
                return printf("%d\\n", keyed_write(text, sizeof text, &twice, 1).code == LOCKSTEP_XML_WRITE_BAD_VALUE);
            }
            int main(void) {
                static names_state_t names;
                static keyed_state_t keyed;
                static char line[2000];
                uint8_t *text = (uint8_t *)line;
                if (!fgets(line, sizeof line, stdin)) return 1;
                for (size_t length = strlen(line), step = length; step > 0; step = step > 1) {
                    names_start(&names, print, bad, NULL);
                    for (size_t at = 0; at < length; at += step) names_feed(text + at, text + at + step, &names);
                    if (names_end(&names) != LOCKSTEP_XML_OK) return 2;
                }
                if (!fgets(line, sizeof line, stdin)) return 1;
                keyed_start(&keyed, rewrite, bad, NULL);
                keyed_feed(text, text + strlen(line), &keyed);
                return (int)keyed_end(&keyed);
            }
            """;

    private static final String NAMES =
            "<r xmlns:q='urn:q'><one><p><z>1</z><q:\u00e9>2</q:\u00e9><zz/></p><s><b/><q:a/></s></one>"
                    + "<two><p><z/><y/><q:z/></p></two><q:three><s><c/></s></q:three><q:four><p><z>4</z></p></q:four></r>";

    private static final String KEYED =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?><r><part id=\"b\" n=\"1\"><env k=\"x\" v=\"7\"/><env k=\"\" v=\"8\"/></part><part id=\"a\" n=\"2\"/></r>";

    @ParameterizedTest
    @ValueSource(strings = {"", ", shape = EmitC.Shape.SMALL"})
    void cAgreesWithJava(String shape, @TempDir Path folder) throws Exception {
        Javac javac = new Javac(folder);
        javac.add("Named", SOURCE.formatted(shape));
        List<String> fromJava = new ArrayList<>();
        try (URLClassLoader classes = javac.compile(true)) {
            XmlBinder<?> binder = (XmlBinder<?>) classes.loadClass("subjects.NamedNamesXml")
                    .getMethod("binder")
                    .invoke(null);
            binder.withBadRecordHandler(fault -> fromJava.add(fault.reason().contains("a key") ? "repeated" : "bad"))
                    .forEach(
                            NAMES.getBytes(UTF_8),
                            read -> fromJava.add(read.toString()
                                    .replaceAll("Names.name=|, properties=|, steps=|Step.phase=|[\\[\\]]|(?<=]),", " ")
                                    .replaceAll(" +", " ")
                                    .strip()));
        }
        Path sources = folder.resolve("c");
        Files.writeString(sources.resolve("main.c"), PROGRAM);
        List<String> command = new ArrayList<>(List.of(
                Outside.tool(System.getProperty("lockstep.cc", "cc")).toString(),
                "-o",
                "main",
                "-std=c99",
                "-Wall",
                "-Wextra",
                "-Wconversion",
                "-Werror"));
        try (Stream<Path> files = Files.list(sources)) {
            files.map(Path::toString).filter(name -> name.endsWith(".c")).forEach(command::add);
        }
        run(new ProcessBuilder(command).directory(sources.toFile()));
        Path input = Files.writeString(folder.resolve("input"), NAMES + "\n" + KEYED + "\n");
        List<String> fromC = run(new ProcessBuilder(sources.resolve("main").toString()).redirectInput(input.toFile()));

        assertThat(fromJava).containsExactly("one {z=1, \u00e9=2, zz=} b a", "repeated", "bad", "four {z=4}");
        assertThat(fromC)
                .isEqualTo(Stream.of(fromJava, fromJava, List.of(KEYED, "1"))
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<String> run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().toList();
    }
}
