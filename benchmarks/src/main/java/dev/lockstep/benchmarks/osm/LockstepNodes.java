package dev.lockstep.benchmarks.osm;

import static dev.lockstep.benchmarks.work.Answers.utf16Length;

import dev.lockstep.xml.XmlInput;
import java.io.IOException;
import java.util.List;

/** Lockstep's contestants in Java. */
final class LockstepNodes {
    private LockstepNodes() {}

    static long forEachView(XmlInput document) throws IOException {
        Tally tally = new Tally();
        BytesNodeXml.forEachView(document, node -> {
            tally.node(node.id(), node.latitude(), node.longitude());
            List<BytesNode.Tag> tags = node.tags();
            for (int i = 0; i < tags.size(); i++) {
                BytesNode.Tag tag = tags.get(i);
                tally.tag(utf16Length(tag.key()), utf16Length(tag.value()));
            }
        });
        return tally.answer();
    }

    static long forEach(XmlInput document) throws IOException {
        Tally tally = new Tally();
        NodeXml.forEach(document, node -> add(node, tally));
        return tally.answer();
    }

    static long readAll(XmlInput document) throws IOException {
        Tally tally = new Tally();
        NodeXml.readAll(document).forEach(node -> add(node, tally));
        return tally.answer();
    }

    private static void add(Node node, Tally tally) {
        tally.node(node.id(), node.latitude(), node.longitude());
        for (Node.Tag tag : node.tags()) {
            tally.tag(tag.key().length(), tag.value().length());
        }
    }
}
