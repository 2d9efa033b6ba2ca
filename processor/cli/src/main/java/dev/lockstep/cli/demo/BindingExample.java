package dev.lockstep.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * An XML binding among the examples.
 *
 * @param roots the local names that its documents begin with
 * @param element the local name of its records
 * @param supertypes the other interfaces that it needs
 */
public record BindingExample(String name, List<String> roots, String element, List<String> supertypes) {
    public static final BindingExample TRACK_POINT = of("TrackPoint", "gpx", "trkpt");

    /** Of those for one root, the first that has a record in the document is shown. */
    private static final List<BindingExample> ALL = List.of(
            TRACK_POINT,
            of("RoutePoint", "gpx", "rtept", "Waypoint", "TrackPoint"),
            of("Waypoint", "gpx", "wpt", "TrackPoint"),
            of("Headline", "rss", "item"),
            of("AtomEntry", "feed", "entry"),
            of("OsmNode", "osm", "node", "OsmElement"),
            of("OsmWay", "osm", "way", "OsmElement"),
            of("OsmRelation", "osm", "relation", "OsmElement"),
            of("UpnpService", "root", "service"),
            new BindingExample("JunitCase", List.of("testsuite", "testsuites"), "testcase", List.of()));

    private static BindingExample of(String name, String root, String element, String... supertypes) {
        return new BindingExample(name, List.of(root), element, List.of(supertypes));
    }

    /** Whether the file begins with markup. A receiver's log never does. */
    public static boolean isXml(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(1024);
            return Stream.of(UTF_8, UTF_16LE, UTF_16BE)
                    .anyMatch(charset -> new String(head, charset).matches("(?s)\\uFEFF?\\s*<[?!_\\p{L}].*"));
        }
    }

    /** The binding for a document, which messages call by the given name. */
    public static BindingExample fitting(Path document, String shownName) throws IOException, BadInputException {
        List<BindingExample> candidates = List.of();
        int best = ALL.size();
        try (XmlReader xml = new XmlReader()) {
            xml.open(XmlInput.of(document));
            while (best > 0 && xml.next() != XmlNode.Kind.END_DOCUMENT) {
                if (xml.kind() == XmlNode.Kind.START_ELEMENT) {
                    if (candidates.isEmpty()) {
                        candidates = forRoot(xml.localName(), shownName);
                    }
                    int index = candidates.stream()
                            .map(BindingExample::element)
                            .toList()
                            .indexOf(xml.localName());
                    best = index < 0 ? best : Math.min(best, index);
                }
            }
        } catch (XmlException e) {
            // After the root's tag, the fault is for the binding to find.
            if (candidates.isEmpty()) {
                throw new BadInputException(
                        shownName + ": line " + e.line() + ", column " + e.column() + ": " + e.reason());
            }
        }
        return candidates.get(best < candidates.size() ? best : 0);
    }

    private static List<BindingExample> forRoot(String root, String shownName) throws BadInputException {
        List<BindingExample> candidates =
                ALL.stream().filter(example -> example.roots.contains(root)).toList();
        if (candidates.isEmpty()) {
            String known = ALL.stream()
                    .flatMap(example -> example.roots.stream())
                    .distinct()
                    .collect(joining(">, <", "<", ">"));
            throw new BadInputException(
                    shownName + " is XML with the root <" + root + ">, but the examples bind only " + known);
        }
        return candidates;
    }

    /** That of its {@code @EmitC}. */
    public String cName() {
        return name.replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }

    public DemoFolder.Sources sources() {
        List<String> java = Stream.concat(Stream.of(name, "XmlDump", "RecordText"), supertypes.stream())
                .map(type -> type + ".java")
                .toList();
        return new DemoFolder.Sources(
                java,
                List.of("dev.lockstep.examples.xml.XmlDump", name),
                List.of("xml_dump.c", "records.h", "records.c", "print_" + cName() + ".c"),
                List.of("-DEXAMPLE=" + cName() + "_example"));
    }
}
