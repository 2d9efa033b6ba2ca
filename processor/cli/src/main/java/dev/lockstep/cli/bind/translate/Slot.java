package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSElementDecl;
import dev.lockstep.cli.bind.model.Component.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/**
 * A stretch of an element's children that one component holds.
 *
 * @param elements what may stand there, each name once
 * @param open whether a wildcard lets others stand there too
 * @param most how many there may be, up to {@link #UNBOUNDED}
 * @param name that of the group, or of the head of the substitution group, if the slot is just that
 */
record Slot(
        List<XSElementDecl> elements,
        boolean open,
        boolean required,
        int most,
        Optional<String> name,
        List<String> documentation) {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    /** All wildcards count as one name. */
    Set<QName> names() {
        return Stream.concat(
                        elements.stream().map(Components::nameOf),
                        Stream.of(Path.OTHER).filter(unused -> open))
                .collect(Collectors.toSet());
    }

    boolean isChoice() {
        return elements.size() + (open ? 1 : 0) > 1;
    }

    boolean repeats() {
        return most > 1;
    }

    Slot occurring(boolean nowRequired, long nowMost) {
        return new Slot(elements, open, nowRequired, (int) Math.min(nowMost, UNBOUNDED), name, documentation);
    }

    Slot named(String group) {
        return new Slot(elements, open, required, most, Optional.of(group), documentation);
    }

    Slot documented(List<String> paragraphs) {
        return paragraphs.isEmpty() ? this : new Slot(elements, open, required, most, name, paragraphs);
    }

    /** One slot for what several hold one after another. */
    static Slot joined(List<Slot> slots) {
        if (slots.size() == 1) {
            return slots.get(0);
        }
        Map<QName, XSElementDecl> all = new LinkedHashMap<>();
        slots.stream()
                .flatMap(slot -> slot.elements.stream())
                .forEach(element -> all.putIfAbsent(Components.nameOf(element), element));
        return new Slot(
                List.copyOf(all.values()),
                slots.stream().anyMatch(Slot::open),
                slots.stream().anyMatch(Slot::required),
                (int) Math.min(slots.stream().mapToLong(Slot::most).sum(), UNBOUNDED),
                Optional.empty(),
                List.of());
    }

    /** One slot for what only one of several holds. */
    static Slot either(List<Slot> slots) {
        return joined(slots)
                .occurring(
                        slots.stream().allMatch(Slot::required),
                        slots.stream().mapToInt(Slot::most).max().orElseThrow());
    }

    /** One slot for the same elements in two branches of a choice. */
    Slot or(Slot twin) {
        return occurring(required && twin.required, Math.max(most, twin.most));
    }

    static Stream<XSElementDecl> elementsOf(List<Slot> slots) {
        return slots.stream().flatMap(slot -> slot.elements.stream());
    }
}
