package dev.lockstep.benchmarks.binder;

import dev.lockstep.benchmarks.atom.GeneratedFeed;
import dev.lockstep.benchmarks.osm.GeneratedMap;
import dev.lockstep.benchmarks.work.Batch;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Corpus;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.MissingPeerException;
import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.benchmarks.xml.XmlStart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the records of any document in C, with the binding of its {@link Format}. */
public final class BinderWorkload implements Corpus {
    @Override
    public String name() {
        return "bind-c";
    }

    @Override
    public String folder() {
        return "xml";
    }

    @Override
    public List<Shape> shapes() {
        return List.of(
                new Shape("world", Role.ADDED, GeneratedWorldWiki::of),
                new Shape("map", Role.STAND_IN, GeneratedMap::of),
                new Shape("feed", Role.STAND_IN, GeneratedFeed::of));
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return XmlStart.isUtf8(start);
    }

    @Override
    public boolean takes(long size) {
        return size >= Batch.SMALL;
    }

    @Override
    public long expected(byte[] input) throws Exception {
        return PlainReading.of(input);
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InC("lockstep-c", BinderWorkload::lockstep),
                new Contestant.InC(
                        "expat",
                        tools -> List.of(
                                formats(tools),
                                tools.source("binder/expat.c"),
                                tools.library("expat", "XML_ParserCreate", "libexpat1-dev"))),
                new Contestant.InC("pugixml", BinderWorkload::pugixml));
    }

    @Override
    public List<Goal> goals() {
        return List.of(new Goal.Ahead("lockstep-c", "expat"), new Goal.Aim("lockstep-c", "pugixml"));
    }

    @Override
    public List<String> streaming() {
        return List.of("lockstep-c");
    }

    /** Writes the header, and gives the flag that finds it. */
    private static String formats(Toolchain tools) throws IOException {
        Files.writeString(tools.scratch("formats.h"), FormatsHeader.text());
        return "-I" + tools.scratch("");
    }

    private static List<String> lockstep(Toolchain tools) throws IOException {
        Path own = tools.lockstepOutput();
        Path examples = own.resolve("../../../../../examples/target/generated-sources/annotations/c");
        List<String> arguments = new ArrayList<>(tools.lockstep("binder/lockstep.c"));
        arguments.addAll(List.of(formats(tools), "-I" + examples));
        try (Stream<Path> files = Files.list(own)) {
            files.filter(file -> file.getFileName().toString().matches("lockstep_xml.*\\.c"))
                    .sorted()
                    .forEach(file -> arguments.add(file.toString()));
        }
        for (Format format : Format.ALL) {
            String source = format.binding() + ".c";
            arguments.add((Files.exists(own.resolve(source)) ? own : examples)
                    .resolve(source)
                    .toString());
        }
        return arguments;
    }

    /** The C compiler's driver compiles C++ too, where that is installed. */
    private static List<String> pugixml(Toolchain tools) throws IOException, MissingPeerException {
        Path probe = Files.writeString(tools.scratch("probe.cpp"), "int main() {}\n");
        try {
            tools.compileC(tools.scratch("probe-cpp"), List.of(probe.toString(), "-lstdc++"));
        } catch (IOException e) {
            throw new MissingPeerException("a C++ compiler", "g++");
        }
        String library = tools.library("pugixml", "_ZN4pugi12xml_documentC1Ev", "libpugixml-dev");
        return List.of(formats(tools), tools.source("binder/pugixml.cpp"), library, "-lstdc++");
    }
}
