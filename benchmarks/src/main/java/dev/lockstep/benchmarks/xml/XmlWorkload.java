package dev.lockstep.benchmarks.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.aalto.sax.SAXParserFactoryImpl;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.lockstep.benchmarks.atom.GeneratedFeed;
import dev.lockstep.benchmarks.osm.GeneratedMap;
import dev.lockstep.benchmarks.work.Batch;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Corpus;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.xml.LockstepInputFactory;
import dev.lockstep.xml.LockstepSaxParserFactory;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import java.util.List;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;

/** Reads every event of each document, from a stream, into an {@link XmlTally}. One reader or factory serves them all. */
public final class XmlWorkload implements Corpus {
    @Override
    public String name() {
        return "xml";
    }

    @Override
    public String folder() {
        return "xml";
    }

    @Override
    public List<Shape> shapes() {
        return List.of(
                new Shape("map", Role.STAND_IN, GeneratedMap::of),
                new Shape("wiki", Role.STAND_IN, GeneratedWiki::of),
                new Shape("feed", Role.STAND_IN, GeneratedFeed::of),
                new Shape("translations", Role.ADDED, GeneratedTranslations::of),
                new Shape("sheet", Role.ADDED, GeneratedSheet::of),
                new Shape("book", Role.ADDED, GeneratedBook::of),
                new Shape("novelties", Role.APART, GeneratedNovelties::of));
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
        return XmlTally.expectedOf(input).answer();
    }

    @Override
    public List<Contestant> contestants() {
        XmlReader reader = new XmlReader(XmlOptions.defaults());
        return List.of(
                new Contestant.InJava("lockstep", input -> NativeXmlTallier.inBytes(reader, input)),
                new Contestant.InJava("lockstep-utf16", input -> NativeXmlTallier.inUnits(reader, input)),
                stax("lockstep-stax", new LockstepInputFactory()),
                sax("lockstep-sax", new LockstepSaxParserFactory()),
                stax("aalto", new InputFactoryImpl()),
                sax("aalto-sax", new SAXParserFactoryImpl()),
                stax("woodstox", new WstxInputFactory()),
                sax("jdk-sax", SAXParserFactory.newDefaultInstance()));
    }

    @Override
    public List<Goal> goals() {
        return List.of(
                new Goal.Ahead("lockstep", "aalto"),
                new Goal.Ahead("lockstep-utf16", "aalto"),
                new Goal.Ahead("lockstep-stax", "aalto"),
                new Goal.Ahead("lockstep-stax", "woodstox"),
                new Goal.Ahead("lockstep-sax", "aalto-sax"),
                new Goal.Ahead("lockstep-sax", "jdk-sax"));
    }

    @Override
    public List<String> streaming() {
        return List.of("lockstep");
    }

    private static Contestant stax(String name, XMLInputFactory factory) {
        StaxTallier tallier = new StaxTallier(factory);
        return new Contestant.InJava(name, input -> () -> tallier.read(input.stream()));
    }

    private static Contestant sax(String name, SAXParserFactory factory) {
        factory.setNamespaceAware(true);
        return new Contestant.InJava(name, input -> {
            // Aalto's SAX gives no element its default namespace.
            long unreported = factory instanceof SAXParserFactoryImpl ? XmlTally.defaultNamespacesOf(input.bytes()) : 0;
            SaxTallier tallier = new SaxTallier(factory.newSAXParser().getXMLReader(), unreported);
            return () -> tallier.read(input.stream());
        });
    }
}
