package dev.lockstep.xml.generated;

import dev.lockstep.xml.bind.FieldReader;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.write.WriterChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** One getter: how it is written, and how it will be read. */
record FieldWriter(Layout.Entry entry, FieldReader reader) {
    /** Where it goes, unless it is a choice. */
    Layout.Target target() {
        return entry.targets().get(0);
    }

    ValuePath trail(ValuePath owner, int item) {
        return new ValuePath(owner, reader.name(), reader.isList() ? item : -1);
    }

    /** What the getter returns, as a list without nulls. */
    List<?> items(Object owner, ValuePath trail) {
        Object got = entry.getter().apply(owner);
        if (got == null) {
            throw trail.to(reader.name()).refuse("it is null");
        } else if (!reader.isList()) {
            return reader.isOptional() ? unwrap(got) : List.of(got);
        }
        List<?> items = new ArrayList<>((List<?>) got);
        if (items.contains(null)) {
            throw trail(trail, items.indexOf(null)).refuse("it is null");
        }
        return items;
    }

    private static List<?> unwrap(Object optional) {
        if (optional instanceof OptionalInt number) {
            return number.isPresent() ? List.of(number.getAsInt()) : List.of();
        } else if (optional instanceof OptionalLong number) {
            return number.isPresent() ? List.of(number.getAsLong()) : List.of();
        } else if (optional instanceof OptionalDouble number) {
            return number.isPresent() ? List.of(number.getAsDouble()) : List.of();
        }
        return ((Optional<?>) optional).stream().toList();
    }

    boolean isDefault(Object item) {
        return reader.hasDefault() && Objects.deepEquals(item, reader.defaultValue());
    }

    /** A text that XML can carry, and that reads as the item. */
    String text(Object item, ValuePath trail) {
        Form form = ((Layout.Text) target()).form();
        try {
            String text = form.writer().apply(item);
            WriterChecks.characters(text, "its text");
            boolean blank = text.chars().allMatch(Characters::isBlank);
            if (blank && reader.ignoresBlanks()) {
                if (!isDefault(item)) {
                    throw new IllegalArgumentException("its text is blank, which would read back as "
                            + (reader.hasDefault() ? "the default" : "absent"));
                }
            } else if (blank || form.lossy()) {
                tryReading(form, item, text);
            }
            return text;
        } catch (IllegalArgumentException e) {
            throw trail.refuse(String.valueOf(e.getMessage()), e);
        }
    }

    private void tryReading(Form form, Object item, String text) {
        Object back = reader.read(text);
        if (Objects.deepEquals(item, back)) {
            return;
        }
        // A converter's type may have no equals of its own. Then its text is all there is to compare.
        boolean comparable = Objects.deepEquals(back, reader.read(text));
        if (comparable || !form.writer().apply(back).equals(text)) {
            throw new IllegalArgumentException(
                    item + " would be written \"" + text + "\", which reads back as " + back);
        }
    }
}
