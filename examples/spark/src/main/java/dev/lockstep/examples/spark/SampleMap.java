package dev.lockstep.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** Makes up maps in the form of OpenStreetMap's exports. The same arguments give the same map. */
final class SampleMap {
    private static final List<String> KEYS = List.of("name", "highway", "natural", "addr:street", "amenity", "note");
    private static final List<String> VALUES =
            List.of("tree", "crossing", "Große Straße", "Fish &amp; chips", "東京", "bus_stop", "yes");

    private SampleMap() {}

    /** Writes about so many bytes of XML, as gzip if the name ends in {@code .gz}, and returns the number of nodes. */
    static long write(Path file, int seed, long bytes) throws IOException {
        Random random = new Random(seed);
        long nodes = 0;
        try (OutputStream stored = Files.newOutputStream(file);
                OutputStream out = new BufferedOutputStream(
                        file.toString().endsWith(".gz") ? new GZIPOutputStream(stored) : stored)) {
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n".getBytes(UTF_8));
            for (long written = 0; written < bytes; nodes++) {
                byte[] node = node(seed * 1_000_000_000L + nodes, random).getBytes(UTF_8);
                out.write(node);
                written += node.length;
            }
            out.write("</osm>\n".getBytes(UTF_8));
        }
        return nodes;
    }

    private static String node(long id, Random random) {
        StringBuilder xml = new StringBuilder(" <node id=\"" + id + "\" visible=\"true\"");
        xml.append(" version=\"" + random.nextInt(1, 30) + "\"");
        xml.append(" timestamp=\"" + Instant.ofEpochSecond(random.nextLong(1_200_000_000, 1_700_000_000)) + "\"");
        xml.append(" lat=\"" + random.nextInt(-89, 90) + "." + random.nextInt(1_000_000, 10_000_000) + "\"");
        xml.append(" lon=\"" + random.nextInt(-179, 180) + "." + random.nextInt(1_000_000, 10_000_000) + "\"");
        if (random.nextInt(3) > 0) {
            return xml.append("/>\n").toString();
        }
        xml.append(">\n");
        for (int tags = random.nextInt(1, 6); tags > 0; tags--) {
            xml.append("  <tag k=\"" + KEYS.get(random.nextInt(KEYS.size())) + "\"");
            xml.append(" v=\"" + VALUES.get(random.nextInt(VALUES.size())) + "\"/>\n");
        }
        return xml.append(" </node>\n").toString();
    }
}
