package dev.lockstep.xml.compose;

import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.bind.FieldReader;
import dev.lockstep.xml.generated.Layout;
import dev.lockstep.xml.generated.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the element of a record. It keeps nothing of the record, which may be a view. */
public final class Composer {
    /** In place of a record's index: it is not one of a series. */
    public static final long ALONE = -1;

    private record Shape(Class<?> type, List<Part> parts, Layout.Outline outline) {}

    private final List<Shape> shapes = new ArrayList<>();

    public Composer(XmlBinder<?> binder, List<Layout<?>> layouts) {
        for (Layout<?> layout : layouts) {
            List<FieldReader> readers = FieldReader.of(binder, shapes.size());
            List<Part> parts = layout.entries().stream()
                    .map(entry -> new Part(entry, readers.get(entry.field())))
                    .toList();
            shapes.add(new Shape(layout.type(), parts, layout.outline()));
        }
    }

    /** Throws {@link IllegalArgumentException} if the record would not read back equal. */
    public Tag compose(Place.Step step, @Nullable Object record, long index) {
        Shape shape = shapes.get(0);
        Trail trail = new Trail(null, shape.type().getSimpleName(), index);
        if (record == null) {
            throw trail.refuse("it is null");
        }
        return new Filling(shape, record, trail, 0).element(step);
    }

    /** One instance of a bound interface, with each of its getters called once. */
    private final class Filling {
        private final Layout.Outline root;
        private final List<Part> parts;
        private final List<List<?>> items;
        private final Trail trail;
        private final int nesting;

        Filling(Shape shape, Object owner, Trail trail, int nesting) {
            this.root = shape.outline();
            this.parts = shape.parts();
            this.items = new ArrayList<>(parts.size());
            this.trail = trail;
            this.nesting = nesting;
            parts.forEach(part -> items.add(part.items(owner, trail)));
        }

        Tag element(Place.Step step) {
            Tag tag = fill(step, root, false);
            Part absent = absentText(root);
            if (absent != null) {
                throw absenceLost(absent, step);
            } else if (nesting > 0 && tag.isNil()) {
                throw trail.refuse("its xsi:nil would hide it from a reader");
            }
            return tag;
        }

        private Tag fill(Place.Step step, Layout.Outline outline, boolean omitDefaults) {
            Tag tag = new Tag(step);
            Part text = null;
            for (int field : outline.values()) {
                Part part = parts.get(field);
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
        private void addShared(Tag parent, Layout.Shared shared, boolean omitDefaults) {
            Part absent = absentText(shared.content());
            Tag tag = fill(shared.step(), shared.content(), omitDefaults || absent != null);
            if (tag.isEmpty()) {
                return;
            } else if (absent != null) {
                throw absenceLost(absent, shared.step());
            }
            parent.add(tag);
        }

        private void addItems(Tag parent, Layout.Items repeated) {
            Part part = parts.get(repeated.field());
            List<?> all = items.get(repeated.field());
            for (int i = 0; i < all.size(); i++) {
                Trail here = part.trail(trail, i);
                Layout.Target target = choose(part, all.get(i), here);
                if (repeated.targets().contains(target)) {
                    parent.add(item(part, target, all.get(i), here));
                }
            }
        }

        private Tag item(Part part, Layout.Target target, Object item, Trail here) {
            Place.Step last = target.place().steps().get(0);
            if (target instanceof Layout.Nested nested) {
                if (nesting == FieldReader.MAX_NESTING) {
                    throw root(here)
                            .refuse("bindings are nested more than " + nesting + " deep in it, at " + here.name()
                                    + "()");
                }
                return new Filling(shapes.get(nested.shape()), item, here, nesting + 1).element(last);
            }
            Tag tag = new Tag(last);
            tag.put(target.place(), part.text(item, here));
            return tag;
        }

        /** The getter of an element's text, if it has no value and an element without text would give it one. */
        private @Nullable Part absentText(Layout.Outline outline) {
            for (int field : outline.values()) {
                Part part = parts.get(field);
                if (isText(part) && items.get(field).isEmpty() && !part.reader().ignoresBlanks()) {
                    return part;
                }
            }
            return null;
        }

        private IllegalArgumentException absenceLost(Part part, Place.Step step) {
            return trail.to(part.reader().name())
                    .refuse("it is absent, but <" + step.name().local()
                            + "> must be written, and would read back as empty text");
        }
    }

    private Layout.Target choose(Part part, Object item, Trail trail) {
        for (Layout.Target target : part.entry().targets()) {
            if (!(target instanceof Layout.Nested nested)
                    || shapes.get(nested.shape()).type().isInstance(item)) {
                return target;
            }
        }
        throw trail.refuse(item.getClass().getName() + " is not a bound subtype");
    }

    private static boolean isText(Part part) {
        return part.target().place().attribute().isEmpty();
    }

    private static Trail root(Trail trail) {
        Trail parent = trail.parent();
        return parent == null ? trail : root(parent);
    }
}
