package dev.lockstep.xml.compose;

import dev.lockstep.xml.bind.BoundField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Makes the element of a record. It keeps nothing of the record, which may be a view. */
final class Composer {
    /** In place of a record's index: it is not one of a series. */
    static final long ALONE = -1;

    record Shape(Getters getters, List<FieldWriter> parts, Outline outline) {
        Stream<QName> ownAttributes() {
            return outline.values().stream().flatMap(field -> parts.get(field).attribute().stream());
        }
    }

    private final List<Shape> shapes;

    Composer(List<Shape> shapes) {
        this.shapes = shapes;
    }

    /** The first of the kinds that a record has. */
    FieldWriter.Target kindOf(List<FieldWriter.Target> kinds, @Nullable Object record, long index) {
        ValuePath trail = trail(kinds.get(0), index);
        if (record == null) {
            throw (kinds.size() == 1 ? trail : new ValuePath(null, "record", index)).refuse("it is null");
        }
        return choose(kinds, record, trail);
    }

    /** Throws {@link IllegalArgumentException} if the record would not read back equal. */
    ComposedElement compose(FieldWriter.Target kind, Object record, long index) {
        return new Filling(shapes.get(kind.shape()), record, trail(kind, index), 0).element(kind.step());
    }

    ValuePath trail(FieldWriter.Target kind, long index) {
        return new ValuePath(null, shapes.get(kind.shape()).getters().type().getSimpleName(), index);
    }

    /** One instance of a bound interface, with each of its getters called once. */
    private final class Filling {
        private final Outline root;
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
            for (int field = 0; field < parts.size(); field++) {
                items.add(parts.get(field).items(shape.getters().caller().apply(owner, field), trail));
            }
        }

        ComposedElement element(Outline.Step step) {
            ComposedElement tag = fill(step, root, false);
            FieldWriter absent = absentText(root);
            if (absent != null) {
                throw absenceLost(absent, step);
            } else if (nesting > 0 && tag.isNil()) {
                throw trail.refuse("its xsi:nil would hide it from a reader");
            }
            tag.checkName(trail);
            return tag;
        }

        private ComposedElement fill(Outline.Step step, Outline outline, boolean omitDefaults) {
            ComposedElement tag = new ComposedElement(step);
            FieldWriter text = null;
            for (int field : outline.values()) {
                FieldWriter part = parts.get(field);
                List<?> all = items.get(field);
                if (!all.isEmpty() && !(omitDefaults && part.isDefault(all.get(0)))) {
                    tag.put(part, part.text(all.get(0), part.trail(trail, 0)));
                    text = part.attribute().isEmpty() ? part : text;
                }
            }
            if (text != null && tag.isNil()) {
                throw text.trail(trail, 0).refuse("the xsi:nil of its element would hide it from a reader");
            }
            for (Outline.Child child : outline.children()) {
                if (child instanceof Outline.Shared shared) {
                    addShared(tag, shared, outline, omitDefaults);
                } else {
                    addItems(tag, (Outline.Items) child, outline);
                }
            }
            return tag;
        }

        /** Where the element must stay away for its text to be absent, so must the defaults in it. */
        private void addShared(ComposedElement parent, Outline.Shared shared, Outline around, boolean omitDefaults) {
            FieldWriter absent = absentText(shared.content());
            ComposedElement tag = fill(shared.step(), shared.content(), omitDefaults || absent != null);
            if (tag.isEmpty()) {
                return;
            } else if (absent != null && !tag.isNil()) {
                throw absenceLost(absent, shared.step());
            } else if (shared.step().isOther()) {
                tag.checkOther(
                        stepsIn(around),
                        parts.get(shared.content().values().get(0)).trail(trail, 0));
            }
            parent.add(tag);
        }

        private void addItems(ComposedElement parent, Outline.Items repeated, Outline around) {
            FieldWriter part = parts.get(repeated.field());
            List<?> all = items.get(repeated.field());
            if (part.hasTextRuns()) {
                parent.mix();
            }
            boolean afterText = false;
            for (int i = 0; i < all.size(); i++) {
                ValuePath here = part.trail(trail, i);
                FieldWriter.Target target = choose(part.targets(), all.get(i), here);
                if (repeated.shapes().contains(target.shape())) {
                    ComposedElement child = item(part, target, all.get(i), here);
                    if (target.step().isText()) {
                        checkRun(child, parent, afterText, here);
                    } else if (target.step().isOther()) {
                        child.checkOther(stepsIn(around), here);
                    }
                    afterText = target.step().isText();
                    if (!target.step().isSelf()) {
                        parent.add(child);
                    } else if (!parent.absorb(child, shapes.get(target.shape()).ownAttributes())) {
                        throw here.refuse("it has a getter for the entry's key, which gives something else");
                    }
                }
            }
        }

        private Stream<Outline.Step> stepsIn(Outline outline) {
            return outline.children().stream()
                    .flatMap(child -> child instanceof Outline.Items repeated
                            ? parts.get(repeated.field()).targets().stream().map(FieldWriter.Target::step)
                            : Stream.of(((Outline.Shared) child).step()));
        }

        private ComposedElement item(FieldWriter part, FieldWriter.Target target, Object item, ValuePath here) {
            if (!target.isScalar()) {
                if (nesting == BoundField.MAX_NESTING) {
                    throw root(here)
                            .refuse("bindings are nested more than " + nesting + " deep in it, at " + here.name()
                                    + "()");
                }
                return new Filling(shapes.get(target.shape()), item, here, nesting + 1).element(target.step());
            }
            ComposedElement tag = new ComposedElement(target.step());
            tag.put(part, part.text(item, here));
            return tag;
        }

        /** The getter of an element's text, if it has no value and an element without text would give it one. */
        private @Nullable FieldWriter absentText(Outline outline) {
            for (int field : outline.values()) {
                FieldWriter part = parts.get(field);
                if (part.attribute().isEmpty()
                        && items.get(field).isEmpty()
                        && !part.field().ignoresBlanks()) {
                    return part;
                }
            }
            return null;
        }

        private IllegalArgumentException absenceLost(FieldWriter part, Outline.Step step) {
            return trail.to(part.field().name())
                    .refuse("it is absent, but <" + step.name().getLocalPart()
                            + "> must be written, and would read back as empty text");
        }
    }

    private static void checkRun(ComposedElement run, ComposedElement parent, boolean afterText, ValuePath trail) {
        if (run.hasEmptyText()) {
            throw trail.refuse("it is an empty run of text, which would read back as no item");
        } else if (afterText) {
            throw trail.refuse("it follows another run of text, and the two would read back as one");
        } else if (parent.isNil()) {
            throw trail.refuse("the xsi:nil of its element would hide it from a reader");
        }
    }

    private FieldWriter.Target choose(List<FieldWriter.Target> targets, Object item, ValuePath trail) {
        for (FieldWriter.Target target : targets) {
            if (target.isScalar() || shapes.get(target.shape()).getters().type().isInstance(item)) {
                return target;
            }
        }
        throw trail.refuse(item.getClass().getName() + " is not a bound subtype");
    }

    private static ValuePath root(ValuePath trail) {
        ValuePath parent = trail.parent();
        return parent == null ? trail : root(parent);
    }
}
