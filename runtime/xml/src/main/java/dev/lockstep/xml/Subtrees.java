package dev.lockstep.xml;

import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.syntax.Utf8Builder;
import dev.lockstep.xml.write.SubtreeMarkup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** A reader's moves that pass more than one node. */
final class Subtrees {
    private final XmlReader reader;
    private final Engine engine;
    private final int maxLength;
    private final Utf8Builder gathered = new Utf8Builder();

    Subtrees(XmlReader reader, Engine engine, XmlOptions options) {
        this.engine = engine;
        this.reader = reader;
        this.maxLength = options.limit(XmlLimit.VALUE_LENGTH);
    }

    XmlNode.Kind nextTag() throws IOException {
        while (true) {
            XmlNode.Kind kind = nextKnown();
            if (kind == XmlNode.Kind.START_ELEMENT
                    || kind == XmlNode.Kind.END_ELEMENT
                    || kind == XmlNode.Kind.END_DOCUMENT) {
                return kind;
            } else if (isText(kind) && !reader.isWhitespace()) {
                throw Origin.of(reader).error("expected a tag, but found text");
            }
        }
    }

    void skip() throws IOException {
        depthOfStart();
        engine.skipElement();
    }

    String text() throws IOException {
        depthOfStart();
        String element = reader.name();
        gathered.truncate(0);
        for (XmlNode.Kind kind = nextKnown(); kind != XmlNode.Kind.END_ELEMENT; kind = nextKnown()) {
            if (kind == XmlNode.Kind.START_ELEMENT) {
                throw Origin.of(reader)
                        .error("expected only text in <" + element + ">, but found <" + reader.name() + ">");
            } else if (isText(kind)) {
                int from = engine.textOffset();
                gathered.append(engine.textArray(), from, from + engine.text().length());
                checkLength(element);
            }
        }
        return result();
    }

    String markup(boolean withOwnTags) throws IOException {
        int depth = depthOfStart();
        String element = reader.name();
        gathered.truncate(0);
        SubtreeMarkup markup = new SubtreeMarkup(gathered, engine.namespacesInForce(), withOwnTags ? depth : depth + 1);
        if (withOwnTags) {
            markup.startTag(reader, engine.inheritedAttributes());
        }
        while (nextKnown() != XmlNode.Kind.END_ELEMENT || reader.depth() > depth) {
            markup.add(reader);
            checkLength(element);
        }
        if (withOwnTags) {
            markup.add(reader);
        }
        return result();
    }

    int depthOfStart() {
        if (reader.kind() != XmlNode.Kind.START_ELEMENT) {
            throw new IllegalStateException("The reader must be at a start tag, but is at " + reader.kind() + ".");
        }
        return reader.depth();
    }

    /** To pass over an entity that was not read would lose its text in silence. */
    private XmlNode.Kind nextKnown() throws IOException {
        XmlNode.Kind kind = reader.next();
        if (kind == XmlNode.Kind.SKIPPED_ENTITY) {
            throw Origin.of(reader)
                    .error("the text of &" + reader.name() + "; is unknown, since it or its declaration is outside the"
                            + " document; give a resolver that opens it, or read the nodes one by one");
        }
        return kind;
    }

    private static boolean isText(XmlNode.Kind kind) {
        return kind == XmlNode.Kind.TEXT || kind == XmlNode.Kind.CDATA;
    }

    private void checkLength(String element) {
        if (gathered.length() > maxLength) {
            throw Origin.of(reader)
                    .error(String.format(
                            Locale.ROOT,
                            "more than %,d bytes of <%s> for one string; read its nodes one by one, or raise the limit XmlLimit.%s",
                            maxLength,
                            element,
                            XmlLimit.VALUE_LENGTH));
        }
    }

    private String result() {
        return new String(gathered.array(), 0, gathered.length(), StandardCharsets.UTF_8);
    }
}
