package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.demo.BindingExample;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demo on XML. Each run compiles Java and C, so there are few. */
class DemoBindingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "<gpx><wpt/><rtept/><trkpt/></gpx>, TrackPoint",
        "<gpx><wpt/><rtept/></gpx>, RoutePoint",
        "<gpx><wpt/></gpx>, Waypoint",
        "<gpx>&, TrackPoint",
        "<rss/>, Headline",
        "<a:feed xmlns:a='urn:a'/>, AtomEntry",
        "<osm><node/></osm>, OsmNode",
        "<osm><way/></osm>, OsmWay",
        "<osm><relation/></osm>, OsmRelation",
        "<root/>, UpnpService",
        "<testsuites/>, JunitCase"
    })
    void choosesTheBindingThatFitsAndHasItsFiles(String document, String name) throws Exception {
        BindingExample example = BindingExample.fitting(Files.writeString(folder.resolve("a"), document), "a");

        assertThat(example.name()).isEqualTo(name);
        assertThat(Stream.concat(example.sources().java().stream(), example.sources().c().stream()))
                .allSatisfy(file -> assertThat(BindingExample.class.getResource("example/" + file))
                        .isNotNull());
    }

    @Test
    void agreesOnARealRouteAndStaysBrief() {
        Outside.tool("cc");
        Outcome demo =
                Outcome.of("demo", Outside.data("samples/xml/gpx-opencpn.gpx").toString());

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out())
                .contains("RoutePoint.java", "name=\"001\"", "and 11 more", "Java and C agree: 16 records")
                .doesNotContain("Nmea");
    }

    @Test
    void saysWhatCCannotHoldAndWhereTheDocumentBreaks() throws IOException {
        Outside.tool("cc");
        String item = "<item><title>%s</title></item>\n";
        String feed = "<rss><channel>" + item.formatted("a".repeat(256)) + item.formatted("潮") + "<item><link/><link/>";
        Outcome demo = Outcome.of(
                "demo", Files.writeString(folder.resolve("feed"), feed).toString());

        assertThat(demo.status()).as(demo.err()).isEqualTo(Exit.BAD_INPUT);
        assertThat(demo.out())
                .contains("title=\"潮\"", "Malformed at line 3", "agree: 1 record ", "C skipped", "Headline.title");
    }

    @Test
    void readsUtf16InJavaAndSaysWhyCCannot() throws IOException {
        Outside.tool("cc");
        Path map = Files.writeString(folder.resolve("map"), "<osm><node id='1' lat='2' lon='3'/></osm>", UTF_16);
        Outcome demo = Outcome.of("demo", map.toString());

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out()).contains("id=1 latitude=2 longitude=3", "C read no further", "UTF-8");
    }

    @Test
    void noticesACReaderThatIsWrong() throws IOException {
        Outside.tool("cc");
        Path compiler = Files.writeString(folder.resolve("faulty-cc"), """
                #!/bin/sh
                for argument; do
                    case $argument in *print_track_point.c)
                        sed 's/->longitude/->latitude/' "$argument" >"$argument.new" && mv "$argument.new" "$argument"
                    esac
                done
                exec cc "$@"
                """);
        assertThat(compiler.toFile().setExecutable(true)).isTrue();
        Path track = Outside.root().resolve("examples/src/main/firmware/gpx/sample.gpx");
        Outcome demo = Outcome.of("demo", "--cc", compiler.toString(), track.toString());

        assertThat(demo.status()).isEqualTo(Exit.BROKEN);
        assertThat(demo.out())
                .contains("DISAGREE at event 1", "longitude=-33.8552")
                .doesNotContain("C agree");
    }

    @ParameterizedTest
    @CsvSource({"<svg/>, the root <svg>", "<gpx a>, 'line 1, column'"})
    void refusesXmlThatNoExampleReads(String document, String cause) throws IOException {
        Outcome demo = Outcome.of(
                "demo", Files.writeString(folder.resolve("a"), document).toString());

        assertThat(demo.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(demo.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void unpacksACompressedFile() throws IOException {
        byte[] map = XmlSavedFilesTest.packed("gz", "<osm><node id='7' lat='1' lon='2'/></osm>");
        Outcome demo = Outcome.of(
                "demo", Files.write(folder.resolve("map.osm.gz"), map).toString());

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out()).contains("OsmNode", "id=7");
    }
}
