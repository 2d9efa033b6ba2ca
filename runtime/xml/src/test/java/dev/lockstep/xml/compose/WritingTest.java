package dev.lockstep.xml.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Bytes;
import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.bind.BoundField;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
    private static final Written.Post PLAIN =
            WrittenPostXml.builder().title("Plain").build();

    @Test
    void sharedStepsAreOneElementAndConditionsAreAttributes() throws IOException {
        Written.Post full = WrittenPostXml.builder(PLAIN)
                .title("Fish & chips")
                .guid("7")
                .permanent(false)
                .self(URI.create("/7"))
                .addTags("a")
                .addTags("b")
                .stars(5)
                .build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WrittenPostXml.write(List.of(full, PLAIN), out);
        assertThat(out.toString(StandardCharsets.UTF_8).strip()).isEqualTo("""
                <?xml version="1.0" encoding="UTF-8"?>
                <rss xmlns:a="urn:atom" version="2.0">
                  <channel>
                    <item>
                      <title>Fish &amp; chips</title>
                      <guid isPermaLink="false">7</guid>
                      <a:link rel="self" href="/7"/>
                      <meta stars="5">
                        <tag>a</tag>
                        <tag>b</tag>
                      </meta>
                    </item>
                    <item>
                      <title>Plain</title>
                    </item>
                  </channel>
                </rss>""");
        assertThat(WrittenPostXml.readAll(out.toByteArray())).containsExactly(full, PLAIN);
    }

    @Test
    void aBuilderNamesWhatIsMissingAndTakesNoNull() {
        assertThatThrownBy(() -> WrittenFoundXml.builder().build())
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("Cannot build Found: no value was given for id(), name()");
        assertThatThrownBy(() -> WrittenPostXml.builder().addTags(null)).hasMessage("Post.tags() cannot hold null");
    }

    @Test
    void aBuilderSharesNothingWithItsValuesOrArguments() {
        WrittenPostXml.Builder builder =
                WrittenPostXml.builder().title("t").guid("g").addTags("a");
        Written.Post first = builder.build();
        assertThat(builder.addTags("b").guid(Optional.empty()).build().guid()).isEmpty();
        assertThat(first.tags()).containsExactly("a");
        assertThat(first.permanent()).isTrue();

        byte[] key = {1};
        WrittenOddXml.Builder odd = odd().key(key);
        key[0] = 2;
        assertThat(odd.build().key().orElseThrow()).containsExactly(1);
    }

    @Test
    void aValueThatWouldChangeIsRefused() {
        refused(odd().key(new byte[0]), "key: its text is blank, which would read back as absent");
        refused(odd().mark(' '), "mark: its text is blank, which would read back as the default");
        refused(odd().inner(odd().mark('\0').build()), "inner.mark: XML cannot carry ");
        refused(odd().raw(Bytes.wrap(new byte[] {-1})), "raw: The bytes are not UTF-8");
        refused(
                odd().minute(LocalDateTime.of(2024, 5, 17, 9, 30, 1)),
                "minute: 2024-05-17T09:30:01 would be written \"2024-05-17 09:30\"");
        refused(
                odd().sent(Instant.EPOCH.atZone(ZoneId.of("Europe/Paris"))),
                "sent: 1970-01-01T01:00+01:00[Europe/Paris] would be");
        refused(odd().width(-3), "width: -3 would be written \"3m\", which reads back as 3");
        refused(odd().size(1).unsized(true), "size: the xsi:nil of its element would hide it");
        assertThatThrownBy(() -> WrittenPostXml.write(
                        List.of(
                                PLAIN,
                                WrittenPostXml.builder(PLAIN).permanent(false).build()),
                        OutputStream.nullOutputStream()))
                .hasMessage(
                        "Cannot write Post[1].guid: it is absent, but <guid> must be written, and would read back as empty text");
    }

    @Test
    void aConverterNeedsNoEqualsAndTheRootKeepsTheDefaultNamespace() throws IOException {
        byte[] document =
                bytes(odd().filter(Pattern.compile("a+")).unsized(true).build());
        assertThat(new String(document, StandardCharsets.UTF_8))
                .contains("<odd ", "<filter>a+</filter>", "<size i:nil=\"true\"/>");
        assertThat(WrittenOddXml.read(document).filter().orElseThrow().pattern())
                .isEqualTo("a+");
    }

    @Test
    void nestingGoesAsDeepAsTheReaderDoes() throws IOException {
        Written.Odd deepest = odd().build();
        for (int i = 0; i < BoundField.MAX_NESTING; i++) {
            deepest = odd().inner(deepest).build();
        }
        assertThat(WrittenOddXml.read(bytes(deepest))).isEqualTo(deepest);
        Written.Odd deeper = odd().inner(deepest).build();
        assertThatThrownBy(() -> bytes(deeper)).hasMessageContaining("nested more than 256 deep");
    }

    @Test
    void aRootIsWrittenExactlyOnce() {
        Written.Odd odd = odd().build();
        assertThatThrownBy(() -> WrittenOddXml.write(List.of(), OutputStream.nullOutputStream()))
                .hasMessageEndingWith("none was given");
        assertThatThrownBy(() -> WrittenOddXml.write(List.of(odd, odd), OutputStream.nullOutputStream()))
                .hasMessageEndingWith("several were given");
    }

    @Test
    void anyImplementationIsWrittenAndARefusedOneLeavesTheWriterUsable() throws IOException {
        record Own(
                String title,
                Optional<String> guid,
                boolean permanent,
                Optional<URI> self,
                List<String> tags,
                OptionalInt stars)
                implements Written.Post {
            Own(String... tags) {
                this("t", Optional.empty(), true, Optional.empty(), Arrays.asList(tags), OptionalInt.empty());
            }
        }
        StringWriter text = new StringWriter();
        try (XmlWriter xml = XmlWriter.to(text)) {
            assertThatThrownBy(() -> WrittenPostXml.writeElement(new Own("a", null), xml))
                    .hasMessage("Cannot write Post.tags[1]: it is null");
            WrittenPostXml.writeElement(new Own("a"), xml);
        }
        assertThat(text).hasToString("<item><title>t</title><meta><tag>a</tag></meta></item>");
    }

    @Test
    void aFileIsReplacedOnlyOnSuccess(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("feed.xml");
        WrittenPostXml.write(PLAIN, file);
        Written.Post bad = WrittenPostXml.builder().title("\uFFFF").build();
        assertThatThrownBy(() -> WrittenPostXml.write(List.of(PLAIN, PLAIN, bad), file))
                .hasMessageStartingWith("Cannot write Post[2].title");
        assertThat(WrittenPostXml.readAll(file)).containsExactly(PLAIN);

        WrittenPostXml.write(List.of(), file);
        assertThat(WrittenPostXml.readAll(file)).isEmpty();
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
        Path astray = folder.resolve("missing/feed.xml");
        assertThatThrownBy(() -> WrittenPostXml.write(PLAIN, astray))
                .hasMessage(astray + ": its folder does not exist");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileKeepsItsLinksAndPermissions(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("feed.xml"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        WrittenPostXml.write(PLAIN, Files.createSymbolicLink(folder.resolve("link.xml"), file));
        assertThat(WrittenPostXml.read(file)).isEqualTo(PLAIN);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void anUnwritableBindingHasABuilderAndNoWriter() {
        assertThat(Arrays.stream(WrittenFoundXml.class.getMethods()).map(method -> method.getName()))
                .contains("builder")
                .doesNotContain("write", "writeElement");
    }

    private static WrittenOddXml.Builder odd() {
        return WrittenOddXml.builder();
    }

    private static byte[] bytes(Written.Odd odd) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WrittenOddXml.write(odd, out);
        return out.toByteArray();
    }

    private static void refused(WrittenOddXml.Builder odd, String message) {
        assertThatThrownBy(() -> bytes(odd.build()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("Cannot write Odd[0]." + message);
    }
}
