package dev.lockstep.workbench.binding;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes up a document by following a binding's paths. It is often right, but it is for a reader to say. */
final class Documents {
    private static final List<String> STRANGERS = List.of("x", "other", "a1", "b-b", "\u00e9t\u00e9", "_n.2");
    private static final Name NIL = new Name(Route.Condition.XSI_TYPE.namespace(), "nil");
    private static final int DEEPEST = 8;
    private static final int LONGEST_LIST = 300;

    /** Beyond so many, a document gets only what it must have. */
    private static final int ENOUGH_ELEMENTS = 400;

    private final XmlBinding binding;
    private final Dice dice;
    private final int mischief;
    private final int fullness;
    private final Spellings spellings;
    private int elements;

    /** The mischief is the chance in a hundred that any one choice ignores the binding. */
    Documents(XmlBinding binding, Dice dice, int mischief) {
        this.binding = binding;
        this.dice = dice;
        this.mischief = mischief;
        this.fullness = dice.pick(List.of(10, 50, 50, 95));
        this.spellings = new Spellings(dice, mischief);
    }

    /** Gives the root. */
    Element make() {
        Element document = new Element(Name.OTHER, Route.Step.SELF, Optional.empty());
        List<Route> kinds = binding.records().kinds();
        for (int left = dice.between(1, 3); left > 0; left--) {
            int kind = dice.below(kinds.size());
            Route route = kinds.get(kind);
            boolean isOwn = !binding.records().isOpening(kind)
                    && (route.steps().size() > 1 || route.last().anyDepth());
            Element record = descend(document, route.steps(), isOwn);
            if (isOwn || record.lent.addAll(binding.shapes().get(kind).mappings())) {
                fill(binding.shapes().get(kind), record, 0);
            }
        }
        return document.children().get(0);
    }

    private boolean errs() {
        return dice.percent(mischief);
    }

    private void fill(Shape shape, Element element, int depth) {
        List<Mapping> mappings = new ArrayList<>(shape.mappings());
        while (!mappings.isEmpty()) {
            Mapping mapping = mappings.remove(dice.below(mappings.size()));
            if (mapping.up() == 0) {
                field(mapping, element, depth);
            } else {
                lend(mapping, element, depth);
            }
        }
        if (dice.percent(shape.strict() ? mischief : 15)) {
            stranger(element);
        }
    }

    /** The ancestor has the value once, and before the record. */
    private void lend(Mapping mapping, Element element, int depth) {
        Optional<Element> above = Optional.of(element);
        for (int i = 0; i < mapping.up(); i++) {
            above = above.flatMap(each -> each.parent);
        }
        above.filter(ancestor -> ancestor.parent.isPresent() && ancestor.lent.add(mapping))
                .ifPresent(ancestor -> {
                    List<Element.Node> before = List.copyOf(ancestor.content);
                    field(mapping, ancestor, depth);
                    if (!errs()) {
                        ancestor.content.subList(0, before.size()).clear();
                        ancestor.content.addAll(before);
                    }
                });
    }

    private void field(Mapping mapping, Element element, int depth) {
        int count = count(mapping, depth);
        if (mapping.spaced()) {
            if (count > 0 || dice.percent(50)) {
                String blank = dice.pick(" ", " ", "\n ");
                put(mapping.route(), element, false, dice.repeat(count, count, blank, () -> spellings.of(mapping)));
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            int source = dice.below(mapping.routes().size());
            Route route = mapping.routes().get(source);
            boolean isOwn = mapping.ownsElement() || i > 0;
            if (mapping.field().item() instanceof Scalar) {
                put(route, element, isOwn, spellings.of(mapping));
            } else {
                Shape nested = binding.shapes().get(mapping.field().structs().get(source));
                fill(nested, descend(element, route.steps(), !mapping.isTextRun(source)), depth + 1);
            }
        }
    }

    private int count(Mapping mapping, int depth) {
        Field field = mapping.field();
        boolean isSated = depth >= DEEPEST || elements >= ENOUGH_ELEMENTS;
        boolean isWanted = !isSated && dice.percent(depth < 2 ? fullness : fullness / depth + 20);
        if (field.isList()) {
            int most = Math.min(field.maxItems().orElse(5), LONGEST_LIST);
            return !isWanted ? 0 : errs() ? most + 1 : dice.percent(5) ? most : dice.between(1, Math.min(most, 3));
        } else if (errs() || depth > 4 * DEEPEST) {
            return isSated ? 0 : 2 * dice.below(2);
        }
        return isWanted
                        || (field.count() == Field.Count.ONE
                                && mapping.defaultText().isEmpty())
                ? 1
                : 0;
    }

    private void put(Route route, Element from, boolean isOwn, String text) {
        Element element = descend(from, route.steps(), isOwn);
        if (route.target() instanceof Route.Attribute attribute) {
            if (!attribute.equals(Route.Attribute.LOCAL_NAME)) {
                element.attributes.putIfAbsent(attribute.name(), text);
            }
        } else if (errs() && dice.percent(50)) {
            element.attributes.put(NIL, dice.pick("true", "1", "false"));
        } else {
            element.content.add(new Element.Text(text));
            if (errs()) {
                stranger(element);
            }
        }
    }

    /** Shares the elements on the way with other paths, and the last too unless it is to be an item's own. */
    private Element descend(Element from, List<Route.Step> steps, boolean isOwn) {
        Element element = from;
        for (int i = 0; i < steps.size(); i++) {
            Route.Step step = steps.get(i);
            boolean isTop = element.parent.isEmpty();
            if (step.anyDepth() && (isTop || dice.percent(30))) {
                Route.Step around = new Route.Step(false, Name.ANY_ELEMENT, List.of());
                element = child(element, around, !isTop);
            }
            element = child(element, step, isOwn && i == steps.size() - 1);
        }
        return element;
    }

    private Element child(Element parent, Route.Step step, boolean isOwn) {
        List<Element> alike = new ArrayList<>(parent.children().stream()
                .filter(child -> parent.parent.isEmpty() || child.step.counted().isSameAs(step.counted()))
                .toList());
        if (step.position().isEmpty() || parent.parent.isEmpty()) {
            return alike.isEmpty() || (isOwn && parent.parent.isPresent())
                    ? add(parent, step)
                    : alike.get(alike.size() - 1);
        }
        int position = Math.min(step.position().get(), LONGEST_LIST);
        IntStream.range(alike.size(), position).forEach(any -> alike.add(add(parent, step)));
        return alike.get(position - 1);
    }

    private Element add(Element parent, Route.Step step) {
        Element element = new Element(concrete(step.name(), parent), step, Optional.of(parent));
        elements++;
        parent.content.add(new Element.Child(element));
        for (Route.Condition condition : step.conditions()) {
            if (errs()) {
                element.attributes.put(condition.attribute(), dice.pick("", "x", condition.value() + "x"));
            } else if (condition.type().isPresent()) {
                element.type = Optional.of(concrete(condition.type().get(), element));
            } else if (condition.hasValue()) {
                element.attributes.put(condition.attribute(), step.fixed().getOrDefault(condition.attribute(), ""));
            } else if (condition.kind() == Route.Condition.Kind.PRESENT) {
                element.attributes.putIfAbsent(condition.attribute(), "1");
            }
        }
        for (Route.Child test : step.children()) {
            if (!errs()) {
                Element tested = descend(element, test.steps(), false);
                test.text().ifPresent(text -> tested.content.add(new Element.Text(text)));
            }
        }
        return element;
    }

    private Name concrete(Name name, Element parent) {
        boolean isFree = name.local().equals(Name.ANY) || name.equals(Name.OTHER);
        String namespace = name.namespace().equals(Name.ANY)
                ? dice.pick("", parent.name.namespace(), "urn:other")
                : errs() && dice.percent(20) ? "urn:other" : name.namespace();
        return new Name(namespace, isFree ? dice.pick(STRANGERS) + dice.pick("", "1", "2", "3") : name.local());
    }

    /** What no path asks for. */
    private void stranger(Element parent) {
        if (dice.percent(30)) {
            parent.attributes.putIfAbsent(
                    new Name(dice.pick("", "urn:other"), dice.pick(STRANGERS)), spellings.text(12));
        } else {
            add(parent, new Route.Step(false, new Name(Name.ANY, "unbound"), List.of()))
                    .content
                    .add(new Element.Text(spellings.text(40)));
        }
    }
}
