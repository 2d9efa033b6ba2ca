package dev.lockstep.benchmarks.osm;

import static dev.lockstep.benchmarks.work.Answers.mix;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Mixes each node's id and the bits of its position, and the lengths in UTF-16 units of each tag's key and value. */
final class Tally {
    private long answer;

    void node(long id, double latitude, double longitude) {
        answer = mix(mix(mix(answer, id), Double.doubleToLongBits(latitude)), Double.doubleToLongBits(longitude));
    }

    /** A tag of the latest node. */
    void tag(int keyLength, int valueLength) {
        answer = mix(mix(answer, keyLength), valueLength);
    }

    long answer() {
        return answer;
    }

    /** Uses no contestant's code. */
    static long expectedOf(byte[] document) throws IOException, ParserConfigurationException, SAXException {
        Tally tally = new Tally();
        DefaultHandler handler = new DefaultHandler() {
            private int depth;
            private boolean inNode;

            @Override
            public void startElement(String uri, String localName, String name, Attributes attributes) {
                if (++depth == 2) {
                    inNode = name.equals("node");
                }
                if (inNode && depth == 2) {
                    tally.node(
                            Long.parseLong(attributes.getValue("id")),
                            Double.parseDouble(attributes.getValue("lat")),
                            Double.parseDouble(attributes.getValue("lon")));
                } else if (inNode && depth == 3 && name.equals("tag")) {
                    tally.tag(
                            attributes.getValue("k").length(),
                            attributes.getValue("v").length());
                }
            }

            @Override
            public void endElement(String uri, String localName, String name) {
                depth--;
            }
        };
        SAXParserFactory.newDefaultInstance().newSAXParser().parse(new ByteArrayInputStream(document), handler);
        return tally.answer();
    }
}
