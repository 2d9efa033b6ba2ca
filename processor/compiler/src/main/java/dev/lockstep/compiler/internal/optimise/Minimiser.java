package dev.lockstep.compiler.internal.optimise;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Edge;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Merges the nodes that no input can tell apart.
 *
 * <p>This is partition refinement. It starts from a single group and, unlike Moore's algorithm, looks again only at the
 * predecessors of nodes that have just changed group, so a chain of n states takes n steps and not n rounds of n.
 *
 * <p>In {@code case { "ab" -> { h(); } "cb" -> { h(); } }} the two calls do the same and lead to the same end, so nothing
 * ever splits them. Then nothing splits the two states that expect {@code b} either, and each pair becomes one node.
 */
public final class Minimiser {
    private record Signature(List<Edge> edges, int atEnd) {}

    private final Machine machine;
    private final List<List<Integer>> predecessors = new ArrayList<>();
    private final int[] groupOf;
    private final int[] groupSizes;
    private int groups = 1;

    private Minimiser(Machine machine) {
        int size = machine.nodes().size();
        this.machine = machine;
        this.groupOf = new int[size];
        this.groupSizes = new int[size];
        groupSizes[0] = size;
        machine.nodes().forEach(unused -> predecessors.add(new ArrayList<>(2)));
        for (int id = 0; id < size; id++) {
            for (int successor : machine.node(id).successors()) {
                predecessors.get(successor).add(id);
            }
        }
    }

    public static Machine minimise(Machine machine) {
        return new Minimiser(machine).run();
    }

    private Machine run() {
        Collection<Integer> unsettled =
                IntStream.range(0, groupOf.length).boxed().toList();
        while (!unsettled.isEmpty()) {
            unsettled = refine(unsettled);
        }
        Node[] merged = new Node[groups];
        for (int id = 0; id < groupOf.length; id++) {
            if (merged[groupOf[id]] == null) {
                merged[groupOf[id]] = inGroups(id);
            }
        }
        return machine.with(List.of(merged), groupOf[machine.start()]).pruned();
    }

    /** Splits the groups of the given nodes, and returns the nodes that may now be in the wrong one. */
    private Set<Integer> refine(Collection<Integer> unsettled) {
        Map<Integer, Map<Object, List<Integer>>> splits = new LinkedHashMap<>();
        for (int id : unsettled) {
            splits.computeIfAbsent(groupOf[id], unused -> new LinkedHashMap<>())
                    .computeIfAbsent(signature(id), unused -> new ArrayList<>(2))
                    .add(id);
        }
        Set<Integer> disturbed = new LinkedHashSet<>();
        splits.forEach((group, bySignature) -> {
            List<List<Integer>> pieces = new ArrayList<>(bySignature.values());
            // An unsettled node points into a new group and a settled one does not, so those two always differ. If no
            // settled node keeps the group's number, the largest piece does.
            if (pieces.stream().mapToInt(List::size).sum() == groupSizes[group]) {
                pieces.remove(Collections.max(pieces, Comparator.comparingInt(List::size)));
            }
            for (List<Integer> piece : pieces) {
                groupSizes[group] -= piece.size();
                groupSizes[groups] = piece.size();
                for (int id : piece) {
                    groupOf[id] = groups;
                    disturbed.addAll(predecessors.get(id));
                }
                groups++;
            }
        });
        return disturbed;
    }

    /** Equal for nodes that do the same and go on to the same groups. */
    private Object signature(int id) {
        Node node = inGroups(id);
        return node instanceof Node.Read read ? new Signature(read.edges(), read.atEnd()) : node;
    }

    private Node inGroups(int id) {
        return machine.node(id).redirect(successor -> groupOf[successor]);
    }
}
