package dev.lockstep.xml.generated;

import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.bind.FieldReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the element of a record. It keeps nothing of the record, which may be a view. */
final class Composer {
    /** In place of a record's index: it is not one of a series. */
    static final long ALONE = -1;

    private record Shape(Class<?> type, List<FieldWriter> parts, Layout.Outline outline) {}

    private final List<Shape> shapes = new ArrayList<>();

    Composer(XmlBinder<?> binder, List<Layout<?>> layouts) {
        for (Layout<?> layout : layouts) {
            List<FieldReader> readers = FieldReader.of(binder, shapes.size());
            List<FieldWriter> parts = layout.entries().stream()
                    .map(entry -> new FieldWriter(entry, readers.get(entry.field())))
                    .toList();
            shapes.add(new Shape(layout.type(), parts, layout.outline()));
        }
    }

    /** Throws {@link IllegalArgumentException} if the record would not read back equal. */
    ComposedElement compose(Place.Step step, @Nullable Object record, long index) {
        Shape shape = shapes.get(0);
        ValuePath trail = new ValuePath(null, shape.type().getSimpleName(), index);
        if (record == null) {
            throw trail.refuse("it is null");
        }
        return new Filling(shape, record, trail, 0).element(step);
    }

    /** One instance of a bound interface, with each of its getters called once. */
    private final class Filling {
        private final Layout.Outline root;
        private final List<FieldWriter> parts;
        private final List<List<?>> items;
        private final ValuePath trail;
        private final int nesting;

        Filling(Shape shape, Object owner, ValuePath trail, int nesting) {
            this.root = shape.outline();
            this.parts = shape.parts();
            this.items = new ArrayList<>(parts.size());
            this.trail = trail;
            this.nesting = nesting;
            parts.forEach(part -> items.add(part.items(owner, trail)));
        }

        ComposedElement element(Place.Step step) {
            ComposedElement tag = fill(step, root, false);
            FieldWriter absent = absentText(root);
            if (absent != null) {
                throw absenceLost(absent, step);
            } else if (nesting > 0 && tag.isNil()) {
                throw trail.refuse("its xsi:nil would hide it from a reader");
            }
            return tag;
        }

        private ComposedElement fill(Place.Step step, Layout.Outline outline, boolean omitDefaults) {
            ComposedElement tag = new ComposedElement(step);
            FieldWriter text = null;
            for (int field : outline.values()) {
                FieldWriter part = parts.get(field);
                List<?> all = items.get(field);
                if (!all.isEmpty() && !(omitDefaults && part.isDefault(all.get(0)))) {
                    tag.put(part.target().place(), part.text(all.get(0), part.trail(trail, 0)));
                    text = isText(part) ? part : text;
                }
            }
            if (text != null && tag.isNil()) {
                throw text.trail(trail, 0).refuse("the xsi:nil of its element would hide it from a reader");
            }
            for (Layout.Child child : outline.children()) {
                if (child instanceof Layout.Shared shared) {
                    addShared(tag, shared, omitDefaults);
                } else {
                    addItems(tag, (Layout.Items) child);
                }
            }
            return tag;
        }

        /** Where the element must stay away for its text to be absent, so must the defaults in it. */
        private void addShared(ComposedElement parent, Layout.Shared shared, boolean omitDefaults) {
            FieldWriter absent = absentText(shared.content());
            ComposedElement tag = fill(shared.step(), shared.content(), omitDefaults || absent != null);
            if (tag.isEmpty()) {
                return;
            } else if (absent != null) {
                throw absenceLost(absent, shared.step());
            }
            parent.add(tag);
        }

        private void addItems(ComposedElement parent, Layout.Items repeated) {
            FieldWriter part = parts.get(repeated.field());
            List<?> all = items.get(repeated.field());
            for (int i = 0; i < all.size(); i++) {
                ValuePath here = part.trail(trail, i);
                Layout.Target target = choose(part, all.get(i), here);
                if (repeated.targets().contains(target)) {
                    parent.add(item(part, target, all.get(i), here));
                }
            }
        }

        private ComposedElement item(FieldWriter part, Layout.Target target, Object item, ValuePath here) {
            Place.Step last = target.place().steps().get(0);
            if (target instanceof Layout.Nested nested) {
                if (nesting == FieldReader.MAX_NESTING) {
                    throw root(here)
                            .refuse("bindings are nested more than " + nesting + " deep in it, at " + here.name()
                                    + "()");
                }
                return new Filling(shapes.get(nested.shape()), item, here, nesting + 1).element(last);
            }
            ComposedElement tag = new ComposedElement(last);
            tag.put(target.place(), part.text(item, here));
            return tag;
        }

        /** The getter of an element's text, if it has no value and an element without text would give it one. */
        private @Nullable FieldWriter absentText(Layout.Outline outline) {
            for (int field : outline.values()) {
                FieldWriter part = parts.get(field);
                if (isText(part) && items.get(field).isEmpty() && !part.reader().ignoresBlanks()) {
                    return part;
                }
            }
            return null;
        }

        private IllegalArgumentException absenceLost(FieldWriter part, Place.Step step) {
            return trail.to(part.reader().name())
                    .refuse("it is absent, but <" + step.name().local()
                            + "> must be written, and would read back as empty text");
        }
    }

    private Layout.Target choose(FieldWriter part, Object item, ValuePath trail) {
        for (Layout.Target target : part.entry().targets()) {
            if (!(target instanceof Layout.Nested nested)
                    || shapes.get(nested.shape()).type().isInstance(item)) {
                return target;
            }
        }
        throw trail.refuse(item.getClass().getName() + " is not a bound subtype");
    }

    private static boolean isText(FieldWriter part) {
        return part.target().place().attribute().isEmpty();
    }

    private static ValuePath root(ValuePath trail) {
        ValuePath parent = trail.parent();
        return parent == null ? trail : root(parent);
    }
}
