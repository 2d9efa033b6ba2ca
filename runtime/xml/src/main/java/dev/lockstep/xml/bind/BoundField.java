package dev.lockstep.xml.bind;

import dev.lockstep.generated.BadValue;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One getter. Only a choice has several sources. The default is UTF-8. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record BoundField(String name, Model.Count count, byte @Nullable [] defaultText, List<Model.Source> sources) {
    /** How many bindings the binder reads inside one another, below the record. */
    public static final int MAX_NESTING = Matcher.MAX_NESTING;

    /** Whether each item has an element of its own. */
    public boolean isList() {
        return count == Model.Count.LIST;
    }

    public boolean isSpaced() {
        return count == Model.Count.SPACED;
    }

    public boolean isOptional() {
        return count == Model.Count.OPTIONAL;
    }

    public boolean hasDefault() {
        return defaultText != null;
    }

    public boolean isMarkup() {
        return sources.get(0) instanceof Model.Markup;
    }

    /** Null if the items are frames. */
    @Nullable
    Conversion conversion() {
        Model.Source first = sources.get(0) instanceof Model.Markup markup ? markup.content() : sources.get(0);
        if (first instanceof Model.ElementName name) {
            return name.conversion();
        }
        return first instanceof Model.Content content
                ? content.conversion()
                : first instanceof Model.Attribute attribute ? attribute.conversion() : null;
    }

    /** Whether blank text counts as no value. Only for a scalar. */
    public boolean ignoresBlanks() {
        return isSpaced()
                || ((isOptional() || hasDefault())
                        && Objects.requireNonNull(conversion()).form() != Conversion.Form.VERBATIM);
    }

    /** Throws {@link IllegalArgumentException} if a converter refuses the default. */
    public Object defaultValue() {
        return read(Objects.requireNonNull(defaultText));
    }

    /** Throws {@link IllegalArgumentException} if the text spells no value. */
    public Object read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Throws {@link IllegalArgumentException} if the item has no text. */
    public String write(Object item) {
        return Objects.requireNonNull(conversion()).writer().apply(item);
    }

    /** Whether what is written may read as another item. */
    public boolean isLossy() {
        Conversion.Form form = Objects.requireNonNull(conversion()).form();
        return form == Conversion.Form.LOSSY || form == Conversion.Form.CONVERTED;
    }

    private Object read(byte[] text) {
        FieldSlot slot = new FieldSlot(this);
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
