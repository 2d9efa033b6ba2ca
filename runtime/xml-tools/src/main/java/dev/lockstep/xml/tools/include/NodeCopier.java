package dev.lockstep.xml.tools.include;

import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.internal.produce.XmlSink;
import dev.lockstep.xml.internal.resolve.UnreadException;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes nodes so that they mean in the result what they meant in their own document. */
final class NodeCopier {
    /** What an element of the result hands down. */
    private record Scope(String defaultNamespace, @Nullable String base, String language) {}

    private final boolean fixUp;
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private boolean inCdata;

    NodeCopier(@Nullable String systemId, boolean fixUp) {
        this.fixUp = fixUp;
        scopes.push(new Scope("", systemId, ""));
    }

    /** An element is moved if its parent in the result is not the one in its document. */
    void startTag(OpenDocument document, boolean moved, XmlSink piece) {
        XmlReader tag = document.reader;
        Scope outer = scopes.element();
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < tag.declarationCount(); i++) {
            attributes.put(declaring(tag.declaredPrefix(i)), tag.declaredNamespace(i));
        }
        if (moved) {
            for (OpenDocument.Unwritten above = document.level().unwritten; above != null; above = above.outer()) {
                attributes.putIfAbsent(declaring(above.prefix()), above.namespace());
            }
            String own = Objects.requireNonNullElse(tag.lookupNamespace(""), "");
            if (!own.equals(outer.defaultNamespace())) {
                attributes.put("xmlns", own);
            }
        }
        for (int i = 0; i < tag.attributeCount(); i++) {
            attributes.put(tag.attributeName(i), tag.attributeValue(i).toString());
        }
        if (moved && fixUp) {
            fixUp(tag, outer, attributes);
        }
        piece.markup("<").markup(tag.name());
        document.charge(tag.name().length());
        attributes.forEach((name, value) -> {
            document.charge(name.length() + (long) value.length());
            piece.markup(" ").markup(name).markup("=\"").value(value).markup("\"");
        });
        piece.markup(tag.isEmptyElement() ? "/>" : ">");
        String base = attributes.get("xml:base");
        scopes.push(new Scope(
                attributes.getOrDefault("xmlns", outer.defaultNamespace()),
                base == null ? outer.base() : XmlRules.resolve(outer.base(), base),
                attributes.getOrDefault("xml:lang", outer.language())));
    }

    private static void fixUp(XmlReader tag, Scope outer, Map<String, String> attributes) {
        String outerBase = outer.base();
        tag.baseUri().ifPresent(base -> {
            if (outerBase != null && Locations.canonical(base).equals(Locations.canonical(outerBase))) {
                attributes.remove("xml:base");
            } else {
                attributes.put("xml:base", Locations.reference(outerBase, base));
            }
        });
        if (!tag.language().equalsIgnoreCase(outer.language())) {
            attributes.put("xml:lang", tag.language());
        }
    }

    private static String declaring(String prefix) {
        return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    }

    void endTag(XmlReader tag, XmlSink piece) {
        scopes.pop();
        if (!tag.isEmptyElement()) {
            piece.markup("</").markup(tag.name()).markup(">");
        }
    }

    /** Any node but a tag. The prolog of an included document is left out, and has been applied to its content. */
    void other(OpenDocument document, XmlSink piece) {
        XmlReader node = document.reader;
        boolean main = document.cause == null;
        String text = node.text().toString();
        document.charge(text.length());
        switch (node.kind()) {
            case TEXT -> {
                // Outside the root, blanks may not be written as references.
                if (scopes.size() > 1 || !node.isWhitespace()) {
                    piece.text(text);
                }
            }
            case CDATA -> {
                piece.markup(inCdata ? "" : "<![CDATA[").markup(text).markup(node.textContinues() ? "" : "]]>");
                inCdata = node.textContinues();
            }
            case COMMENT -> piece.markup("<!--").markup(text).markup("-->");
            case PROCESSING_INSTRUCTION -> piece.markup("<?" + node.name() + " " + text + "?>");
            case XML_DECLARATION -> piece.markup(main ? "<?xml " + text + "?>" : "");
            case DOCTYPE -> piece.markup(main ? text : "");
            default -> {
                if (node.attributeOfEntity().isPresent() || scopes.size() == 1) {
                    throw UnreadException.error(
                            "the entity &" + node.name() + "; was not read, so its text would be lost",
                            "; let the resolver open it or its DTD",
                            document.here()::error);
                }
                piece.markup("&" + node.name() + ";");
            }
        }
    }
}
