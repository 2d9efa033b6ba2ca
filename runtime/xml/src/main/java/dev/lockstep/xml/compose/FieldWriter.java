package dev.lockstep.xml.compose;

import dev.lockstep.xml.bind.BoundField;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.XmlVersion;
import dev.lockstep.xml.write.WriterChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * One getter, and where it is written.
 *
 * @param attribute unless it is the content of its element
 * @param targets if each item has an element of its own. An item of a choice goes to the first whose interface it has
 */
record FieldWriter(BoundField field, Optional<QName> attribute, List<Target> targets) {
    /** The shape is negative for a scalar. */
    record Target(int shape, Outline.Step step) {
        boolean isScalar() {
            return shape < 0;
        }
    }

    boolean hasTextRuns() {
        return targets.stream().anyMatch(target -> target.step.isText());
    }

    ValuePath trail(ValuePath owner, int item) {
        return new ValuePath(owner, field.name(), field.isList() ? item : -1);
    }

    /** What the getter returned, as a list without nulls. The items that share one text count as one. */
    List<?> items(@Nullable Object got, ValuePath trail) {
        if (got == null) {
            throw trail.to(field.name()).refuse("it is null");
        } else if (!field.isList() && !field.isSpaced()) {
            return field.isOptional() ? unwrap(got) : List.of(got);
        }
        List<?> items = new ArrayList<>(got instanceof Map<?, ?> map ? map.entrySet() : (List<?>) got);
        if (items.contains(null)) {
            throw new ValuePath(trail, field.name(), items.indexOf(null)).refuse("it is null");
        }
        return field.isSpaced() && !items.isEmpty() ? List.of(items) : items;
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
        return field.hasDefault() && Objects.deepEquals(item, field.defaultValue());
    }

    /** A text that XML can carry, and that reads as the item. */
    String text(Object item, ValuePath trail) {
        if (!field.isSpaced()) {
            return textOfOne(item, trail);
        }
        StringJoiner text = new StringJoiner(" ");
        int index = 0;
        for (Object each : (List<?>) item) {
            text.add(textOfOne(each, new ValuePath(trail.parent(), trail.name(), index++)));
        }
        return text.toString();
    }

    private String textOfOne(Object item, ValuePath trail) {
        try {
            String text = field.write(item);
            WriterChecks.characters(text, "its text", XmlVersion.V1_0);
            if (field.isMarkup()) {
                InnerMarkup.check(text);
            }
            boolean blank = text.chars().allMatch(Characters::isBlank);
            if (field.isSpaced() && (blank || text.chars().anyMatch(Characters::isBlank))) {
                throw new IllegalArgumentException(
                        blank
                                ? "its text is blank, and would not read back as an item"
                                : "its text has a blank in it, and would read back as several items");
            } else if (blank && field.ignoresBlanks()) {
                if (!isDefault(item)) {
                    throw new IllegalArgumentException("its text is blank, which would read back as "
                            + (field.hasDefault() ? "the default" : "absent"));
                }
            } else if (blank || field.isLossy()) {
                tryReading(item, text);
            }
            return text;
        } catch (IllegalArgumentException e) {
            throw trail.refuse(String.valueOf(e.getMessage()), e);
        }
    }

    private void tryReading(Object item, String text) {
        Object back = field.read(text);
        if (Objects.deepEquals(item, back)) {
            return;
        }
        // A converter's type may have no equals of its own. Then its text is all there is to compare.
        boolean comparable = Objects.deepEquals(back, field.read(text));
        if (comparable || !field.write(back).equals(text)) {
            throw new IllegalArgumentException(
                    item + " would be written \"" + text + "\", which reads back as " + back);
        }
    }
}
