package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.internal.produce.Origin;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a document, indented or as it is. It reads it twice, since the text that makes an element mixed may be the last thing in it. */
public final class Reformat implements Job {
    private final OutputStream out;
    private final boolean indents;

    public Reformat(OutputStream out, boolean indents) {
        this.out = out;
        this.indents = indents;
    }

    @Override
    public void run(XmlFile document) throws IOException {
        document.allowRereading();
        Pass pass = new Pass(WhitespaceSurvey.of(document), XmlWriter.to(out).indent("  "), indents);
        try (XmlReader reader = document.open()) {
            if (reader.next() != XmlNode.Kind.XML_DECLARATION) {
                pass.writer.declaration();
            }
            do {
                try {
                    pass.take(reader);
                } catch (IllegalArgumentException | IllegalStateException unwritable) {
                    throw Origin.of(reader).error("cannot write this. " + unwritable.getMessage());
                }
            } while (reader.next() != XmlNode.Kind.END_DOCUMENT);
        }
        pass.writer.finish();
    }

    private static final class Pass {
        private static final int NONE = -1;

        private final WhitespaceSurvey survey;
        private final XmlWriter writer;
        private final boolean indents;
        private long elements;

        /** The depth of the outermost open element that is copied as it stands. */
        private int verbatim = NONE;

        Pass(WhitespaceSurvey survey, XmlWriter writer, boolean indents) {
            this.survey = survey;
            this.writer = writer;
            this.indents = indents;
        }

        void take(XmlNode node) throws IOException {
            XmlNode.Kind kind = node.kind();
            if (kind == XmlNode.Kind.SKIPPED_ENTITY) {
                writer.entity(node.name());
            } else if (kind != XmlNode.Kind.TEXT || verbatim != NONE || !node.isWhitespace()) {
                writer.copy(node);
            }
            if (kind == XmlNode.Kind.START_ELEMENT) {
                if (verbatim == NONE && (!indents || survey.keepsBlanks(elements))) {
                    verbatim = node.depth();
                    writer.mixed();
                }
                elements++;
            } else if (kind == XmlNode.Kind.END_ELEMENT && node.depth() == verbatim) {
                verbatim = NONE;
            }
        }
    }
}
