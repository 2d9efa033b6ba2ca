package dev.lockstep.c.internal.xml;

import static dev.lockstep.c.internal.xml.XmlSourcePrinter.cell;
import static dev.lockstep.c.internal.xml.XmlSourcePrinter.offset;
import static dev.lockstep.c.internal.xml.XmlSourcePrinter.row;

import dev.lockstep.compiler.internal.binding.Automaton;
import dev.lockstep.compiler.internal.binding.Records;
import dev.lockstep.compiler.internal.binding.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Prints the tables of a binding's tracks, as {@code lockstep_xml_tracks.h} lays them out. */
final class XmlTrackTables {
    /** The rows of fields that fill one member. */
    record Rows(int first, int count) {}

    interface Members {
        Rows of(int field);
    }

    private final XmlSourcePrinter printer;
    private final List<String> tracks = new ArrayList<>();
    private final List<String> gates = new ArrayList<>();

    XmlTrackTables(XmlSourcePrinter printer) {
        this.printer = printer;
    }

    /** For each automaton, in the order of their nodes. */
    void add(Automaton automaton, Members members, boolean findsRecords) {
        int first = tracks.size();
        for (Automaton.Goal track : automaton.tracks()) {
            Rows rows = members.of(track.field());
            tracks.add(row(
                    cell("steps", steps(track.route().steps())),
                    cell("step_count", track.route().steps().size()),
                    cell("start", gates.size()),
                    cell("field", rows.first()),
                    cell("field_count", rows.count())));
        }
        for (Automaton.State state : automaton.states()) {
            Stream<Automaton.Goal> goals = findsRecords
                    ? Records.goalAt(state).stream()
                    : Stream.concat(state.goals().stream(), state.unmatched().stream());
            List<OptionalInt> all = goals.map(automaton::trackOf).toList();
            Stream<String> numbers = all.stream()
                    .map(track -> track.isEmpty() ? "LOCKSTEP_XML_NO_TRACK" : "" + (first + track.getAsInt()));
            gates.add(all.stream().allMatch(OptionalInt::isEmpty) ? "NULL" : printer.numbers("uint16_t", numbers));
        }
    }

    /** Gives the pointer for the binding's table. */
    String print(XmlTrackRooms rooms, String state) {
        if (tracks.isEmpty()) {
            return "NULL";
        }
        boolean holds = rooms.holdsValues();
        String all = row(
                cell("all", printer.table("lockstep_xml_track_t", "tracks", tracks)),
                cell("gates", printer.table("uint16_t *const", "gates", gates)),
                cell("tracker", offset(state, "tracker")),
                cell("runs", offset(state, "runs")),
                cell("trials", rooms.testsChildren() ? offset(state, "trials") : 0),
                cell("frames", holds ? offset(state, "held_frames") : 0),
                cell("work", holds ? offset(state, "held_work") : 0),
                cell("run_room", rooms.runs()),
                cell("trial_room", rooms.trials()),
                cell("frame_room", holds ? rooms.frames() : 0),
                cell("work_room", holds ? rooms.work() : 0),
                cell("count", tracks.size()));
        return printer.table("lockstep_xml_tracks_t", "tracker", List.of(all));
    }

    private String steps(List<Route.Step> steps) {
        return printer.table(
                "lockstep_xml_step_t", "steps", steps.stream().map(this::step).toList());
    }

    private String step(Route.Step step) {
        List<String> tests = step.conditions().stream().map(this::test).toList();
        List<String> children = step.children().stream().map(this::child).toList();
        return row(
                cell("element", printer.name(step.name())),
                cell("tests", printer.table("lockstep_xml_test_t", "tests", tests)),
                cell("children", printer.table("lockstep_xml_child_test_t", "children", children)),
                cell("counted_tests", step.counted().conditions().size()),
                cell("test_count", tests.size()),
                cell("counted_children", step.counted().children().size()),
                cell("child_count", children.size()),
                cell("position", step.position().orElse(0)),
                cell("any_depth", step.anyDepth()));
    }

    private String test(Route.Condition condition) {
        boolean isWord = condition.kind() == Route.Condition.Kind.WORD;
        return row(
                cell("probe", printer.probe(Automaton.Probe.of(condition))),
                cell("word", isWord ? XmlSourcePrinter.string(condition.value()) : "NULL"),
                cell("wanted", condition.kind() != Route.Condition.Kind.ABSENT));
    }

    private String child(Route.Child child) {
        return row(
                cell("steps", steps(child.steps())),
                cell("text", child.text().map(XmlSourcePrinter::string).orElse("NULL")),
                cell("step_count", child.steps().size()));
    }
}
