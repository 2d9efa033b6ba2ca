package dev.lockstep.examples.docs;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.dynamic.GrammarLimits;
import dev.lockstep.html.HtmlLimit;
import dev.lockstep.testing.Outside;
import dev.lockstep.xml.XmlLimit;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps docs/limits.md in step with the limits that the code lists. */
class LimitsPageTest {
    private static final Map<String, Long> UNITS = Map.of("MiB", 1L << 20, "GiB", 1L << 30, "seconds", 1L);

    @Test
    void grammarsAndMessages() throws IOException {
        Map<String, Long> rows = new HashMap<>(firstTable("Grammars"));
        rows.putAll(firstTable("Messages"));
        for (Limit limit : Limit.values()) {
            // The rest bind only in a locked-down compiler.
            if (limit.most() < Integer.MAX_VALUE) {
                assertThat(rows)
                        .as("a row that begins with the words of %s", limit)
                        .anySatisfy((words, most) -> {
                            assertThat(words.replace('`', '\'')).startsWithIgnoringCase(limit.counted());
                            assertThat(most).isEqualTo(limit.most());
                        });
            }
        }
    }

    @Test
    void lockedDownGrammars() throws IOException, ReflectiveOperationException {
        Map<String, Long> defaults = new HashMap<>();
        for (Method getter : GrammarLimits.class.getMethods()) {
            String name = getter.getName();
            if (name.startsWith("max")) {
                Object value = getter.invoke(GrammarLimits.defaults());
                defaults.put(
                        Character.toLowerCase(name.charAt(3)) + name.substring(4),
                        value instanceof Duration time ? time.toSeconds() : ((Number) value).longValue());
            }
        }
        assertThat(firstTable("Grammars from other people")).isEqualTo(defaults);
    }

    @Test
    void xml() throws IOException {
        assertThat(firstTable("XML")).isEqualTo(Stream.of(XmlLimit.values()).collect(toMap(Enum::name, each ->
                (long) each.defaultValue())));
    }

    @Test
    void html() throws IOException {
        assertThat(firstTable("HTML")).isEqualTo(Stream.of(HtmlLimit.values()).collect(toMap(Enum::name, each ->
                (long) each.defaultValue())));
    }

    @Test
    void xmlInC() throws IOException {
        String header = Files.readString(
                Outside.root().resolve("c-backend/src/main/resources/dev/lockstep/c/internal/lockstep_xml.h"));
        assertThat(firstTable("XML in C"))
                .isEqualTo(Pattern.compile("#define (LOCKSTEP_XML_(\\w+)) (\\d+)\\n")
                        .matcher(header)
                        .results()
                        .collect(toMap(macro -> macro.group(2), macro -> Long.valueOf(macro.group(3)))));
    }

    /** The figure in each row's second cell, by its first. */
    private static Map<String, Long> firstTable(String heading) throws IOException {
        List<String> lines = Files.readAllLines(Outside.root().resolve("docs/limits.md"));
        return lines.stream()
                .dropWhile(line -> !line.equals("## " + heading))
                .dropWhile(line -> !line.startsWith("| ---"))
                .skip(1)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.substring(2).split(" \\| ", -1))
                .collect(toMap(cells -> cells[0].replaceAll("^`(\\w+)`$", "$1"), cells -> figure(cells[1])));
    }

    private static long figure(String cell) {
        String[] words = cell.replace(",", "").split(" ", -1);
        return Long.parseLong(words[0]) * (words.length == 1 ? 1 : UNITS.get(words[1]));
    }
}
