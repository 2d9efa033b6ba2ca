package dev.lockstep.examples.xml;

import static dev.lockstep.examples.xml.Reading.WHOLE;
import static dev.lockstep.examples.xml.Reading.withoutMessages;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.examples.CProgram;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each binding's Java and C read the same records. {@code -Dlockstep.mutations=N} tries N copies of each document. */
class JavaAndCTest {
    private static final int MUTATIONS = Integer.getInteger("lockstep.mutations", 300);
    private static final String BAD = "Bad record";
    private static final String NO_ROOM = "No room for a record";
    private static final String LIMIT = "Beyond a limit of C";
    private static final String MALFORMED = "Malformed";

    private record Example(String binding, String seed, List<String> samples) {}

    private static final List<Example> EXAMPLES = List.of(
            new Example("TrackPoint", "passage.gpx", List.of("gpx-expertgps.gpx")),
            new Example("RoutePoint", "passage.gpx", List.of("gpx-opencpn.gpx")),
            new Example("Waypoint", "passage.gpx", List.of()),
            new Example("Headline", "notices.rss", List.of("rss-gdacs.xml")),
            new Example("AtomEntry", "notices.atom", List.of("atom-usgs.xml")),
            new Example("OsmNode", "quay.osm", List.of("osm-berlin-tiergarten.osm")),
            new Example("OsmWay", "quay.osm", List.of("osm-berlin-tiergarten.osm")),
            new Example("OsmRelation", "quay.osm", List.of("osm-berlin-tiergarten.osm")),
            new Example("UpnpService", "pump.xml", List.of("upnp-fritzbox-device.xml")),
            new Example("JunitCase", "report.xml", List.of("junit-pulsar-suite.xml", "junit-pulsar-merged.xml")));

    private static CProgram program;

    @BeforeAll
    static void findSources() throws IOException {
        program = Reading.program();
    }

    static byte[] seed(String name) throws IOException {
        try (InputStream in = JavaAndCTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    @Test
    void agreeOnSmallDocuments() throws Exception {
        List<Reading> readings = new ArrayList<>();
        for (Example example : EXAMPLES) {
            readings.add(new Reading(example.binding, seed(example.seed)));
        }
        assertSameRecords(readings, 1, 2, 3, 17);
    }

    @Test
    void aLinkIsNeitherAnAttributeNorOneInAnotherNamespace() throws Exception {
        String rss = "<rss xmlns:atom='urn:atom'><channel><item link='wrong'><atom:link>wrong</atom:link>"
                + "<link>right</link><link xmlns='urn:atom'>wrong</link></item></channel></rss>";
        List<Reading> readings = List.of(new Reading("Headline", rss.getBytes(UTF_8)));
        assertSameRecords(readings, 1, 1021);
        assertThat(inC(readings, 1).get(0).get(0)).contains("link=", "right").doesNotContain("wrong");
    }

    @Test
    void agreeOnTimesAsDevicesWriteThem() throws Exception {
        StringBuilder gpx = new StringBuilder("<gpx><trk><trkseg>");
        for (String time : List.of("04:10:09.095", "04:10:10+0000", "04:10Z", "23:59:60Z")) {
            gpx.append("<trkpt lat='1' lon='2'><time>2026-03-05T" + time + "</time></trkpt>");
        }
        List<Reading> readings = List.of(new Reading("TrackPoint", (gpx + "</trkseg></trk></gpx>").getBytes(UTF_8)));
        assertSameRecords(readings, 1, 1021);
        assertThat(TrackPointXml.readAll(readings.get(0).document()))
                .map(point -> point.time().orElseThrow().toString().substring(11))
                .containsExactly("04:10:09.095Z", "04:10:10Z", "04:10:00Z", "23:59:59Z");
    }

    @Test
    void agreeOnRealDocuments() throws Exception {
        List<Reading> readings = new ArrayList<>();
        for (Example example : EXAMPLES) {
            for (String sample : example.samples) {
                readings.add(new Reading(example.binding, Files.readAllBytes(Outside.data("samples/xml/" + sample))));
            }
        }
        assertSameRecords(readings, 29, 1021);
    }

    @Test
    void agreeOnMutatedDocuments() throws Exception {
        Mutator mutator = new Mutator(1);
        List<Reading> readings = new ArrayList<>();
        for (Example example : EXAMPLES) {
            String seed = new String(seed(example.seed), UTF_8);
            for (int i = 0; i < MUTATIONS; i++) {
                readings.add(new Reading(example.binding, mutator.mutated(seed)));
            }
        }
        List<List<String>> java = inJava(readings, 1, 7);
        List<List<String>> c = inC(readings, 1, 7);
        List<String> disagreements = new ArrayList<>();
        Map<String, Integer> seen = new TreeMap<>();
        for (int i = 0; i < readings.size(); i++) {
            List<String> kinds = withoutMessages(c.get(i));
            if (!agree(withoutMessages(java.get(i)), kinds)) {
                disagreements.add(readings.get(i) + "\nJava: " + java.get(i) + "\nC:    " + c.get(i) + "\n");
            }
            kinds.stream()
                    .filter(line -> !line.contains("="))
                    .distinct()
                    .forEach(kind -> seen.merge(kind, 1, Integer::sum));
        }
        assertThat(disagreements.stream().limit(20))
                .as(disagreements.size() + " disagreements")
                .isEmpty();
        assertThat(seen).containsKeys("Well-formed", MALFORMED, "Not for this binding", BAD, NO_ROOM, LIMIT);
        assertThat(seen.get("Well-formed")).isGreaterThan(readings.size() / 4);
        assertThat(seen.get(NO_ROOM) + seen.get(LIMIT)).isLessThan(readings.size() / 8);
    }

    @Test
    void onlyALimitExcusesADifference() {
        assertThat(agree(List.of("a=1", "a=2", "Well-formed"), List.of(NO_ROOM, "a=2", "Well-formed")))
                .isTrue();
        assertThat(agree(List.of("a=1", "a=2", "Well-formed"), List.of("a=1", LIMIT)))
                .isTrue();
        assertThat(agree(List.of("a=1", "Well-formed"), List.of("a=2", LIMIT))).isFalse();
        assertThat(agree(List.of("a=1", "Well-formed"), List.of(BAD, "Well-formed")))
                .isFalse();
        assertThat(agree(List.of("Well-formed"), List.of(NO_ROOM, "Well-formed")))
                .isFalse();
        assertThat(agree(List.of("a=1", MALFORMED), List.of("a=1", "Well-formed")))
                .isFalse();
    }

    private static boolean agree(List<String> java, List<String> c) {
        for (int i = 0; i < java.size() && i < c.size(); i++) {
            String line = c.get(i);
            if (line.equals(LIMIT)) {
                return true;
            }
            // C reports a bad record at its fault, and Java at its end tag, which a malformed document may not reach.
            if (java.get(i).equals(MALFORMED) && List.of(BAD, NO_ROOM).contains(line)) {
                return List.of(MALFORMED, LIMIT).contains(c.get(i + 1));
            }
            if (!line.equals(java.get(i)) && !line.equals(NO_ROOM)) {
                return false;
            }
        }
        return java.size() == c.size();
    }

    private static void assertSameRecords(List<Reading> readings, int... chunkSizes) throws Exception {
        List<List<String>> java = inJava(readings, chunkSizes);
        assertSame("C", readings, inC(readings, chunkSizes), java);
        assertThat(java)
                .allSatisfy(lines -> assertThat(lines).hasSizeGreaterThan(1).endsWith("Well-formed"));
    }

    /** The lines, which must be the same, with any error in the same place, however the input is cut. */
    private static List<List<String>> inJava(List<Reading> readings, int... chunkSizes) throws Exception {
        List<List<String>> outputs = new ArrayList<>();
        for (Reading reading : readings) {
            List<String> whole = reading.inJava(WHOLE);
            for (int size : chunkSizes) {
                assertThat(placed(reading.inJava(size)))
                        .as(() -> "Java in chunks of " + size + ", " + reading)
                        .isEqualTo(placed(whole));
            }
            outputs.add(whole);
        }
        return outputs;
    }

    private static List<String> placed(List<String> lines) {
        return lines.stream()
                .map(line -> line.replaceFirst("(\t[^:]*):.*", "$1"))
                .toList();
    }

    private static List<List<String>> inC(List<Reading> readings, int... chunkSizes) {
        List<List<String>> whole = Reading.inC(program, readings, WHOLE);
        for (int size : chunkSizes) {
            assertSame("C in chunks of " + size, readings, Reading.inC(program, readings, size), whole);
        }
        return whole;
    }

    private static void assertSame(
            String who, List<Reading> readings, List<List<String>> actual, List<List<String>> expected) {
        assertThat(actual).hasSameSizeAs(readings);
        for (int i = 0; i < readings.size(); i++) {
            Reading reading = readings.get(i);
            // Each ends in a verdict, so one that is shorter differs in its last line.
            for (int line = 0; line < expected.get(i).size(); line++) {
                assertThat(actual.get(i).get(line))
                        .as(() -> who + ", " + reading)
                        .isEqualTo(expected.get(i).get(line));
            }
        }
    }
}
