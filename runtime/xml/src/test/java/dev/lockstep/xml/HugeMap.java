package dev.lockstep.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.KeyedBy;
import dev.lockstep.annotations.XmlBinding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;

/** Makes a map of at least so many megabytes, with ever new numbers and keys, and reads all its kinds in one pass. */
final class HugeMap implements Enumeration<InputStream> {
    @XmlBinding("/osm/*")
    sealed interface Feature {}

    record Node(
            @At("../bounds/@minlat") double south,
            @At("@id") long id,
            @At("@lat") double latitude,
            @At("tag/@v") @KeyedBy("@k") Map<String, String> tags)
            implements Feature {}

    record Way(
            @At("../@version") String version,
            @At("nd/@ref") List<Long> nodes) implements Feature {}

    record Relation(@At("member") List<Member> members) implements Feature {}

    record Member(@At("../@id") long relation, @At("@ref") long way) {}

    private final long wanted;
    private long length;
    private long made;
    private long read;
    private boolean ended;

    private HugeMap(long wanted) {
        this.wanted = wanted;
    }

    public static void main(String[] arguments) throws IOException {
        var map = new HugeMap(Long.parseLong(arguments[0]) << 20);
        HugeMapFeatureXml.forEach(new SequenceInputStream(map), map::check);
        System.out.println(
                (map.read == map.made ? "all was read: " : "only ") + map.read + " in " + map.length + " bytes");
    }

    private void check(Feature feature) {
        long id = read++;
        Feature expected =
                switch ((int) (id % 3)) {
                    case 0 -> new Node(-1.5, id, 52.25, Map.of("k" + id, "v" + id));
                    case 1 -> new Way("0.6", List.of(id - 1, id + 2));
                    default -> new Relation(List.of(new Member(id, id - 1)));
                };
        if (!feature.equals(expected)) {
            throw new AssertionError(feature + " is not " + expected);
        }
    }

    private static String feature(long id) {
        return switch ((int) (id % 3)) {
            case 0 -> "<node id='" + id + "' lat='52.25' lon='4.5'><tag k='k" + id + "' v='v" + id + "'/></node>\n";
            case 1 -> "<way id='" + id + "'><nd ref='" + (id - 1) + "'/><nd ref='" + (id + 2) + "'/></way>\n";
            default -> "<relation id='" + id + "'><member type='way' ref='" + (id - 1) + "'/></relation>\n";
        };
    }

    @Override
    public boolean hasMoreElements() {
        return !ended;
    }

    @Override
    public InputStream nextElement() {
        var block = new StringBuilder(length == 0 ? "<osm version='0.6'><bounds minlat='-1.5'/>" : "");
        while (block.length() < 1 << 16) {
            block.append(feature(made++));
        }
        ended = length + block.length() >= wanted;
        byte[] bytes = block.append(ended ? "</osm>" : "").toString().getBytes(UTF_8);
        length += bytes.length;
        return new ByteArrayInputStream(bytes);
    }
}
