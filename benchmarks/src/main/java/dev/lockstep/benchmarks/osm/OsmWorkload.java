package dev.lockstep.benchmarks.osm;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.benchmarks.xml.XmlStart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Binds the id, position and tags of each node of a map into a {@link Tally}, and passes over ways and relations. */
public final class OsmWorkload implements Workload {
    @Override
    public String name() {
        return "bind-osm";
    }

    @Override
    public byte[] generate(int size) throws IOException {
        return GeneratedMap.of(size);
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return XmlStart.hasRoot(start, "osm");
    }

    @Override
    public long expected(byte[] input) throws Exception {
        return Tally.expectedOf(input);
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InJava("lockstep-forEachView", input -> () -> LockstepNodes.forEachView(input.xml())),
                new Contestant.InJava("lockstep-forEach", input -> () -> LockstepNodes.forEach(input.xml())),
                new Contestant.InJava("lockstep-readAll", input -> () -> LockstepNodes.readAll(input.xml())),
                new Contestant.InJava("jackson", input -> new PeerNodes(input.bytes()).jackson()),
                new Contestant.InJava("jackson-each", input -> new PeerNodes(input.bytes()).jacksonEach()),
                new Contestant.InJava("jaxb", input -> new PeerNodes(input.bytes()).jaxb()),
                new Contestant.InC("lockstep-c", OsmWorkload::lockstepInC),
                new Contestant.InC(
                        "expat",
                        tools -> List.of(
                                tools.source("osm/expat.c"),
                                tools.library("expat", "XML_ParserCreate", "libexpat1-dev"))));
    }

    @Override
    public List<Goal> goals() {
        return List.of(
                new Goal.Times("lockstep-forEachView", 4, "jackson"),
                new Goal.Times("lockstep-forEach", 3, "jackson"),
                new Goal.Times("lockstep-readAll", 1.5, "jackson"),
                new Goal.Times("lockstep-c", 2, "expat"));
    }

    @Override
    public List<String> streaming() {
        return List.of("lockstep-forEachView", "lockstep-c");
    }

    private static List<String> lockstepInC(Toolchain tools) throws IOException {
        List<String> arguments = new ArrayList<>(tools.lockstep("osm/lockstep.c"));
        try (Stream<Path> files = Files.list(tools.lockstepOutput())) {
            files.filter(file -> file.getFileName().toString().matches("(map_node|lockstep_xml).*\\.c"))
                    .sorted()
                    .forEach(file -> arguments.add(file.toString()));
        }
        return arguments;
    }
}
