package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.xml.XmlConversion.Room;
import dev.lockstep.compiler.internal.binding.Automaton;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How much working memory the reader of an XML binding needs beside its record. */
final class XmlRooms {
    /** In place of a shape, for the automaton that finds the records. */
    static final int FINDER = -1;

    /** The reader counts its work area in 16 bits, and the shared capacities need their part. */
    private static final int MAX_WORK = 60_000;

    /** What an attribute in which words are looked for adds to the room that all attributes share. */
    private static final Room SEARCHED = new Room(256, 0);

    /** An attribute as far as it is known before its tag ends. */
    record Keep(String local, boolean prefixed) {
        static final Keep XSI_TYPE = new Keep("type", true);

        static Keep of(Name name) {
            return new Keep(name.local(), !name.namespace().isEmpty());
        }
    }

    /** So many frames, and so many more for each level of the document. */
    record Frames(long fixed, long perLevel) {
        static final Frames ONE = new Frames(1, 0);

        Frames plus(Frames other) {
            return new Frames(fixed + other.fixed, perLevel + other.perLevel);
        }

        String expression(boolean fast) {
            return fixed + (perLevel == 0 ? "" : " + " + perLevel + " * " + shared("DEPTH", fast));
        }

        Frames max(Frames other) {
            return new Frames(Math.max(fixed, other.fixed), Math.max(perLevel, other.perLevel));
        }
    }

    private final XmlLayout layout;
    private final Map<List<Integer>, Frames> frames = new HashMap<>();

    XmlRooms(XmlLayout layout) {
        this.layout = layout;
    }

    Automaton automaton(int shape) {
        return shape == FINDER
                ? layout.binding().records().finder()
                : layout.shape(shape).automaton();
    }

    /** The attributes that may be bound on an element that makes this move, or whose text the move itself needs. */
    Map<Keep, Room> keeps(int shape, Automaton.Move move) {
        Map<Keep, Room> keeps = new LinkedHashMap<>();
        move.targets().stream()
                .distinct()
                .filter(target -> target != Automaton.NOWHERE)
                .forEach(target -> addKeeps(shape, target, keeps));
        move.probes().stream()
                .flatMap(probe -> probe.types().stream())
                .forEach(type ->
                        keeps.merge(Keep.XSI_TYPE, new Room(XmlConversion.bytesOf(type.local()), 1), Room::max));
        move.searched().forEach(name -> keeps.merge(Keep.of(name), SEARCHED, Room::max));
        return keeps;
    }

    /** For the text of one value that is not a string. */
    Room text() {
        return converted()
                .filter(mapping -> !(mapping.route().target() instanceof Route.Attribute))
                .map(mapping -> XmlConversion.of(mapping).room())
                .reduce(Room.NONE, Room::max);
    }

    /** The fields whose text does not go straight into the record. */
    private Stream<Mapping> converted() {
        return layout.binding().shapes().stream()
                .flatMap(shape -> shape.mappings().stream())
                .filter(mapping ->
                        mapping.field().item() instanceof Scalar scalar && (mapping.spaced() || !scalar.isText()));
    }

    /** For the text of one value, and the texts that wait in the elements around. */
    Room texts() {
        return plusWaitingTexts(text());
    }

    private Room plusWaitingTexts(Room room) {
        return converted()
                .filter(mapping -> mapping.route().target() instanceof Route.Text)
                .map(mapping -> text())
                .reduce(room, Room::plus);
    }

    /** For the bound attributes of one tag or the text of one value, and the texts that wait in the elements around. */
    private Room work() {
        Room most = plusWaitingTexts(attributes().max(text()));
        if (most.bytes() > MAX_WORK) {
            throw new IllegalArgumentException(
                    "in C, the attributes of one element, binary data and @SpaceSeparated lists can have at most "
                            + MAX_WORK + " bytes of text, and this binding needs " + most.bytes()
                            + ": lower a @Capacity or a @MaxItems");
        }
        return most;
    }

    /** The macro of a capacity that all bindings of one shape share. */
    static String shared(String capacity, boolean fast) {
        return (fast ? "LOCKSTEP_XML_FAST_" : "LOCKSTEP_XML_") + capacity;
    }

    /** A C expression for the size of the work area. */
    String workArea(boolean fast) {
        return shared("ATTRIBUTE_BYTES", fast) + " + " + work();
    }

    /** A C expression. */
    String frames(boolean fast) {
        return frames(FINDER, 0).expression(fast);
    }

    /** Several walks may meet at one element, so all that is bound on elements of one local name counts together. */
    private Room attributes() {
        Map<String, Map<Keep, Room>> byElement = new HashMap<>();
        Stream.concat(Stream.of(FINDER), layout.values().structs().keySet().stream())
                .forEach(shape -> {
                    for (Automaton.State state : automaton(shape).states()) {
                        for (Automaton.Move move : state.moves()) {
                            Map<Keep, Room> all =
                                    byElement.computeIfAbsent(move.name().local(), unused -> new HashMap<>());
                            keeps(shape, move).forEach((keep, room) -> all.merge(keep, room, Room::max));
                        }
                    }
                });
        Room onAny = sum(byElement.getOrDefault(Name.ANY, Map.of()));
        byElement.remove(Name.ANY);
        return byElement.values().stream()
                .map(XmlRooms::sum)
                .reduce(Room.NONE, Room::max)
                .plus(onAny);
    }

    private static Room sum(Map<Keep, Room> keeps) {
        return keeps.values().stream().reduce(Room.NONE, Room::plus);
    }

    private void addKeeps(int shape, int state, Map<Keep, Room> keeps) {
        for (Automaton.Goal goal : automaton(shape).states().get(state).goals()) {
            int nested = nestedShape(shape, goal);
            if (nested >= 0) {
                addKeeps(nested, 0, keeps);
            } else if (goal.route().target() instanceof Route.Attribute attribute
                    && !attribute.equals(Route.Attribute.LOCAL_NAME)) {
                Room room = XmlConversion.of(layout.shape(shape).mappings().get(goal.field()))
                        .room();
                keeps.merge(Keep.of(attribute.name()), room, Room::max);
            }
        }
    }

    /** The most frames from an element in this state inwards. A walk with {@code //} has one at every level. */
    Frames frames(int shape, int index) {
        Frames known = frames.get(List.of(shape, index));
        if (known != null) {
            return known;
        }
        List<Automaton.State> states = automaton(shape).states();
        Frames all;
        if (hasAnyDepth(states)) {
            Set<Automaton.Goal> goals = new HashSet<>();
            states.forEach(state -> goals.addAll(state.goals()));
            all = goals.stream().map(goal -> framesAt(shape, goal)).reduce(new Frames(1, 1), Frames::plus);
        } else {
            Frames inner = new Frames(0, 0);
            for (Automaton.Move move : states.get(index).moves()) {
                for (int target : move.targets()) {
                    inner = target == Automaton.NOWHERE ? inner : inner.max(frames(shape, target));
                }
            }
            all = states.get(index).goals().stream()
                    .map(goal -> framesAt(shape, goal))
                    .reduce(inner.plus(Frames.ONE), Frames::plus);
        }
        frames.put(List.of(shape, index), all);
        return all;
    }

    Frames framesAt(int shape, Automaton.Goal goal) {
        int nested = nestedShape(shape, goal);
        if (nested >= 0) {
            return frames(nested, 0);
        }
        return goal.route().target() instanceof Route.Attribute ? new Frames(0, 0) : Frames.ONE;
    }

    /** The shape that begins at a goal, or -1 for a value or a stray. */
    int nestedShape(int shape, Automaton.Goal goal) {
        if (shape == FINDER) {
            return goal.field();
        }
        List<Integer> nested =
                layout.shape(shape).mappings().get(goal.field()).field().structs();
        return nested.isEmpty() ? -1 : nested.get(goal.source());
    }

    static boolean hasAnyDepth(List<Automaton.State> states) {
        return states.stream()
                .flatMap(state -> state.goals().stream())
                .flatMap(goal -> goal.route().steps().stream())
                .anyMatch(Route.Step::anyDepth);
    }
}
