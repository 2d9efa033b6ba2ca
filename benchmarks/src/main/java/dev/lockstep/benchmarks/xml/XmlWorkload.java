package dev.lockstep.benchmarks.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.lockstep.benchmarks.osm.GeneratedMap;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.xml.LockstepInputFactory;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;

/** Reads every event of a document into an {@link XmlTally}. */
public final class XmlWorkload implements Workload {
    /** Nearly all markup. */
    public static final XmlWorkload MAP = new XmlWorkload("xml-osm", "osm", GeneratedMap::of);

    /** Nearly all text. */
    public static final XmlWorkload WIKI = new XmlWorkload("xml-wiki", "mediawiki", GeneratedWiki::of);

    private interface Generator {
        byte[] of(int size) throws IOException;
    }

    private final String name;
    private final Pattern root;
    private final Generator generator;

    private XmlWorkload(String name, String root, Generator generator) {
        this.name = name;
        this.root = Pattern.compile("\\A[^<]{0,8}(?:<[?!][^>]*>\\s*)*<" + root + "[\\s>]");
        this.generator = generator;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public byte[] generate(int size) throws IOException {
        return generator.of(size);
    }

    /** Goes by the root element. Without its NULs, the start of a document in UTF-16 reads as ASCII. */
    @Override
    public boolean recognises(String fileName, String start) {
        return root.matcher(start.replace("\0", "")).find();
    }

    @Override
    public long expected(byte[] input) throws Exception {
        return XmlTally.expectedOf(input).answer();
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InJava("lockstep", NativeXmlTallier::inBytes),
                new Contestant.InJava("lockstep-utf16", NativeXmlTallier::inUnits),
                new Contestant.InJava(
                        "lockstep-stax", input -> new StaxTallier(new LockstepInputFactory(), input.bytes())),
                new Contestant.InJava("aalto", input -> new StaxTallier(new InputFactoryImpl(), input.bytes())),
                new Contestant.InJava("woodstox", input -> new StaxTallier(new WstxInputFactory(), input.bytes())),
                new Contestant.InJava(
                        "jdk", input -> new StaxTallier(XMLInputFactory.newDefaultFactory(), input.bytes())));
    }

    @Override
    public List<Goal> goals() {
        return List.of(
                new Goal.Times("lockstep", 1.5, "aalto"),
                new Goal.NoAllocation("lockstep"),
                new Goal.Times("lockstep-utf16", 1.5, "aalto"),
                new Goal.Times("lockstep-stax", 1, "aalto"));
    }

    @Override
    public List<String> streaming() {
        return List.of("lockstep");
    }
}
