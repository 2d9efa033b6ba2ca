package dev.lockstep.xml.compose;

import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element that is ready to be written. */
final class ComposedElement {
    private static final QName NIL = new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");

    private final Outline.Step step;
    private final Map<QName, String> attributes = new LinkedHashMap<>();
    private final List<ComposedElement> children = new ArrayList<>();
    private @Nullable String text;
    private boolean textIsMarkup;
    private boolean mixed;

    ComposedElement(Outline.Step step) {
        this.step = step;
    }

    /** Sets the getter's attribute, or else the content. */
    void put(FieldWriter part, String value) {
        if (part.attribute().isPresent()) {
            attributes.put(part.attribute().get(), value);
        } else {
            text = value;
            textIsMarkup = part.field().isMarkup();
        }
    }

    /** Indentation in it would be read as runs of text. */
    void mix() {
        mixed = true;
    }

    boolean hasEmptyText() {
        return "".equals(text);
    }

    void add(ComposedElement child) {
        children.add(child);
    }

    /** Whether it carries no value. */
    boolean isEmpty() {
        return text == null && attributes.isEmpty() && children.isEmpty();
    }

    /** Whether a reader would not take its content, since the binding's own {@code xsi:nil} is other than false. */
    boolean isNil() {
        String nil = attributes
                .getOrDefault(NIL, step.fixed().getOrDefault(NIL, "0"))
                .trim();
        return !nil.equals("0") && !nil.equals("false");
    }

    void start(XmlWriter xml) throws IOException {
        QName name = step.name();
        if (step.type().isPresent()) {

            xml.start(name.getNamespaceURI(), name.getLocalPart(), step.type().get());
        } else {
            xml.start(name.getNamespaceURI(), name.getLocalPart());
        }
        write(step.fixed(), xml);
        write(attributes, xml);
    }

    void write(XmlWriter xml) throws IOException {
        if (step.isText()) {
            xml.text(Objects.requireNonNull(text));
            return;
        }
        start(xml);
        if (text != null || mixed) {
            // Even beside empty text, indentation would be read as part of the value.
            xml.mixed();
        }
        if (text != null && textIsMarkup) {
            InnerMarkup.copy(text, xml);
        } else if (text != null) {
            xml.text(text);
        }
        for (ComposedElement child : children) {
            child.write(xml);
        }
        xml.end();
    }

    private static void write(Map<QName, String> all, XmlWriter xml) throws IOException {
        for (Map.Entry<QName, String> each : all.entrySet()) {
            xml.attribute(each.getKey().getNamespaceURI(), each.getKey().getLocalPart(), each.getValue());
        }
    }
}
