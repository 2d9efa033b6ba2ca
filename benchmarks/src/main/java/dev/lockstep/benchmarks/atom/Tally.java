package dev.lockstep.benchmarks.atom;

import static dev.lockstep.benchmarks.work.Answers.mix;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Mixes each entry's time, and the lengths in UTF-16 units of its texts, links and categories. */
final class Tally {
    private long answer;

    void entry(int id, int title, Instant updated, int summary) {
        answer = mix(mix(mix(mix(answer, id), title), updated.toEpochMilli()), summary);
    }

    /** A link or a category of the latest entry. */
    void item(int length) {
        answer = mix(answer, length);
    }

    long answer() {
        return answer;
    }

    /** Uses no contestant's code. */
    static long expectedOf(byte[] document) throws IOException, ParserConfigurationException, SAXException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        Element feed = factory.newDocumentBuilder()
                .parse(new ByteArrayInputStream(document))
                .getDocumentElement();
        Tally tally = new Tally();
        for (Element entry : children(feed, "entry")) {
            tally.entry(
                    text(entry, "id").length(),
                    text(entry, "title").length(),
                    Instant.parse(text(entry, "updated")),
                    text(entry, "summary").length());
            children(entry, "link")
                    .forEach(link -> tally.item(link.getAttribute("href").length()));
            children(entry, "category")
                    .forEach(
                            category -> tally.item(category.getAttribute("term").length()));
        }
        return tally.answer();
    }

    private static String text(Element parent, String name) {
        return children(parent, name).stream()
                .map(Element::getTextContent)
                .findFirst()
                .orElse("");
    }

    private static List<Element> children(Element parent, String name) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(node -> Entry.ATOM.equals(node.getNamespaceURI()) && name.equals(node.getLocalName()))
                .map(Element.class::cast)
                .toList();
    }
}
