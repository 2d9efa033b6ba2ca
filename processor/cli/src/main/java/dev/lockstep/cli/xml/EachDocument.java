package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.internal.produce.Origin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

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
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                var document = new ByteArrayOutputStream();
                if (copyToEndOfRoot(reader, XmlWriter.to(document), file)) {
                    file.undergoAsPart(XmlInput.of(document.toByteArray()), job);
                    out.flush();
                }
            }
        }
    }

    /** False if the input ends with only comments and instructions, which belong to no document. */
    private static boolean copyToEndOfRoot(XmlReader reader, XmlWriter copy, XmlFile file) throws IOException {
        for (XmlNode.Kind kind = reader.kind(); kind != XmlNode.Kind.END_DOCUMENT; kind = reader.next()) {
            if (reader.attributeOfEntity().isPresent()) {
                throw Origin.of(reader).error(file.whySkipped(reader));
            } else if (kind == XmlNode.Kind.SKIPPED_ENTITY) {
                copy.entity(reader.name());
            } else {
                copy.copy(reader);
            }
            if (kind == XmlNode.Kind.END_ELEMENT && reader.depth() == 0) {
                copy.finish();
                return true;
            }
        }
        return false;
    }
}
