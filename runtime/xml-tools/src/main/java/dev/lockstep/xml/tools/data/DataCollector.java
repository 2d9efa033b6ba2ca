package dev.lockstep.xml.tools.data;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.resolve.UnreadException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Builds one form of data from the nodes of a document or an element. */
public abstract class DataCollector {
    DataCollector() {}

    public final void take(XmlNode node) {
        switch (node.kind()) {
            case START_ELEMENT -> start(node);
            case END_ELEMENT -> end(node);
            case TEXT, CDATA -> text(node);
            case COMMENT, PROCESSING_INSTRUCTION -> aside(node);
            case SKIPPED_ENTITY ->
                throw UnreadException.error(
                        "the text of &" + node.name() + "; is unknown, as it or its declaration was not read",
                        "",
                        Origin.of(node)::error);
            case XML_DECLARATION, DOCTYPE, START_ENTITY, END_ENTITY, END_DOCUMENT -> {}
        }
    }

    public abstract Map<String, Object> result();

    abstract void start(XmlNode tag);

    abstract void end(XmlNode tag);

    abstract void text(XmlNode piece);

    /** A comment or an instruction. */
    abstract void aside(XmlNode node);

    /** A tag's declarations and then its attributes, each name after a mark. */
    static Map<String, Object> attributes(XmlNode tag, String mark) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (int i = 0; i < tag.declarationCount(); i++) {
            attributes.put(mark + declaration(tag.declaredPrefix(i)), tag.declaredNamespace(i));
        }
        for (int i = 0; i < tag.attributeCount(); i++) {
            attributes.put(
                    mark.concat(tag.attributeName(i)), tag.attributeValue(i).toString());
        }
        return attributes;
    }

    static String prefix(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }

    static String declaration(String prefix) {
        return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    }
}
