package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.produce.Origin;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Gives another job each document of a sequence as soon as it has ended. Only that one is held in memory. */
public final class EachDocument implements Job {
    private final Job job;
    private final OutputStream out;

    public EachDocument(Job job, OutputStream out) {
        this.job = job;
        this.out = out;
    }

    @Override
    public void run(XmlFile file) throws IOException {
        try (XmlReader reader = file.open()) {
            Copy document = new Copy();
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                if (reader.attributeOfEntity().isPresent()) {
                    throw Origin.of(reader).error(file.whySkipped(reader));
                } else if (reader.kind() == XmlNode.Kind.XML_DECLARATION) {
                    // Any comments and instructions before it belong to no document.
                    document = new Copy();
                }
                document.add(reader);
                if (reader.kind() == XmlNode.Kind.END_ELEMENT && reader.depth() == 0) {
                    file.undergoAsPart(document.input(), job);
                    out.flush();
                    document = new Copy();
                }
            }
        }
    }

    /** A document whose nodes keep their places in the file, so that the job's errors point there. */
    private static final class Copy {
        private record Node(Origin origin, int from, int to) {}

        private final StringWriter xml = new StringWriter();
        private final XmlWriter writer = XmlWriter.to(xml);
        private final List<Node> nodes = new ArrayList<>();

        void add(XmlNode node) throws IOException {
            int from = xml.getBuffer().length();
            if (node.kind() == XmlNode.Kind.SKIPPED_ENTITY) {
                writer.entity(node.name());
            } else {
                writer.copy(node);
            }
            writer.flush();
            nodes.add(new Node(Origin.of(node), from, xml.getBuffer().length()));
        }

        XmlInput input() {
            return RawInput.producedBy(() -> {
                Iterator<Node> rest = nodes.iterator();
                return piece -> {
                    while (rest.hasNext() && !piece.isFull()) {
                        Node node = rest.next();
                        piece.from(node.origin());
                        piece.markup(xml.getBuffer().substring(node.from(), node.to()));
                    }
                    return rest.hasNext();
                };
            });
        }
    }
}
