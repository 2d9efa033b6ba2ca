package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.Bindings.STRING;
import static dev.lockstep.c.internal.Bindings.shape;
import static dev.lockstep.compiler.internal.value.Field.Count.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.XmlProgram.Reader;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real documents fit the default capacities. */
class XmlSamplesTest {
    private static XmlProgram program;

    @BeforeAll
    static void build(@TempDir Path folder) {
        program = XmlProgram.build(
                folder,
                Map.of(
                        "track", reader("/gpx/trk/trkseg/trkpt", "@lat"),
                        "route", reader("//rtept", "@lat"),
                        "item", reader("/rss/channel/item", "guid"),
                        "entry", reader("/feed/entry", "id"),
                        "node", reader("/osm/node", "@id"),
                        "service", reader("//service", "serviceId"),
                        "testcase", reader("//testcase", "@classname")),
                "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            track    | gpx-expertgps.gpx         | <trkpt lat="(.*?)"
            route    | gpx-opencpn.gpx           | <rtept lat="(.*?)"
            item     | rss-gdacs.xml             | <guid.*?>(.*?)<
            entry    | atom-usgs.xml             | <entry><id>(.*?)<
            node     | osm-berlin-tiergarten.osm | <node id="(.*?)"
            service  | upnp-fritzbox-device.xml  | <serviceId>(.*?)<
            testcase | junit-pulsar-merged.xml   | <testcase .*?classname="(.*?)"
            """)
    void findsWhatASearchOfTheTextFinds(String reader, String file, String search) throws IOException {
        Path path = Outside.data("samples/xml/" + file);
        String expected = Pattern.compile(search)
                .matcher(Files.readString(path))
                .results()
                .map(match -> match.group(1) + " ")
                .collect(Collectors.joining());
        assertThat(expected).isNotEmpty();
        assertThat(program.read(reader, Files.readAllBytes(path))).isEqualTo(expected + "OK");
    }

    private static Reader reader(String records, String key) {
        Bindings any = new Bindings("*", 120, 0);
        return new Reader(any.of(records, shape("R", any.value("key", ONE, key, STRING))), "fputs(r->key, stdout);");
    }
}
