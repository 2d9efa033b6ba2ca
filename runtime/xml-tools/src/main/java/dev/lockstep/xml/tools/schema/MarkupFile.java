package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.internal.produce.Origin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * A schema in XML, read by our parser and written again without a DTD, so that the library's parser has nothing to open or
 * expand. Each tag ends on a line of its own, which makes a line number an index of true positions.
 */
record MarkupFile(
        @Nullable String systemId, String text, List<Origin> tags, Map<String, Origin> references, Links links)
        implements SchemaFile {
    /** What ties an XML Schema to others: its own namespace, the files that it names, and the namespaces that it only imports. */
    record Links(String targetNamespace, List<String> locations, List<String> unlocated) {
        static Links of(XmlNode root) {
            return new Links(
                    root.attribute("targetNamespace").orElse("").strip(), new ArrayList<>(), new ArrayList<>());
        }

        void note(XmlNode tag, @Nullable String systemId) {
            if (tag.depth() == 1 && tag.namespace().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
                Optional<String> location = tag.attribute("schemaLocation");
                if (location.isPresent()) {
                    locations.add(located(location.get(), tag, systemId));
                } else if (tag.localName().equals("import")) {
                    tag.attribute("namespace").map(String::strip).ifPresent(unlocated::add);
                }
            }
        }
    }

    /** The libraries recurse on a schema's elements. */
    private static final int MAX_DEPTH = 500;

    static MarkupFile read(XmlInput input, @Nullable String systemId, XmlOptions options) throws IOException {
        StringBuilder text = new StringBuilder();
        List<Origin> tags = new ArrayList<>();
        Map<String, Origin> references = new HashMap<>();
        Links links = new Links("", List.of(), List.of());
        try (XmlReader reader = new XmlReader(options).open(input)) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                switch (reader.kind()) {
                    case START_ELEMENT -> {
                        tags.add(Origin.of(reader));
                        links = reader.depth() == 0 ? Links.of(reader) : links;
                        links.note(reader, systemId);
                        startTag(reader, systemId, text, references);
                    }
                    case END_ELEMENT -> {
                        tags.add(Origin.of(reader));
                        text.append("</").append(reader.name()).append("\n>");
                    }
                    case TEXT, CDATA -> escape(reader.text().toString(), text);
                    case SKIPPED_ENTITY -> throw NodeEvents.unread(reader, Origin.of(reader)::error);
                    default -> {}
                }
            }
        }
        return new MarkupFile(systemId, text.toString(), tags, references, links);
    }

    @Override
    public Origin at(int line, int column) {
        return tags.get(Math.max(0, Math.min(line - 2, tags.size() - 1)));
    }

    @Override
    public Origin referenceTo(String location) {
        return references.getOrDefault(location, tags.get(0));
    }

    private static void startTag(
            XmlNode tag, @Nullable String systemId, StringBuilder text, Map<String, Origin> references) {
        if (tag.depth() >= MAX_DEPTH) {
            throw Origin.of(tag).error("a schema's elements may be nested at most " + MAX_DEPTH + " deep");
        }
        text.append('<').append(tag.name());
        for (int i = 0; i < tag.declarationCount(); i++) {
            String prefix = tag.declaredPrefix(i);
            attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, tag.declaredNamespace(i), text);
        }
        for (int i = 0; i < tag.attributeCount(); i++) {
            String name = tag.attributeName(i);
            String value = tag.attributeValue(i).toString();
            if (name.equals("href") || name.equals("schemaLocation")) {
                value = located(value, tag, systemId);
                references.putIfAbsent(value, Origin.of(tag));
            }
            if (!name.equals("xml:base")) {
                attribute(name, value, text);
            }
        }
        text.append("\n>");
    }

    private static String located(String written, XmlNode tag, @Nullable String systemId) {
        String base = tag.baseUri().orElse(null);
        String location = written.strip();
        return Objects.equals(base, systemId) ? location : new XmlResolver.Request("", null, location, base).uri();
    }

    static void attribute(String name, String value, StringBuilder text) {
        text.append(' ').append(name).append("=\"");
        escape(value, text);
        text.append('"');
    }

    private static void escape(String value, StringBuilder text) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ' || c == '<' || c == '>' || c == '&' || c == '"') {
                text.append("&#").append((int) c).append(';');
            } else {
                text.append(c);
            }
        }
    }
}
