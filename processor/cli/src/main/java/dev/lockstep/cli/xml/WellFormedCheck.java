package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** Reads a document to its end, and says which entities it could not check. */
public final class WellFormedCheck implements Job {
    private static final int MAX_WARNINGS = 10;

    @Override
    public void run(XmlFile document) throws IOException {
        Set<String> skipped = new HashSet<>();
        try (XmlReader reader = document.open()) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                if (reader.kind() == XmlNode.Kind.SKIPPED_ENTITY
                        && skipped.size() < MAX_WARNINGS
                        && skipped.add(reader.name())) {
                    document.warn(reader, document.whySkipped(reader));
                }
            }
        }
    }
}
