package dev.lockstep.examples.xml;

import static dev.lockstep.examples.xml.JavaAndCTest.seed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import dev.lockstep.xml.XmlBinder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every getter of every binding gives what the JDK's DOM holds, in views and in values. */
class SamplesTest {
    @ParameterizedTest
    @CsvSource({
        "TrackPoint, gpx-expertgps.gpx, 362",
        "RoutePoint, gpx-opencpn.gpx, 16",
        "TrackPoint, gpx-opencpn.gpx, 0",
        "RssChannel, rss-gdacs.xml, 1",
        "Headline, rss-gdacs.xml, 16",
        "AtomEntry, atom-usgs.xml, 325",
        "OsmNode, osm-berlin-tiergarten.osm, 5117",
        "OsmWay, osm-berlin-tiergarten.osm, 418",
        "OsmRelation, osm-berlin-tiergarten.osm, 50",
        "UpnpDevice, upnp-fritzbox-device.xml, 1",
        "UpnpService, upnp-fritzbox-device.xml, 34",
        "JunitCase, junit-pulsar-suite.xml, 2",
        "JunitCase, junit-pulsar-merged.xml, 808"
    })
    void readsRealDocuments(String binding, String sample, int records) throws Exception {
        assertSameAsDom(binding, Files.readAllBytes(Outside.data("samples/xml/" + sample)), records);
    }

    /** These have what the real ones lack: GPX 1.0, UPnP's own namespace, defaults and every kind of outcome. */
    @ParameterizedTest
    @CsvSource({
        "TrackPoint, passage.gpx, 2",
        "RoutePoint, passage.gpx, 1",
        "Waypoint, passage.gpx, 2",
        "Headline, notices.rss, 2",
        "AtomEntry, notices.atom, 2",
        "OsmNode, quay.osm, 2",
        "OsmWay, quay.osm, 1",
        "OsmRelation, quay.osm, 1",
        "UpnpService, pump.xml, 2",
        "JunitCase, report.xml, 3"
    })
    void readsSmallDocuments(String binding, String name, int records) throws Exception {
        assertSameAsDom(binding, seed(name), records);
    }

    @Test
    void readsLinksAndDatesAsFeedsWriteThem() throws IOException {
        RssChannel channel = RssChannelXml.read(seed("notices.rss"));

        assertThat(channel.link()).isEqualTo("https://example.org/");
        assertThat(channel.self()).contains(URI.create("https://example.org/rss"));
        assertThat(channel.published()).contains(OffsetDateTime.parse("2026-05-01T08:00-04:00"));
        assertThat(channel.items().get(0).published()).contains(OffsetDateTime.parse("2026-05-01T06:00+02:00"));
        assertThat(channel.items().get(0).categories()).containsExactly("Buoys", "Hazards");
    }

    private static void assertSameAsDom(String binding, byte[] document, int records) throws Exception {
        List<Map<String, Object>> expected = Expected.of(binding, Dom.of(document));
        XmlBinder<?> binder = XmlDump.binderOf(binding);
        List<Map<String, Object>> views = new ArrayList<>();
        binder.forEachView(document, view -> views.add(RecordText.fields(view)));

        assertThat(views).hasSize(records).isEqualTo(expected);
        assertThat(binder.readAll(document).stream().map(RecordText::fields)).isEqualTo(expected);
    }
}
