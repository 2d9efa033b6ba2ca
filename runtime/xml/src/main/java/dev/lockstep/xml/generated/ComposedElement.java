package dev.lockstep.xml.generated;

import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element that is ready to be written. */
final class ComposedElement {
    private static final Place.Name NIL = new Place.Name(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");

    private final Place.Step step;
    private final Map<Place.Name, String> attributes = new LinkedHashMap<>();
    private final List<ComposedElement> children = new ArrayList<>();
    private @Nullable String text;

    ComposedElement(Place.Step step) {
        this.step = step;
    }

    /** Sets the attribute that the place names, or else the text. */
    void put(Place place, String value) {
        if (place.attribute().isPresent()) {
            attributes.put(place.attribute().get(), value);
        } else {
            text = value;
        }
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
        Place.Name name = step.name();
        if (step.type().isPresent()) {
            Place.Name type = step.type().get();
            xml.start(name.namespace(), name.local(), new QName(type.namespace(), type.local()));
        } else {
            xml.start(name.namespace(), name.local());
        }
        write(step.fixed(), xml);
        write(attributes, xml);
    }

    void write(XmlWriter xml) throws IOException {
        start(xml);
        if (text != null) {
            // Even beside empty text, indentation would be read as part of the value.
            xml.mixed().text(text);
        }
        for (ComposedElement child : children) {
            child.write(xml);
        }
        xml.end();
    }

    private static void write(Map<Place.Name, String> all, XmlWriter xml) throws IOException {
        for (Map.Entry<Place.Name, String> each : all.entrySet()) {
            xml.attribute(each.getKey().namespace(), each.getKey().local(), each.getValue());
        }
    }
}
