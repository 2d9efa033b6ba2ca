package dev.lockstep.c.internal.xml;

import dev.lockstep.compiler.internal.binding.Automaton;
import dev.lockstep.compiler.internal.binding.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The memory for following the paths that test words, positions or children, as {@code lockstep_xml_tracks.h} has it. */
final class XmlTrackRooms {
    private final XmlRooms rooms;
    private final List<Integer> shapes;
    private final boolean fast;

    XmlTrackRooms(XmlLayout layout, boolean fast) {
        this.rooms = new XmlRooms(layout);
        this.shapes = Stream.concat(Stream.of(XmlRooms.FINDER), layout.values().structs().keySet().stream())
                .toList();
        this.fast = fast;
    }

    boolean hasTracks() {
        return shapes.stream()
                .anyMatch(shape -> !rooms.automaton(shape).tracks().isEmpty());
    }

    /** The fast shape's own path through a document does not show text to tests. */
    boolean testsChildren() {
        return trials() > 0;
    }

    boolean holdsValues() {
        return shapes.stream().skip(1).anyMatch(shape -> held(shape).findAny().isPresent());
    }

    /** The members of the state. */
    String members() {
        if (!hasTracks()) {
            return "";
        }
        Stream<String> members = Stream.of(
                "lockstep_xml_tracker_t tracker",
                "lockstep_xml_run_t runs[" + runs() + "]",
                testsChildren() ? "lockstep_xml_trial_t trials[" + trials() + "]" : "",
                holdsValues() ? "lockstep_xml_frame_t held_frames[" + trials() + " * (" + frames() + ")]" : "",
                holdsValues() ? "char held_work[" + trials() + " * (" + work() + ")]" : "");
        return members.filter(member -> !member.isEmpty())
                .map(member -> member + ";\n    ")
                .reduce("", String::concat);
    }

    /** A track has a run at each element on its way, and after a {@code //} one for each step at every level. */
    String runs() {
        long perLevel = most(track -> track.route().steps().stream()
                .dropWhile(step -> !step.anyDepth())
                .count());
        long fixed = most(track -> track.route().steps().size() + 1L);
        long arrivals = most(track -> hasAnyDepth(track) ? 1 : 0);
        return fixed + (perLevel == 0 ? "" : " + " + (perLevel + arrivals) + " * " + XmlRooms.shared("DEPTH", fast));
    }

    long trials() {
        return most(track -> track.testsChildren() ? 1 : 0);
    }

    /** Of each trial. */
    String frames() {
        return shapes.stream()
                .skip(1)
                .flatMap(shape -> held(shape)
                        .map(goal ->
                                rooms.framesAt(shape, goal).plus(new XmlRooms.Frames(0, hasAnyDepth(goal) ? 1 : 0))))
                .reduce(XmlRooms.Frames.ONE, XmlRooms.Frames::max)
                .plus(XmlRooms.Frames.ONE)
                .expression(fast);
    }

    /** Of each trial. */
    String work() {
        return "1 + " + rooms.texts();
    }

    private static boolean hasAnyDepth(Automaton.Goal track) {
        return track.route().steps().stream().anyMatch(Route.Step::anyDepth);
    }

    private Stream<Automaton.Goal> held(int shape) {
        return rooms.automaton(shape).tracks().stream().filter(Automaton.Goal::testsChildren);
    }

    /** The greatest weight of the tracks of all the structs that can be open at once. */
    private long most(ToLongFunction<Automaton.Goal> weight) {
        return new Sum(weight).of(XmlRooms.FINDER);
    }

    private final class Sum {
        private final ToLongFunction<Automaton.Goal> weight;
        private final Map<List<Integer>, Long> known = new HashMap<>();

        Sum(ToLongFunction<Automaton.Goal> weight) {
            this.weight = weight;
        }

        long of(int shape) {
            return rooms.automaton(shape).tracks().stream().mapToLong(weight).sum() + below(shape, 0);
        }

        private long below(int shape, int index) {
            Long sum = known.get(List.of(shape, index));
            if (sum != null) {
                return sum;
            }
            List<Automaton.State> states = rooms.automaton(shape).states();
            if (XmlRooms.hasAnyDepth(states)) {
                sum = nested(
                        shape,
                        states.stream().flatMap(state -> state.goals().stream()).distinct());
            } else {
                sum = nested(shape, states.get(index).goals().stream())
                        + states.get(index).moves().stream()
                                .flatMap(move -> move.targets().stream())
                                .filter(target -> target != Automaton.NOWHERE)
                                .mapToLong(target -> below(shape, target))
                                .max()
                                .orElse(0);
            }
            known.put(List.of(shape, index), sum);
            return sum;
        }

        private long nested(int shape, Stream<Automaton.Goal> goals) {
            return goals.map(goal -> rooms.nestedShape(shape, goal))
                    .filter(nested -> nested >= 0)
                    .mapToLong(this::of)
                    .sum();
        }
    }
}
