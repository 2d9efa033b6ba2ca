package dev.lockstep.examples.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.examples.CProgram;
import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlTokenizer;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The link extractor in C finds what the Java tokenizer finds. */
class LinksTest {
    private static final Path FOLDER = Path.of("target/html-c");
    private static final CProgram LINKS = new CProgram("links", List.of(FOLDER.resolve("html.c")));

    @BeforeAll
    static void generateAsTheManualSays() throws IOException, InterruptedException {
        Path resources = Outside.root().resolve("runtime/html/src/main/resources/dev/lockstep/html");
        Files.createDirectories(FOLDER);
        Files.copy(
                resources.resolve("entity/named-references.inc"),
                FOLDER.resolve("named-references.inc"),
                REPLACE_EXISTING);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of("dev.lockstep.cli.Main", "c", "-feof-support", "-fyield-support"));
        command.add(resources.resolve("token/html.lockstep").toAbsolutePath().toString());
        Process lockstep = new ProcessBuilder(command)
                .directory(FOLDER.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(lockstep.getInputStream().readAllBytes(), UTF_8)).isEmpty();
        assertThat(lockstep.waitFor()).isZero();
    }

    @Test
    void isNotFooled() throws IOException {
        String page = """
                <!-- <a href=comment> --><script>"<a href=script>" <!-- <script></script><a href=escaped> --></script>
                <textarea><a href=textarea></textarea><p title='<a href=value>' href=p>
                <A HREF="?a=1&amp;b=&eacute;&#x1F600;&copy=2&notit;&not" href=second>
                <svg><title/><![CDATA[ > <a href=cdata> ]]><a href=svg></svg><link href='two
                lines'><a href=unfinished""";
        assertThat(sameInBoth(page.getBytes(UTF_8))).containsExactly("?a=1&b=é😀&copy=2&notit;¬", "svg", "twolines");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodejs-zlib", "whatwg-parsing", "wikipedia-hermitian-matrix"})
    void agreesOnRealPages(String name) throws IOException {
        assertThat(sameInBoth(Files.readAllBytes(Outside.data("samples/html/" + name + ".html"))))
                .hasSizeGreaterThan(200);
    }

    @Test
    void agreesOnRandomMarkup() throws IOException {
        String[] parts = ("<a href=|<a href='|<LINK HREF=\"|>|>|'>|\">|<|/|<!--|-->|<![CDATA[|<?a |<script>|</script>"
                        + "|<title>|</title>| |\r|\0|=|&|&not|in;|&#|x|9|;|é")
                .split("\\|", -1);
        StringBuilder page = new StringBuilder();
        new Random(1).ints(100_000, 0, parts.length).forEach(part -> page.append(parts[part]));
        assertThat(sameInBoth(page.toString().getBytes(UTF_8))).hasSizeGreaterThan(300);
    }

    private static List<String> sameInBoth(byte[] page) throws IOException {
        List<String> links = new ArrayList<>();
        HtmlTokenizer.read(HtmlInput.of(page), token -> {
            String href = token.attribute("href");
            if (href != null && (token.isStartTag("a") || token.isStartTag("area") || token.isStartTag("link"))) {
                links.add(href.replaceAll("[\t\n\r]", ""));
            }
            return true;
        });
        for (int chunk : new int[] {1, 7, 4096}) {
            assertThat(LINKS.run(page, chunk).stream()
                            .map(line -> new String(line.getBytes(ISO_8859_1), UTF_8))
                            .toList())
                    .isEqualTo(links);
        }
        return links;
    }
}
