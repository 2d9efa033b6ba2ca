package dev.lockstep.xml.bind;

import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.syntax.MalformedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an automaton knows of an element: which values it gives, and the states of its children. */
final class State {
    static final int NO_TRACK = -1;

    /** The state of an element that no path enters. */
    static final int NOWHERE = -1;

    /** In place of a kind: a strict binding refuses the element, which lies among the records and is none. */
    static final int STRAY = -1;

    static final int NO_RECORD = -2;

    /** Each probe gives a digit, and the digits make the index of the target. */
    @SuppressWarnings("ArrayRecordComponent")
    record Move(NamePattern name, AttributeProbe[] probes, int[] targets) {
        /** The state of the child whose start tag the engine is at. Throws {@link MalformedException} for a type with an undeclared prefix. */
        int target(Engine tag) {
            return targets[probes.length == 0 ? 0 : probed(tag)];
        }

        private int probed(Engine tag) {
            int index = 0;
            for (AttributeProbe probe : probes) {
                int attribute = attributeIndex(tag, probe.attribute());
                index = index * (probe.size() + 1) + (attribute < 0 ? 0 : probe.digit(tag, attribute));
            }
            return index;
        }
    }

    final Move[] moves;
    final Model.Attribute[] attributes;
    final Model.Content[] contents;
    final Model.Nested[] nested;

    /** The goals of the kinds that few bindings have. */
    final Model.Source[] others;

    final boolean hasMoves;
    final boolean bindsAttributes;

    /** Whether a value is made of the element's text or children. */
    final boolean bindsContent;

    /** Whether a value takes the whole element, and so answers for its children. */
    final boolean bindsElement;

    /** In the finder, the track that must arrive too for the element to be a record. */
    final int track;

    /** The goals that count only where their tracks arrive. */
    final Model.Gated[] gated;

    final boolean hasGates;

    /** The contexts that an element in this state may lend. They are added while the model is read. */
    final List<Ancestors.Plan> anchored = new ArrayList<>(0);

    /** In the first state of a shape, the contexts that it borrows from. */
    final List<Ancestors.Plan> borrowed = new ArrayList<>(0);

    /** In the finder, the kind of record that the element is. */
    final int kind;

    State(List<Move> moves, List<Model.Source> goals, int kind, int track) {
        this.kind = kind;
        this.track = track;
        this.gated = only(Model.Gated.class, goals).toArray(Model.Gated[]::new);
        this.hasGates = gated.length > 0;
        this.moves = moves.toArray(Move[]::new);
        this.attributes = only(Model.Attribute.class, goals).toArray(Model.Attribute[]::new);
        this.contents = only(Model.Content.class, goals).toArray(Model.Content[]::new);
        this.nested = only(Model.Nested.class, goals).toArray(Model.Nested[]::new);
        this.others = goals.stream()
                .filter(goal -> !(goal instanceof Model.Attribute
                        || goal instanceof Model.Content
                        || goal instanceof Model.Nested
                        || goal instanceof Model.Gated))
                .toArray(Model.Source[]::new);
        this.hasMoves = !moves.isEmpty();
        this.bindsAttributes = attributes.length > 0;
        this.bindsContent = contents.length + nested.length + others.length > 0;
        this.bindsElement = nested.length > 0
                || Arrays.stream(contents).anyMatch(Model.Content::deep)
                || Arrays.stream(others).anyMatch(Model.Markup.class::isInstance)
                || Arrays.stream(gated).anyMatch(gate -> gate.goal().bindsElement);
    }

    private static <S> List<S> only(Class<S> kind, List<Model.Source> goals) {
        return goals.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The move that a child of this name takes. */
    @Nullable
    Move move(String namespace, String local) {
        for (Move move : moves) {
            if (move.name.covers(namespace, local)) {
                return move;
            }
        }
        return null;
    }

    /** The attributes that decide the state of a child. */
    Stream<NamePattern> tested(String namespace, String local) {
        return Stream.ofNullable(move(namespace, local))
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
