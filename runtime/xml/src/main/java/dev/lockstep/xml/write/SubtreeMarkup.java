package dev.lockstep.xml.write;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.internal.wellformed.Escaping;
import dev.lockstep.xml.syntax.Utf8Builder;
import java.util.LinkedHashMap;
import java.util.Map;

/** Turns the nodes of a subtree back into XML. They were checked when they were read, so this only escapes. */
public final class SubtreeMarkup {
    private final Utf8Builder out;
    private final Map<String, String> inherited;

    /** The depth of the outermost elements, which declare the inherited namespaces. */
    private final int top;

    private boolean inCdata;

    public SubtreeMarkup(Utf8Builder out, Map<String, String> inherited, int top) {
        this.out = out;
        this.inherited = inherited;
        this.top = top;
    }

    public void add(XmlNode node) {
        switch (node.kind()) {
            case START_ELEMENT -> startTag(node, Map.of());
            case END_ELEMENT -> write(node.isEmptyElement() ? "" : "</" + node.name() + ">");
            case TEXT -> write(Escaping.TEXT.apply(node.text().toString()));
            case CDATA -> {
                write(inCdata ? "" : "<![CDATA[");
                write(node.text().toString().replace("\r", "]]>&#13;<![CDATA["));
                inCdata = node.textContinues();
                write(inCdata ? "" : "]]>");
            }
            case COMMENT -> write("<!--" + node.text() + "-->");
            case PROCESSING_INSTRUCTION ->
                write("<?" + node.name() + (node.text().length() == 0 ? "" : " ") + node.text() + "?>");
            default -> {
                // The boundaries of entities leave no trace.
            }
        }
    }

    /** With more attributes after its own. */
    public void startTag(XmlNode node, Map<String, String> more) {
        write("<" + node.name());
        Map<String, String> declared = new LinkedHashMap<>(node.depth() == top ? inherited : Map.of());
        for (int i = 0; i < node.declarationCount(); i++) {
            declared.put(node.declaredPrefix(i), node.declaredNamespace(i));
        }
        declared.forEach((prefix, namespace) -> attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace));
        for (int i = 0; i < node.attributeCount(); i++) {
            attribute(node.attributeName(i), node.attributeValue(i).toString());
        }
        more.forEach(this::attribute);
        write(node.isEmptyElement() ? "/>" : ">");
    }

    private void attribute(String name, String value) {
        write(" " + name + "=\"" + Escaping.LEAST_IN_ATTRIBUTE.apply(value) + '"');
    }

    private void write(String text) {
        text.codePoints().forEach(out::append);
    }
}
