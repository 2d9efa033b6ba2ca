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
import java.util.Optional;
import javax.xml.namespace.QName;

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

    /** Of markup that has been checked. */
    static Optional<QName> soleElement(String markup) {
        try (XmlReader reader = open(markup)) {
            reader.next();
            if (reader.next() != XmlNode.Kind.START_ELEMENT) {
                return Optional.empty();
            }
            QName name = new QName(reader.namespace(), reader.localName());
            reader.skipSubtree();
            return reader.next() == XmlNode.Kind.END_ELEMENT ? Optional.of(name) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static XmlReader open(String markup) throws IOException {
        byte[] document = ("<" + AROUND + ">" + markup + "</" + AROUND + ">").getBytes(StandardCharsets.UTF_8);
        return new XmlReader().open(XmlInput.of(document));
    }

    static void copy(String markup, XmlWriter xml) throws IOException {
        try (XmlReader reader = open(markup)) {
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
