package dev.lockstep.c.internal.xml;

import dev.lockstep.compiler.internal.value.Field;
import java.util.HashMap;
import java.util.Map;

/** The functions that write structs. A struct has one for each default namespace that its element can have. */
final class XmlPutters {
    private record Use(int shape, String defaultNamespace) {}

    private final XmlLayout layout;
    private final XmlMarkup markup;
    private final XmlTexts texts;
    private final Map<Use, String> names = new HashMap<>();
    private final StringBuilder functions = new StringBuilder();

    XmlPutters(XmlLayout layout, XmlMarkup markup, XmlTexts texts) {
        this.layout = layout;
        this.markup = markup;
        this.texts = texts;
    }

    /** The member with the length of the text of a run. */
    String lengthOfRun(int shape) {
        return layout.struct(shape).members().get(0).length();
    }

    boolean isMap(Field field) {
        return layout.isMap(field);
    }

    /** The name of the function, which is printed after those that it calls. */
    String of(int shape, String defaultNamespace) {
        Use use = new Use(shape, defaultNamespace);
        String name = names.get(use);
        if (name == null) {
            name = layout.name() + "_put_" + names.size();
            names.put(use, name);
            String function = new XmlStructWriter(layout.struct(shape), layout.shape(shape), markup, texts, this)
                    .print(name, defaultNamespace);
            functions.append(function);
        }
        return name;
    }

    @Override
    public String toString() {
        return functions.toString();
    }
}
