package dev.lockstep.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;

/** Real documents give the events of the JDK's SAX parser. */
class SamplesTest {
    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Outside.data("samples/xml"))) {
            List<Path> sorted = files.sorted().toList();
            assertThat(sorted).isNotEmpty();
            return sorted;
        }
    }

    @Test
    void eachGivesTheEventsOfTheJdk() throws Exception {
        var reader = new XmlReader();
        for (Path sample : samples()) {
            var expected = new Recorder();
            SAXParser jdk = SAXParserFactory.newDefaultNSInstance().newSAXParser();
            jdk.setProperty("http://xml.org/sax/properties/lexical-handler", expected);
            jdk.parse(sample.toFile(), expected);

            var actual = new Recorder();
            try (XmlReader open = reader.open(XmlInput.of(sample))) {
                while (open.next() != XmlNode.Kind.END_DOCUMENT) {
                    actual.node(open);
                }
            }
            assertThat(expected.events).hasSizeGreaterThan(10);
            Trace.assertSame(sample.toString(), actual.events, expected.events);
        }
    }

    /** Joins neighbouring text, since parsers may cut it anywhere. */
    private static final class Recorder extends DefaultHandler2 {
        final List<String> events = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private boolean inCdata;

        void node(XmlNode node) {
            switch (node.kind()) {
                case START_ELEMENT -> start(node);
                case END_ELEMENT -> endElement(node.namespace(), node.localName(), node.name());
                case TEXT -> text.append(node.text());
                case CDATA -> {
                    if (!inCdata) {
                        startCDATA();
                    }
                    text.append(node.text());
                    inCdata = node.textContinues();
                    if (!inCdata) {
                        endCDATA();
                    }
                }
                case COMMENT -> add("comment", node.text().toString());
                case PROCESSING_INSTRUCTION ->
                    processingInstruction(node.name(), node.text().toString());
                case XML_DECLARATION -> {}
                default -> add(node.kind().name(), node.name());
            }
        }

        private void start(XmlNode node) {
            for (int i = 0; i < node.declarationCount(); i++) {
                startPrefixMapping(node.declaredPrefix(i), node.declaredNamespace(i));
            }
            add("start", node.namespace(), node.localName(), node.name());
            for (int i = 0; i < node.attributeCount(); i++) {
                String value = node.attributeValue(i).toString();
                add("attribute", node.attributeNamespace(i), node.attributeLocalName(i), node.attributeName(i), value);
            }
        }

        private void add(String... parts) {
            if (!text.isEmpty()) {
                events.add("text " + text);
                text.setLength(0);
            }
            events.add(String.join(" ", parts));
        }

        @Override
        public void startDTD(String name, String publicId, String systemId) {
            add("DOCTYPE", name);
        }

        @Override
        public void startPrefixMapping(String prefix, String uri) {
            add("prefix", prefix, uri);
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes all) {
            add("start", uri, localName, name);
            for (int i = 0; i < all.getLength(); i++) {
                add("attribute", all.getURI(i), all.getLocalName(i), all.getQName(i), all.getValue(i));
            }
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            add("end", uri, localName, name);
        }

        @Override
        public void characters(char[] chars, int start, int length) {
            text.append(chars, start, length);
        }

        @Override
        public void startCDATA() {
            add("[");
        }

        @Override
        public void endCDATA() {
            add("]");
        }

        @Override
        public void comment(char[] chars, int start, int length) {
            add("comment", new String(chars, start, length));
        }

        @Override
        public void processingInstruction(String target, String data) {
            add("instruction", target, data);
        }
    }
}
