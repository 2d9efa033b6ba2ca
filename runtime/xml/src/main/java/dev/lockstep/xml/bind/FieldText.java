package dev.lockstep.xml.bind;

import dev.lockstep.generated.BadValue;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** One field of a model, for those who do not read documents: builders take its default, and writers its text. */
public final class FieldText {
    /** How many bindings the binder reads inside one another, below the record. */
    public static final int MAX_NESTING = Matcher.MAX_NESTING;

    private final Model.Field field;

    private FieldText(Model.Field field) {
        this.field = field;
    }

    /** The fields of a shape, in the model's order. */
    public static List<FieldText> of(Model model, int shape) {
        return Arrays.stream(model.shapes().get(shape).fields())
                .map(FieldText::new)
                .toList();
    }

    public String name() {
        return field.name();
    }

    public boolean isList() {
        return field.count() == Model.Count.LIST;
    }

    public boolean isOptional() {
        return field.count() == Model.Count.OPTIONAL;
    }

    public boolean hasDefault() {
        return field.defaultText() != null;
    }

    /** Whether blank text counts as no value. Only for a scalar. */
    public boolean ignoresBlanks() {
        return field.ignoresBlanks();
    }

    /** Throws {@link IllegalArgumentException} if a converter refuses the default. */
    public Object defaultValue() {
        return read(Objects.requireNonNull(field.defaultText()));
    }

    /** Throws {@link IllegalArgumentException} if the text spells no value. */
    public Object read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Throws {@link IllegalArgumentException} if the item has no text. */
    public String write(Object item) {
        return Objects.requireNonNull(field.conversion()).writer().apply(item);
    }

    /** Whether what is written may read as another item. */
    public boolean isLossy() {
        Conversion.Form form = Objects.requireNonNull(field.conversion()).form();
        return form == Conversion.Form.LOSSY || form == Conversion.Form.CONVERTED;
    }

    private Object read(byte[] text) {
        FieldSlot slot = new FieldSlot(field);
        try {
            slot.read(slot.add(), text, 0, text.length);
        } catch (BadValue | Conversion.Refusal bad) {
            String shown = new String(text, StandardCharsets.UTF_8);
            throw new IllegalArgumentException(
                    "\"" + shown + "\" does not read as " + name() + "(): " + bad.getMessage(), bad);
        }
        return slot.item(0);
    }
}
