package dev.lockstep.compiler.internal.plan.jvm;

import static dev.lockstep.compiler.internal.plan.jvm.Jvm.STATE;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.block;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.give;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.inherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.perform;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.performInherited;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.BLOCK;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.END;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.IN;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.P;
import static java.lang.constant.ConstantDescs.CD_char;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.WordList;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass.Packing;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Call;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Compare;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Conditional;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Element;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Self;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Lowers a whole plan: its data, a method for each part, and the search on the state that picks the part to run. */
final class ClassLowering {
    /** The most methods that one method chooses among, which keeps it small enough to be compiled. */
    static final int MAX_FAN_OUT = 64;

    /** The call that runs the blocks from one number on. */
    private record Entry(int first, JvmExpr call) {}

    private final Plan plan;
    private final RunLowering runs;
    private final boolean traced;
    private final List<JvmClass.Constant> constants = new ArrayList<>();
    private final List<JvmClass.Method> methods = new ArrayList<>();

    ClassLowering(Plan plan, boolean traced) {
        this.plan = plan;
        this.runs = new RunLowering(plan, new ActionLowering(plan));
        this.traced = traced;
    }

    JvmClass lower() {
        plan.tables().forEach(this::addTable);
        for (WordList list : plan.wordLists()) {
            constants.add(new JvmClass.Constant(
                    PartLowering.keywords(list),
                    list.ignoresCase() ? Packing.CASELESS_KEYWORDS : Packing.KEYWORDS,
                    list.packed()));
        }
        JvmExpr endBlock = new Element(addChars("END_BLOCKS", plan.endEntries()), BLOCK);
        addRun();
        methods.addAll(runs.scanners());
        override("endBlock", CD_int, List.of(BLOCK), List.of(give(endBlock)));
        override(
                "wipeIndexedBuffers",
                CD_void,
                List.of(),
                plan.indexed().stream()
                        .map(buffer -> perform(Member.of(buffer), "wipe"))
                        .toList());
        override("deliverSpans", CD_void, List.of(IN, P), runs.actions().lower(plan.onReturn()));
        return new JvmClass(
                Stream.of(plan.feed(), plan.end(), plan.start())
                        .flatMap(routine -> routine.blocks().stream().map(Plan.Block::name))
                        .toList(),
                plan.start().parts().get(0).firstId(),
                constants,
                fields(),
                methods,
                plan.failures().stream().map(Failure::text).toList());
    }

    private List<JvmClass.Field> fields() {
        Stream<JvmClass.Field> outputs = Stream.concat(plan.declarations().outputs().stream(), plan.hidden().stream())
                .map(output -> new JvmClass.Field(
                        Member.of(output), output instanceof Buffer buffer ? buffer.size() : OptionalInt.empty()));
        return Stream.concat(
                        outputs,
                        plan.slots().stream()
                                .map(slots -> new JvmClass.Field(Member.of(slots), OptionalInt.of(slots.size()))))
                .toList();
    }

    private void addRun() {
        List<Entry> entries = new ArrayList<>(addRoutine("onInput", plan.feed()));
        entries.addAll(addRoutine("onEnd", plan.end()));
        entries.addAll(addRoutine("onStart", plan.start()));
        while (entries.size() > MAX_FAN_OUT) {
            List<Entry> groups = new ArrayList<>();
            for (int from = 0; from < entries.size(); from += MAX_FAN_OUT) {
                List<Entry> group = entries.subList(from, Math.min(entries.size(), from + MAX_FAN_OUT));
                groups.add(new Entry(
                        group.get(0).first(), addOverChunk("runGroup" + methods.size(), List.of(give(search(group))))));
            }
            entries = groups;
        }
        JvmExpr reached = search(entries);
        JvmStatement run = give(plan.readsPrevious() ? inherited("keepPrevious", CD_int, IN, reached) : reached);
        List<JvmStatement> body =
                plan.onReturn().isEmpty() ? List.of(run) : List.of(performInherited("cutPiecesFrom", IN), run);
        methods.add(0, new JvmClass.Method(Self.INHERITED, "run", CD_int, List.of(IN, P, END), body));
    }

    private List<Entry> addRoutine(String name, Plan.Routine routine) {
        List<Entry> entries = new ArrayList<>();
        for (Plan.Part part : routine.parts()) {
            JvmExpr call = part.table().isEmpty()
                    ? addOverChunk(
                            routine.parts().size() == 1 ? name : name + (entries.size() + 1),
                            new PartLowering(part, runs, traced).lower())
                    : inherited("walk", CD_int, addChars("STATES_FROM_" + part.firstId(), part.table()), IN, P, END);
            entries.add(new Entry(part.firstId(), call));
        }
        return entries;
    }

    private static JvmExpr search(List<Entry> entries) {
        int middle = entries.size() / 2;
        return middle == 0
                ? entries.get(0).call()
                : new Conditional(
                        new Compare(
                                Relation.LESS, STATE, block(entries.get(middle).first())),
                        search(entries.subList(0, middle)),
                        search(entries.subList(middle, entries.size())));
    }

    /** Adds a method that takes a chunk and a position in it and returns a later position, and gives the call to it. */
    private JvmExpr addOverChunk(String name, List<JvmStatement> body) {
        methods.add(new JvmClass.Method(Self.PRIVATE, name, CD_int, List.of(IN, P, END), body));
        return new Call(Self.PRIVATE, name, CD_int, List.of(IN, P, END));
    }

    /** The inherited method does nothing, so an empty body needs none. */
    private void override(String name, ClassDesc result, List<Local> parameters, List<JvmStatement> body) {
        if (!body.isEmpty()) {
            methods.add(new JvmClass.Method(Self.INHERITED, name, result, parameters, body));
        }
    }

    private void addTable(Table table) {
        constants.add(JvmClass.Constant.ofNumbers(ExprLowering.table(table), table.values()));
    }

    /** Each value is kept to sixteen bits. */
    private Member addChars(String name, List<Integer> values) {
        Member member = new Member(Member.Role.CONSTANT, name, CD_char.arrayType());
        constants.add(JvmClass.Constant.ofNumbers(member, values));
        return member;
    }
}
