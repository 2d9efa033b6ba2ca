package dev.lockstep.xml.valid;

import dev.lockstep.xml.dtd.ContentModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sequences of children that a content model allows. The model becomes a nondeterministic automaton of its own size,
 * whose deterministic states are made only as a document reaches them. So a child costs one look-up on a known path, and at
 * worst one pass over the model.
 *
 * <p>For {@code (a?, b)} the nodes are first, middle and last. The child {@code a} or a free move leads from first to middle,
 * and {@code b} from middle to last. The start state is {first, middle}. A document that begins with {@code b} makes the
 * state {last}, which accepts, and the state {middle} is made only if some document has an {@code a}.
 */
final class ContentAutomaton {
    /** A point between two children in the model. */
    private static final class Node {
        final int number;
        final List<Node> free = new ArrayList<>(0);
        final Map<String, List<Node>> onChild = new LinkedHashMap<>();
        long visited;

        Node(int number) {
            this.number = number;
        }
    }

    /** All the points that the children so far may have led to. */
    static final class State {
        private final List<Node> nodes;
        private final boolean accepting;
        private Map<String, State> next = new HashMap<>();

        private State(List<Node> nodes, boolean accepting) {
            this.nodes = nodes;
            this.accepting = accepting;
        }

        boolean isAccepting() {
            return accepting;
        }

        /** The first few children that may come next. */
        List<String> expected(int most) {
            Set<String> names = new LinkedHashSet<>();
            for (Node node : nodes) {
                Iterator<String> children = node.onChild.keySet().iterator();
                while (children.hasNext() && names.size() < most) {
                    names.add(children.next());
                }
            }
            return List.copyOf(names);
        }
    }

    /** The states of all the automata of a DTD. When they have grown too large they are dropped, and made again as needed. */
    static final class Cache {
        private static final int CAPACITY = 1 << 20;
        private static final int COST_OF_ENTRY = 16;

        private Map<Set<Node>, State> states = new HashMap<>();
        private long size;

        private void charge(int nodes) {
            size += nodes + COST_OF_ENTRY;
            if (size > CAPACITY) {
                // Open elements still hold states, which must not keep the rest alive.
                states.values().forEach(state -> state.next = new HashMap<>());
                states = new HashMap<>();
                size = 0;
            }
        }
    }

    private record Fragment(ContentModel.Particle particle, Node entry, Node exit) {}

    private final Cache cache;
    private final Map<String, Set<Node>> afterChild = new HashMap<>();
    private final Node first = new Node(0);
    private final Node last = new Node(1);
    private final Set<Node> start = Set.of(first);
    private int nodeCount = 2;
    private long visit;

    ContentAutomaton(ContentModel.Particle model, Cache cache) {
        this.cache = cache;
        Deque<Fragment> pending = new ArrayDeque<>(List.of(new Fragment(model, first, last)));
        while (!pending.isEmpty()) {
            connect(repeated(pending.pop()), pending);
        }
    }

    State start() {
        return stateOf(start);
    }

    /** Null if the child is not allowed. */
    @Nullable
    State after(State state, String child) {
        State known = state.next.get(child);
        if (known != null) {
            return known;
        }
        Set<Node> reached = new HashSet<>();
        state.nodes.forEach(node -> reached.addAll(node.onChild.getOrDefault(child, List.of())));
        if (reached.isEmpty()) {
            return null;
        }
        cache.charge(0);
        State next = stateOf(reached);
        state.next.put(child, next);
        return next;
    }

    /**
     * Where to go on after a child that is not allowed. It may be one too many, stand for the right one, or come after some
     * that are missing. All three are followed, so that one mistake is one error.
     */
    State recover(State state, String child) {
        Set<Node> reached = new HashSet<>(state.nodes);
        state.nodes.forEach(node -> node.onChild.values().forEach(reached::addAll));
        reached.addAll(afterChild.getOrDefault(child, Set.of()));
        return stateOf(reached);
    }

    /** Adds the skip and the loop. A loop has nodes of its own, since alternatives share their entry and exit. */
    private Fragment repeated(Fragment fragment) {
        ContentModel.Repeat repeat = fragment.particle.repeat();
        if (repeat == ContentModel.Repeat.OPTIONAL || repeat == ContentModel.Repeat.ANY_NUMBER) {
            fragment.entry.free.add(fragment.exit);
        }
        if (repeat == ContentModel.Repeat.ONCE || repeat == ContentModel.Repeat.OPTIONAL) {
            return fragment;
        }
        Fragment body = new Fragment(fragment.particle, new Node(nodeCount++), new Node(nodeCount++));
        fragment.entry.free.add(body.entry);
        body.exit.free.add(body.entry);
        body.exit.free.add(fragment.exit);
        return body;
    }

    private void connect(Fragment fragment, Deque<Fragment> pending) {
        if (fragment.particle instanceof ContentModel.Child child) {
            fragment.entry
                    .onChild
                    .computeIfAbsent(child.name(), name -> new ArrayList<>(1))
                    .add(fragment.exit);
            afterChild.computeIfAbsent(child.name(), name -> new HashSet<>()).add(fragment.exit);
        } else if (fragment.particle instanceof ContentModel.Group group) {
            Node exit = fragment.exit;
            for (int i = group.parts().size() - 1; i >= 0; i--) {
                Node entry = group.choice() || i == 0 ? fragment.entry : new Node(nodeCount++);
                pending.push(new Fragment(group.parts().get(i), entry, exit));
                exit = group.choice() ? exit : entry;
            }
        }
    }

    private State stateOf(Set<Node> reached) {
        State state = cache.states.get(reached);
        if (state == null) {
            state = closure(reached);
            cache.charge(state.nodes.size() + reached.size() * Cache.COST_OF_ENTRY);
            cache.states.put(reached, state);
        }
        return state;
    }

    private State closure(Set<Node> reached) {
        visit++;
        List<Node> nodes = new ArrayList<>(reached);
        nodes.sort(Comparator.comparingInt(node -> node.number));
        nodes.forEach(node -> node.visited = visit);
        for (int i = 0; i < nodes.size(); i++) {
            for (Node next : nodes.get(i).free) {
                if (next.visited != visit) {
                    next.visited = visit;
                    nodes.add(next);
                }
            }
        }
        return new State(nodes, last.visited == visit);
    }
}
