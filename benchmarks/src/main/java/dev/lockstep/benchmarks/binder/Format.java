package dev.lockstep.benchmarks.binder;

import static dev.lockstep.benchmarks.binder.Step.Kind.INSTANT;
import static dev.lockstep.benchmarks.binder.Step.Kind.INTEGER;
import static dev.lockstep.benchmarks.binder.Step.Kind.REAL;
import static dev.lockstep.benchmarks.binder.Step.one;
import static dev.lockstep.benchmarks.binder.Step.step;
import static dev.lockstep.benchmarks.binder.Step.string;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a binding takes from its documents, told again for the peers and the plain reading.
 *
 * @param binding its name in C
 * @param root what the name of a document's root starts with
 * @param sign some text that such a document has
 * @param namespaces by their usual prefixes. With none, local names are compared
 * @param first the root's step, or that of a record which may be at any depth
 */
record Format(String binding, String root, String sign, Map<String, String> namespaces, Step first) {
    private static final String ATOM = "http://www.w3.org/2005/Atom";
    private static final Pattern ROOT = Pattern.compile("<[^?!]");

    /** The first that fits a document reads it, and the last fits any. */
    static final List<Format> ALL = List.of(
            new Format("atom_entry", "feed", ATOM, Map.of("", ATOM, "georss", "http://www.georss.org/georss"), entry()),
            new Format("headline", "rss", "<item", Map.of("", ""), headline()),
            new Format(
                    "fast_track_point",
                    "gpx",
                    "<trkpt",
                    Map.of(),
                    point("trkpt").below("gpx", "trk", "trkseg")),
            new Format("route_point", "gpx", "<rtept", Map.of(), routePoint()),
            new Format("junit_case", "testsuite", "<testcase", Map.of("", ""), testCase()),
            new Format("wiki_page", "mediawiki", "<page", Map.of(), page()),
            new Format("osm_node", "osm", "<node", Map.of("", ""), node()),
            new Format("upnp_service", "root", "<serviceList", Map.of(), service()),
            new Format("rpc_row", "methodResponse", "<array", Map.of("", ""), row()),
            new Format("any_child", "", "", Map.of(), anyChild()));

    /** As {@code format_of} does in C. */
    static Format of(String document) {
        Matcher tag = ROOT.matcher(document);
        int name = tag.find() ? tag.start() + 1 : 0;
        return ALL.stream()
                .filter(format -> document.startsWith(format.root, name) && document.contains(format.sign))
                .findFirst()
                .orElseThrow();
    }

    /** The namespace that a step asks for, where the binding has any. */
    String namespaceOf(Step step) {
        return namespaces.getOrDefault(step.name().replaceFirst(":.*|^[^:]*$", ""), "");
    }

    static String localOf(Step step) {
        return step.name().substring(step.name().indexOf(':') + 1);
    }

    private static Step entry() {
        return step("entry")
                .with(
                        step("id", string(255)),
                        step("title", string(255)),
                        step("updated", one(INSTANT)),
                        step("link", string(255).at("href").upTo(8)),
                        step("category", string(64).at("term").upTo(16)),
                        step("summary", string(2048).optional()),
                        step("georss:elev", one(REAL).optional()))
                .below("feed");
    }

    private static Step headline() {
        return step("item")
                .with(
                        step("title", string(255).optional()),
                        step("link", string(255).optional()),
                        step("pubDate", string(48).optional()))
                .below("rss", "channel");
    }

    private static Step point(String name, Step... more) {
        Stream<Step> usual = Stream.of(
                step("ele", one(REAL).optional()), step("time", one(INSTANT).optional()));
        return step(name, one(REAL).at("lat"), one(REAL).at("lon"))
                .with(Stream.concat(usual, Stream.of(more)).toArray(Step[]::new));
    }

    private static Step routePoint() {
        return point(
                        "rtept",
                        step("name", string(80).optional()),
                        step("sym", string(40).optional()))
                .below("gpx", "rte");
    }

    private static Step testCase() {
        Step.Value message = string(512).at("message").upTo(4);
        return step(
                        "testcase",
                        string(255).at("classname").optional(),
                        string(255).at("name"),
                        one(REAL).at("time").optional())
                .with(
                        step("skipped", message),
                        step("failure", message, string(8192).upTo(4)),
                        step("error", message, string(8192).upTo(4)))
                .below();
    }

    private static Step page() {
        Step revision = step("revision")
                .with(
                        step("timestamp", one(INSTANT)),
                        step("contributor").with(step("username", string(255).optional())),
                        step("text", string(2 << 20)));
        return step("page")
                .with(step("id", one(INTEGER)), step("title", string(255)), revision)
                .below("mediawiki");
    }

    private static Step node() {
        return step(
                        "node",
                        one(INTEGER).at("id"),
                        one(REAL).at("lat"),
                        one(REAL).at("lon"),
                        one(INSTANT).at("timestamp").optional())
                .with(step(
                        "tag", string(64).at("k").upTo(64), string(255).at("v").upTo(64)))
                .below("osm");
    }

    private static Step service() {
        return step("service")
                .with(step("serviceType", string(96)), step("serviceId", string(96)), step("controlURL", string(128)))
                .below();
    }

    private static Step row() {
        Step value = step("value")
                .with(
                        step("int", one(INTEGER).upTo(64)),
                        step("string", string(1024).upTo(64)));
        return step("struct")
                .with(step("member").with(step("name", string(64).upTo(64)), value))
                .below("methodResponse", "params", "param", "value", "array", "data", "value");
    }

    private static Step anyChild() {
        return step("*", string(255).at("id").optional(), string(1 << 16)).below("*");
    }
}
