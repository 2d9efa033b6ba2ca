package dev.lockstep.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** html5lib's tree-construction cases, and real pages, whole and in chunks. */
class TreeConstructionSuiteTest {
    private static final Set<String> HEADINGS =
            Set.of("#data", "#errors", "#new-errors", "#document-fragment", "#script-on", "#script-off", "#document");

    @Test
    void everyCaseGivesItsTreeWholeAndByteByByte() throws IOException {
        List<Map<String, String>> cases = cases();
        List<String> failures = new ArrayList<>();
        for (Map<String, String> sections : cases) {
            for (boolean scripting : new boolean[] {false, true}) {
                if (!sections.containsKey(scripting ? "#script-off" : "#script-on")) {
                    check(sections, scripting, failures);
                }
            }
        }
        System.out.println(cases.size() + " tree-construction cases, " + failures.size() + " failures");
        assertThat(failures).isEmpty();
        assertThat(cases).hasSizeGreaterThan(1300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodejs-zlib", "whatwg-parsing", "wikipedia-hermitian-matrix"})
    void aRealPageIsTheSameAtAnyChunking(String name) throws IOException {
        Path file = Outside.data("samples/html/" + name + ".html");
        byte[] page = Files.readAllBytes(file);
        HtmlParser parser = new HtmlParser();
        String whole = Trees.everything(parser.parse(HtmlInput.of(file)));
        Random random = new Random(1);
        for (int most : new int[] {1, 16, 5000}) {
            String chunked = Trees.everything(Trees.push(parser, null, page, () -> 1 + random.nextInt(most)));
            assertThat(chunked.equals(whole))
                    .as("chunks of up to %d bytes", most)
                    .isTrue();
        }
    }

    private static void check(Map<String, String> sections, boolean scripting, List<String> failures)
            throws IOException {
        String data = sections.get("#data").substring(0, sections.get("#data").length() - 1);
        HtmlParser parser = new HtmlParser(HtmlOptions.defaults().withScripting(scripting));
        if (sections.containsKey("#document-fragment")) {
            String[] context = sections.get("#document-fragment").strip().split(" ", -1);
            parser = context.length == 1
                    ? parser.inContext(context[0])
                    : parser.inContext(context[0].equals("svg") ? HtmlNamespace.SVG : HtmlNamespace.MATHML, context[1]);
        }
        HtmlDocument whole = parser.parse(HtmlInput.of(data.getBytes(UTF_8)).withEncoding(UTF_8));
        String tree = HtmlFormat.TREE.format(whole);
        if (!tree.strip().equals(sections.get("#document").strip())) {
            failures.add(data + "\ngave\n" + tree + "and not\n" + sections.get("#document"));
        } else if (!Trees.everything(Trees.push(parser, UTF_8, data.getBytes(UTF_8), () -> 1))
                .equals(Trees.everything(whole))) {
            failures.add(data + "\ndiffers byte by byte\n");
        }
    }

    private static List<Map<String, String>> cases() throws IOException {
        List<Map<String, String>> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Outside.data("suites/html5lib/tree-construction"))) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".dat")).sorted().toList()) {
                String heading = "";
                for (String line : Files.readString(file).split("\n", -1)) {
                    if (line.equals("#data")) {
                        cases.add(new HashMap<>());
                    }
                    boolean isHeading = HEADINGS.contains(line);
                    heading = isHeading ? line : heading;
                    cases.get(cases.size() - 1).merge(heading, isHeading ? "" : line + "\n", String::concat);
                }
            }
        }
        cases.forEach(sections -> sections.merge("#data", "\n", (data, blank) -> data.isEmpty() ? blank : data));
        return cases;
    }
}
