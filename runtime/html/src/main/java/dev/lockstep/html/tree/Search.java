package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlDocument.QuirksMode;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlNode;
import dev.lockstep.html.select.Selector;
import dev.lockstep.html.select.Selector.Axis;
import dev.lockstep.html.token.AsciiText;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * One search for the elements that match a selector. Each part of the selector becomes a test that remembers what it has
 * found out, so none looks at an element more than a few times, and time is linear however deep or wide the tree is.
 */
public final class Search {
    /** So few siblings are quicker to count than to look up. */
    private static final int NEARBY = 16;

    private final Node scope;
    private final Predicate<Element> wanted;

    public Search(Selector selector, HtmlNode scope) {
        this.scope = (Node) scope;
        this.wanted = compile(selector);
    }

    /** The matches below the scope, in document order, found as they are asked for. */
    public Stream<HtmlElement> descendants() {
        int traits = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
        var matches = new Spliterators.AbstractSpliterator<HtmlElement>(Long.MAX_VALUE, traits) {
            private @Nullable Node next = scope.firstChild();

            @Override
            public boolean tryAdvance(Consumer<? super HtmlElement> action) {
                for (Node node = next; node != null; node = node.following(scope)) {
                    if (node instanceof Element element && wanted.test(element)) {
                        next = node.following(scope);
                        action.accept(element);
                        return true;
                    }
                }
                next = null;
                return false;
            }
        };
        return StreamSupport.stream(matches, false);
    }

    public boolean matchesScope() {
        return scope instanceof Element element && wanted.test(element);
    }

    /** The scope if it matches, or else the nearest ancestor that does. */
    public Optional<HtmlElement> closest() {
        for (Node node = scope; node instanceof Element element; node = node.parent) {
            if (wanted.test(element)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    private Predicate<Element> compile(Selector selector) {
        if (selector instanceof Selector.Type type) {
            String name = type.name();
            return element -> AsciiText.equalsIgnoreCase(element.name(), name);
        } else if (selector instanceof Selector.Label label) {
            return compile(scope.source.quirksMode == QuirksMode.QUIRKS ? label.inQuirksMode() : label.exact());
        } else if (selector instanceof Selector.Attribute attribute) {
            return element -> AttributeTests.passes(element, attribute);
        } else if (selector instanceof Selector.All all) {
            return all.parts().isEmpty() ? element -> true : joined(all.parts(), true);
        } else if (selector instanceof Selector.Any any) {
            return joined(any.choices(), false);
        } else if (selector instanceof Selector.Not not) {
            return compile(not.negated()).negate();
        } else if (selector instanceof Selector.Related related) {
            return related(related.axis(), compile(related.test()));
        } else if (selector instanceof Selector.Nth nth) {
            return nth(nth);
        }
        return switch ((Selector.Keyword) selector) {
            case ROOT -> Search::isRoot;
            case SCOPE -> scope instanceof Element ? element -> element == scope : element -> element.parent == scope;
            case EMPTY -> Search::isEmpty;
        };
    }

    /** Joins halves, so that a long list does not make a deep test. */
    private Predicate<Element> joined(List<Selector> parts, boolean all) {
        if (parts.size() == 1) {
            return compile(parts.get(0));
        }
        Predicate<Element> first = joined(parts.subList(0, parts.size() / 2), all);
        Predicate<Element> second = joined(parts.subList(parts.size() / 2, parts.size()), all);
        return all ? first.and(second) : first.or(second);
    }

    private static Predicate<Element> related(Axis axis, Predicate<Element> test) {
        IdentityHashMap<Element, Boolean> known = new IdentityHashMap<>();
        return switch (axis) {
            case PARENT ->
                element -> element.parent instanceof Element parent && known.computeIfAbsent(parent, test::test);
            case PREVIOUS, NEXT ->
                element -> {
                    Element sibling = step(element, axis);
                    return sibling != null && test.test(sibling);
                };
            case ANCESTOR, PRECEDING, FOLLOWING -> element -> anyAlong(element, axis, test, known);
            case CHILD -> element -> anyChild(element, test);
            case DESCENDANT -> element -> anyBelow(element, test, known);
        };
    }

    /** What is known of an element is whether it or any beyond it passes. */
    private static boolean anyAlong(
            Element from, Axis axis, Predicate<Element> test, IdentityHashMap<Element, Boolean> known) {
        Element first = step(from, axis);
        Element end = first;
        boolean found = false;
        while (end != null && !found) {
            Boolean answer = known.get(end);
            if (answer != null) {
                found = answer;
                break;
            }
            found = test.test(end);
            end = step(end, axis);
        }
        for (Element passed = first; passed != null && passed != end; passed = step(passed, axis)) {
            known.put(passed, found);
        }
        return found;
    }

    private static boolean anyChild(Element parent, Predicate<Element> test) {
        Element child = elementFrom(parent.first, true);
        while (child != null && !test.test(child)) {
            child = elementFrom(child.next, true);
        }
        return child != null;
    }

    /** What is known of an element is whether any below it passes. */
    private static boolean anyBelow(Element root, Predicate<Element> test, IdentityHashMap<Element, Boolean> known) {
        Boolean answer = known.get(root);
        if (answer != null) {
            return answer;
        }
        Element parent = root;
        Element child = elementFrom(root.first, true);
        while (true) {
            if (child == null) {
                known.put(parent, false);
                if (parent == root) {
                    return false;
                }
                child = elementFrom(parent.next, true);
                parent = (Element) Objects.requireNonNull(parent.parent);
                continue;
            }
            Element first = elementFrom(child.first, true);
            Boolean below = first == null ? Boolean.FALSE : known.get(child);
            if ((below != null && below) || test.test(child)) {
                for (Node above = parent; above != root.parent; above = above.parent) {
                    known.put((Element) Objects.requireNonNull(above), true);
                }
                return true;
            } else if (below == null) {
                parent = child;
                child = first;
            } else {
                child = elementFrom(child.next, true);
            }
        }
    }

    private Predicate<Element> nth(Selector.Nth nth) {
        Predicate<Element> among = nth.among() == null ? element -> true : compile(nth.among());
        IdentityHashMap<Element, Boolean> known = new IdentityHashMap<>();
        return element -> {
            int position = nth.among() == null ? nearbyPosition(element, nth) : 0;
            if (position > 0) {
                return nth.includes(position);
            } else if (!known.containsKey(element)) {
                numberSiblings(element, nth, among, known);
            }
            return known.getOrDefault(element, false);
        };
    }

    /** The position, or any that is past the last one wanted. It is 0 if a short count cannot tell. */
    private static int nearbyPosition(Element element, Selector.Nth nth) {
        int position = 1;
        Node sibling = element;
        for (int steps = 0; steps < 2 * NEARBY; steps++) {
            sibling = nth.fromEnd() ? sibling.next : sibling.previous;
            if (sibling == null || (nth.step() <= 0 && position > nth.offset())) {
                return position;
            } else if (sibling instanceof Element other && (!nth.ofType() || other.type.equals(element.type))) {
                position++;
            }
        }
        return 0;
    }

    private static void numberSiblings(
            Element element, Selector.Nth nth, Predicate<Element> among, IdentityHashMap<Element, Boolean> known) {
        Parent parent = Objects.requireNonNull(element.parent);
        Map<ElementType, Integer> ofType = new HashMap<>();
        int count = 0;
        Axis axis = nth.fromEnd() ? Axis.PREVIOUS : Axis.NEXT;
        Element first = elementFrom(nth.fromEnd() ? parent.last : parent.first, !nth.fromEnd());
        for (Element sibling = first; sibling != null; sibling = step(sibling, axis)) {
            boolean counts = among.test(sibling);
            if (counts) {
                count = nth.ofType() ? ofType.merge(sibling.type, 1, Integer::sum) : count + 1;
            }
            known.put(sibling, counts && nth.includes(count));
        }
    }

    private static @Nullable Element step(Element from, Axis axis) {
        return switch (axis) {
            case PARENT, ANCESTOR -> from.parent instanceof Element parent ? parent : null;
            case PREVIOUS, PRECEDING -> elementFrom(from.previous, false);
            case NEXT, FOLLOWING -> elementFrom(from.next, true);
            case CHILD, DESCENDANT -> elementFrom(from.first, true);
        };
    }

    /** The first element among a node and its siblings on one side. */
    private static @Nullable Element elementFrom(@Nullable Node start, boolean forwards) {
        for (Node node = start; node != null; node = forwards ? node.next : node.previous) {
            if (node instanceof Element element) {
                return element;
            }
        }
        return null;
    }

    private static boolean isRoot(Element element) {
        return element.parent instanceof Document document && document.kind() == HtmlNode.Kind.DOCUMENT;
    }

    private static boolean isEmpty(Element element) {
        for (Node child = element.first; child != null; child = child.next) {
            if (child instanceof Element || child instanceof Text) {
                return false;
            }
        }
        return true;
    }
}
