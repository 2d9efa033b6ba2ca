package dev.lockstep.xml.compose;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Writes a string as the content of an element. It is parsed on its own, so it can neither end that nor use its prefixes. */
final class InnerMarkup {
    private static final String AROUND = "inner-xml";

    private InnerMarkup() {}

    /** Throws {@link IllegalArgumentException} unless it is well-formed content. */
    static void check(String markup) {
        try {
            copy(markup, XmlWriter.to(Writer.nullWriter()).start(AROUND));
        } catch (XmlException e) {
            long column = e.line() == 1 ? Math.max(1, e.column() - AROUND.length() - "<>".length()) : e.column();
            throw new IllegalArgumentException(
                    "it is not well-formed XML at its line " + e.line() + ", column " + column + ": " + e.reason(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void copy(String markup, XmlWriter xml) throws IOException {
        byte[] document = ("<" + AROUND + ">" + markup + "</" + AROUND + ">").getBytes(StandardCharsets.UTF_8);
        try (XmlReader reader = new XmlReader().open(XmlInput.of(document))) {
            reader.next();
            int depth = reader.depth();
            while (reader.next() != XmlNode.Kind.END_ELEMENT || reader.depth() > depth) {
                xml.copy(reader);
            }
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                // Markup that ended the element itself leaves an end tag over, which the reader refuses.
            }
        }
    }
}
