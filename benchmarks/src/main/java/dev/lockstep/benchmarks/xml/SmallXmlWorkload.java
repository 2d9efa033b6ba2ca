package dev.lockstep.benchmarks.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.lockstep.benchmarks.atom.GeneratedFeed;
import dev.lockstep.benchmarks.work.Batch;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Corpus;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.xml.LockstepInputFactory;
import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.stream.XMLInputFactory;

/** Opens a StAX reader of one factory for each small document, as a server does for each request. */
public final class SmallXmlWorkload implements Corpus {
    @Override
    public String name() {
        return "xml-small";
    }

    @Override
    public String folder() {
        return "xml";
    }

    @Override
    public List<Shape> shapes() {
        return List.of(new Shape("notices", Role.ADDED, GeneratedFeed::notices));
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return XmlStart.isUtf8(start);
    }

    @Override
    public boolean takes(long size) {
        return size < Batch.SMALL;
    }

    @Override
    public long expected(byte[] input) throws Exception {
        return Batch.reading(input, document -> XmlTally.expectedOf(document).answer())
                .read();
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                stax("lockstep-stax", new LockstepInputFactory()),
                stax("aalto", new InputFactoryImpl()),
                stax("woodstox", new WstxInputFactory()));
    }

    @Override
    public List<Goal> goals() {
        return List.of(new Goal.Ahead("lockstep-stax", "aalto"), new Goal.Ahead("lockstep-stax", "woodstox"));
    }

    @Override
    public List<String> streaming() {
        return List.of();
    }

    private static Contestant stax(String name, XMLInputFactory factory) {
        StaxTallier tallier = new StaxTallier(factory);
        return new Contestant.InJava(
                name,
                input -> Batch.reading(input.bytes(), document -> tallier.read(new ByteArrayInputStream(document))));
    }
}
