package dev.lockstep.xml.bind;

import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.syntax.MalformedException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an automaton knows of an element: which values it gives, and the states of its children. */
final class State {
    /** The state of an element that no path enters. */
    static final int NOWHERE = -1;

    private static final int BUCKETS = 32;

    /** Each probe gives a digit, and the digits make the index of the target. */
    @SuppressWarnings("ArrayRecordComponent")
    record Move(NamePattern name, AttributeProbe[] probes, int[] targets) {}

    final Move[] moves;
    final Model.Content[] contents;
    final Model.Nested[] nested;
    final boolean bindsAttributes;

    /** Whether a value takes the whole element, and so answers for its children. */
    final boolean bindsElement;

    /** By the hash of the local name. */
    private final Model.Attribute[][] attributes;

    /** In the finder, the goal is a record, and has no source. */
    State(List<Move> moves, List<Model.Source> goals, boolean isRecord) {
        List<Model.Attribute> bound = only(Model.Attribute.class, goals);
        this.moves = moves.toArray(Move[]::new);
        this.contents = only(Model.Content.class, goals).toArray(Model.Content[]::new);
        this.nested = only(Model.Nested.class, goals).toArray(Model.Nested[]::new);
        this.bindsAttributes = !bound.isEmpty();
        this.bindsElement =
                isRecord || nested.length > 0 || Arrays.stream(contents).anyMatch(Model.Content::deep);
        this.attributes = IntStream.range(0, bindsAttributes ? BUCKETS : 0)
                .mapToObj(bucket -> bound.stream()
                        .filter(goal ->
                                bucket(Objects.requireNonNull(goal.name().local())) == bucket)
                        .toArray(Model.Attribute[]::new))
                .toArray(Model.Attribute[][]::new);
    }

    private static <S> List<S> only(Class<S> kind, List<Model.Source> goals) {
        return goals.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static int bucket(String local) {
        return local.hashCode() & (BUCKETS - 1);
    }

    /** The bound attributes that may have this local name. */
    Model.Attribute[] candidates(String local) {
        return attributes[bucket(local)];
    }

    /** The state of the child whose start tag the engine is at. Throws {@link MalformedException} for a type with an undeclared prefix. */
    int next(Engine tag, String namespace, String local) {
        for (Move move : moves) {
            if (move.name.covers(namespace, local)) {
                int index = 0;
                for (AttributeProbe probe : move.probes) {
                    int attribute = attributeIndex(tag, probe.attribute());
                    index = index * (probe.size() + 1) + (attribute < 0 ? 0 : probe.digit(tag, attribute));
                }
                return move.targets[index];
            }
        }
        return NOWHERE;
    }

    /** The attributes that decide the state of a child. */
    Stream<NamePattern> tested(String namespace, String local) {
        return Arrays.stream(moves)
                .filter(move -> move.name.covers(namespace, local))
                .limit(1)
                .flatMap(move -> Arrays.stream(move.probes))
                .map(AttributeProbe::attribute);
    }

    /** The name of a move that a child would have taken, had it been in another namespace. */
    Optional<NamePattern> nearMiss(String namespace, String local) {
        NamePattern missed = null;
        for (Move move : moves) {
            if (move.name.isLocally(local)) {
                if (move.name.isIn(namespace)) {
                    return Optional.empty();
                }
                missed = move.name;
            }
        }
        return Optional.ofNullable(missed);
    }

    /** Where the tag has an attribute, or -1. */
    static int attributeIndex(Engine tag, NamePattern name) {
        for (int i = 0, count = tag.attributeCount(); i < count; i++) {
            if (name.isLocally(tag.attributeLocalName(i)) && name.isIn(tag.attributeNamespace(i))) {
                return i;
            }
        }
        return -1;
    }
}
