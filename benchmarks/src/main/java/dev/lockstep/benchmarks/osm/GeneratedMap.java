package dev.lockstep.benchmarks.osm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Random;

/** A map in the shape of a real export: most nodes have no tags, and ways follow them. */
public final class GeneratedMap {
    private static final List<String> KEYS = List.of("name", "highway", "amenity", "addr:street", "natural");
    private static final List<String> VALUES =
            List.of("crossing", "bench", "tree", "Straße am Hafen", "Fish & Chips", "traffic_signals", "yes");

    /** With its share of the tags and ways. */
    private static final int BYTES_FOR_EACH_NODE = 185;

    private GeneratedMap() {}

    public static byte[] of(int size) throws IOException {
        int nodes = size / BYTES_FOR_EACH_NODE;
        Random random = new Random(1);
        StringWriter out = new StringWriter();
        try (XmlWriter xml = XmlWriter.to(out).indent(" ")) {
            xml.declaration().start("osm").attribute("version", "0.6");
            for (int i = 0; i < nodes; i++) {
                start("node", xml, random);
                xml.attribute("lat", degrees(52, random)).attribute("lon", degrees(13, random));
                end(random.nextInt(10) == 0 ? 1 + random.nextInt(5) : 0, xml, random);
            }
            for (int i = 0; i < nodes / 10; i++) {
                start("way", xml, random);
                for (int left = 2 + random.nextInt(20); left > 0; left--) {
                    xml.start("nd").attribute("ref", id(random)).end();
                }
                end(1 + random.nextInt(5), xml, random);
            }
            xml.end();
        }
        return out.toString().getBytes(UTF_8);
    }

    private static void start(String name, XmlWriter xml, Random random) throws IOException {
        xml.start(name).attribute("id", id(random)).attribute("visible", "true");
        xml.attribute("version", Integer.toString(1 + random.nextInt(20)));
        xml.attribute(
                "timestamp",
                Instant.ofEpochSecond(random.nextLong(1_200_000_000, 1_700_000_000))
                        .toString());
    }

    private static void end(int tags, XmlWriter xml, Random random) throws IOException {
        for (int i = 0; i < tags; i++) {
            xml.start("tag").attribute("k", KEYS.get(i));
            xml.attribute("v", VALUES.get(random.nextInt(VALUES.size()))).end();
        }
        xml.end();
    }

    private static String id(Random random) {
        return Long.toString(random.nextLong(1, 10_000_000_000L));
    }

    private static String degrees(int whole, Random random) {
        return BigDecimal.valueOf(whole * 10_000_000L + random.nextInt(10_000_000), 7)
                .toPlainString();
    }
}
