package dev.lockstep.xml.generated;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * How one shape is written: its getters, and then the outline that the compiler made of them, told in document order.
 * Fields and shapes have the model's numbers.
 */
public final class Layout<T> {
    /** Where an item goes. The place has a step only if each item has an element of its own. */
    public sealed interface Target {
        Place place();
    }

    public record Text(Place place, Form form) implements Target {}

    public record Nested(Place place, int shape) implements Target {}

    /** Only a choice has several targets. An item goes to the first whose interface it implements. */
    public record Entry(int field, Function<Object, ?> getter, List<Target> targets) {}

    /** What is in one element. The values are the fields of its attributes and its text. */
    public record Outline(List<Integer> values, List<Child> children) {}

    /** What stands among an element's children. */
    public sealed interface Child {}

    /** An element that is written if any value is in it. */
    public record Shared(Place.Step step, Outline content) implements Child {}

    /** An element for each item of the field that goes to one of these targets. */
    public record Items(int field, List<Target> targets) implements Child {}

    private final Class<T> type;
    private final List<Entry> entries = new ArrayList<>();
    private final Deque<Outline> open = new ArrayDeque<>(List.of(empty()));

    public Layout(Class<T> type) {
        this.type = type;
    }

    /** Adds the next field. */
    public void add(Function<T, ?> getter, Target... targets) {
        entries.add(new Entry(entries.size(), owner -> getter.apply(type.cast(owner)), List.of(targets)));
    }

    public void value(int field) {
        open.getLast().values().add(field);
    }

    /** The targets are indexes among those of the field. */
    public void items(int field, int... targets) {
        List<Target> all = entries.get(field).targets();
        open.getLast()
                .children()
                .add(new Items(field, Arrays.stream(targets).mapToObj(all::get).toList()));
    }

    /** Starts a shared element, which is the one step of the place. */
    public void start(Place element) {
        Outline content = empty();
        open.getLast().children().add(new Shared(element.steps().get(0), content));
        open.addLast(content);
    }

    public void end() {
        open.removeLast();
    }

    public Class<T> type() {
        return type;
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    public Outline outline() {
        return open.getFirst();
    }

    private static Outline empty() {
        return new Outline(new ArrayList<>(), new ArrayList<>());
    }
}
