package dev.lockstep.xml.tools;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads inputs into forms that tests can compare. */
final class Nodes {
    private Nodes() {}

    static String root(XmlInput input) throws IOException {
        try (XmlReader reader = new XmlReader().open(input)) {
            reader.nextTag();
            String xml = reader.outerXml();
            reader.nextTag();
            return xml.replace('"', '\'');
        }
    }

    /** Every node, with its namespace and attributes. Text is joined, wherever it was cut. */
    static List<String> of(XmlInput input, boolean withPlaces) throws IOException {
        List<String> nodes = new ArrayList<>();
        StringBuilder node = new StringBuilder();
        try (XmlReader reader = new XmlReader().open(input)) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                if (node.isEmpty()) {
                    node.append(withPlaces ? reader.line() + ":" + reader.column() + ":" + reader.offset() + " " : "");
                    node.append(reader.kind() + " " + reader.namespace() + " " + reader.name() + " ");
                }
                for (int i = 0; i < reader.attributeCount(); i++) {
                    node.append(reader.attributeName(i) + "=" + reader.attributeValue(i) + " ");
                }
                node.append(reader.text());
                if (!reader.textContinues()) {
                    nodes.add(node.toString());
                    node.setLength(0);
                }
            }
        }
        return nodes;
    }
}
