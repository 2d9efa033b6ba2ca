package dev.lockstep.xml.compose;

import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element that is ready to be written. */
final class ComposedElement {
    private static final QName NIL = new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");

    /** Stands among the attributes for the getter of {@code local-name()}. */
    private static final QName NAME = new QName("#name");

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

    /**
     * Takes the content of the value of a map's entry, whose element this is.
     *
     * @param bound the attributes that the value has getters for
     * @return false if one of those would read back differently, since it is the key
     */
    boolean absorb(ComposedElement value, Stream<QName> bound) {
        if (bound.filter(attributes::containsKey)
                .anyMatch(key -> !Objects.equals(attributes.get(key), value.attributes.get(key)))) {
            return false;
        }
        attributes.putAll(value.attributes);
        children.addAll(value.children);
        text = value.text;
        textIsMarkup = value.textIsMarkup;
        mixed = value.mixed;
        return true;
    }

    /** Refuses a name from a getter that the element cannot have. */
    void checkName(ValuePath trail) {
        String name = attributes.get(NAME);
        if (name == null || step.isSelf()) {
            return;
        } else if (!XmlRules.isName(name) || name.contains(":")) {
            throw trail.refuse("no element has the local name \"" + name + "\"");
        } else if (!step.isAny() && !name.equals(step.name().getLocalPart())) {
            throw trail.refuse("its name is \"" + name + "\", but its path leads to <"
                    + step.name().getLocalPart() + ">");
        }
    }

    /** Refuses markup at {@code other()} that is not one element, or that a reader would give to another getter. */
    void checkOther(Stream<Outline.Step> siblings, ValuePath trail) {
        QName name = InnerMarkup.soleElement(Objects.requireNonNull(text))
                .orElseThrow(() -> trail.refuse("it is not one element and nothing else"));
        if (siblings.map(Outline.Step::name).anyMatch(name::equals)) {
            throw trail.refuse("a path names <" + name.getLocalPart() + ">, so it would not read back as other()");
        }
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
        start(xml, step.name());
    }

    private void start(XmlWriter xml, QName name) throws IOException {
        if (step.type().isPresent()) {

            xml.start(name.getNamespaceURI(), name.getLocalPart(), step.type().get());
        } else {
            xml.start(name.getNamespaceURI(), name.getLocalPart());
        }
        write(step.fixed(), xml);
        write(attributes, xml);
    }

    /** An element that a getter names is put in the namespace of the one around it. */
    void write(XmlWriter xml, String around) throws IOException {
        if (step.isText()) {
            xml.text(Objects.requireNonNull(text));
            return;
        } else if (step.isOther()) {
            InnerMarkup.copy(Objects.requireNonNull(text), xml);
            return;
        }
        QName name = step.isAny() ? new QName(around, Objects.requireNonNull(attributes.get(NAME))) : step.name();
        start(xml, name);
        if (text != null || mixed) {
            // Even beside empty text, indentation would be read as part of the value.
            xml.mixed();
        }
        for (Outline.Tested tested : step.children()) {
            write(tested, xml);
        }
        if (text != null && textIsMarkup) {
            InnerMarkup.copy(text, xml);
        } else if (text != null) {
            xml.text(text);
        }
        for (ComposedElement child : children) {
            child.write(xml, name.getNamespaceURI());
        }
        xml.end();
    }

    private static void write(Outline.Tested tested, XmlWriter xml) throws IOException {
        for (Outline.Step step : tested.steps()) {
            new ComposedElement(step).start(xml);
        }
        xml.text(tested.text());
        for (int i = 0; i < tested.steps().size(); i++) {
            xml.end();
        }
    }

    private static void write(Map<QName, String> all, XmlWriter xml) throws IOException {
        for (Map.Entry<QName, String> each : all.entrySet()) {
            if (!each.getKey().equals(NAME)) {
                xml.attribute(each.getKey().getNamespaceURI(), each.getKey().getLocalPart(), each.getValue());
            }
        }
    }
}
