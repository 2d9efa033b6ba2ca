package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.codec.jvm.Library.BYTE_ARRAY;
import static dev.lockstep.compiler.internal.codec.jvm.Library.as;
import static dev.lockstep.compiler.internal.codec.jvm.Library.callInterface;
import static dev.lockstep.compiler.internal.codec.jvm.Library.isNegative;
import static dev.lockstep.compiler.internal.codec.jvm.Library.isNull;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.ARITHMETIC;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.BYTE_AT_CURSOR;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.advance;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.give;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.inherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.perform;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.when;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.END;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.IN;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.P;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Lowers a whole codec: its tables, a method for each routine, and the methods through which the run time calls those. */
final class MemberLowering {
    private static final Local OUT = new Local("out", BYTE_ARRAY);
    private static final Local STORAGE = new Local("value", Library.SLOTS);
    private static final Local VALUE = new Local("value", CD_Object);
    private static final Local INPUTS = new Local("inputs", CD_int.arrayType());
    private static final Local FRAMER = new Local("framer", Library.FRAMER);
    private static final Local VIEW = new Local("view", CD_Object);
    private static final Local ACTION = new Local("action", Library.CONSUMER);
    private static final Local NEXT = new Local("next", CD_int);
    private static final Local MESSAGE = new Local("message", CD_Object);

    private final Codec codec;
    private final ValueModel values;
    private final UserTypes types;
    private final boolean builds;
    private final List<JvmClass.Method> methods = new ArrayList<>();

    MemberLowering(Codec codec, ValueModel values) {
        this.codec = codec;
        this.values = values;
        this.types = new UserTypes(values);
        this.builds = !types.isGeneric() && Building.suits(codec, values);
    }

    JvmCodec lower() {
        addEntries();
        Map<String, Routine> byName = codec.routines().stream().collect(Collectors.toMap(Routine::name, each -> each));
        boolean writesWithScratch = false;
        for (Routine routine : codec.routines()) {
            RoutineLowering lowering = new RoutineLowering(routine, codec, byName, types, false);
            methods.addAll(lowering.lower());
            if (builds && RoutineLowering.fills(routine)) {
                methods.addAll(new RoutineLowering(routine, codec, byName, types, true).lower());
            }
            writesWithScratch |= lowering.usesScratch() && routine.side() == Routine.Side.WRITER;
        }
        methods.addAll(types.methods());
        Shapes shapes = new Shapes();
        List<String> spelled = values.structs().stream().map(shapes::of).toList();
        return new JvmCodec(
                codec,
                codec.tables().stream()
                        .map(table -> JvmClass.Constant.ofNumbers(Accesses.table(table), table.entries()))
                        .toList(),
                List.copyOf(methods),
                types.classes(),
                shapes.enums(),
                spelled,
                codec.sites().stream()
                        .map(site -> site.kind() + "\t" + site.path() + "\t" + site.reason() + "\n")
                        .collect(Collectors.joining()),
                writesWithScratch);
    }

    private void addEntries() {
        JvmExpr message = types.isGeneric() ? GenericFetching.message(VALUE) : as(types.of(types.struct(0)), VALUE);
        override("read", List.of(IN, P, END, STORAGE, INPUTS), give(entry(codec.read(), IN, P, END, STORAGE)));
        override("readMany", List.of(IN, P, END, STORAGE, INPUTS, FRAMER, VIEW, ACTION), frameLoop(), give(P));
        codec.skim().ifPresent(skim -> override("skim", List.of(IN, P, END, INPUTS), give(entry(skim, IN, P, END))));
        if (builds) {
            JvmExpr record = new JvmExpr.Call(
                    JvmExpr.Self.PRIVATE, Building.nameOf(codec.read().name()), CD_Object, withInputs(IN, P, END));
            methods.add(new JvmClass.Method(
                    JvmExpr.Self.INHERITED, "build", CD_Object, List.of(IN, P, END, INPUTS), List.of(give(record))));
        }
        override("measure", List.of(VALUE, INPUTS), give(entry(codec.measure(), message)));
        override("write", List.of(OUT, P, VALUE, INPUTS), give(entry(codec.write(), OUT, P, message)));
    }

    private JvmStatement frameLoop() {
        JvmStatement stop = new JvmStatement.Break("");
        List<JvmStatement> body = new ArrayList<>();
        codec.layout()
                .idle()
                .bytes()
                .chars()
                .distinct()
                .mapToObj(idle -> new JvmExpr.Literal(Type.I32, idle, JvmExpr.Literal.Notation.CHARACTER))
                .<JvmExpr>map(idle -> new JvmExpr.Compare(Relation.EQUAL, BYTE_AT_CURSOR, idle))
                .reduce((left, right) -> new JvmExpr.Logical(false, left, right))
                .ifPresent(isIdle -> body.add(when(isIdle, List.of(advance(1), new JvmStatement.Continue("")))));
        JvmExpr window =
                call(ARITHMETIC, "within", CD_int, P, END, number(codec.layout().window()));
        if (builds) {
            body.add(set(MESSAGE, inherited("built", CD_Object, IN, P, window, INPUTS)));
            body.add(when(
                    new JvmExpr.Not(isNull(MESSAGE)),
                    List.of(
                            set(P, as(CD_int, Building.POSITION)),
                            perform(FRAMER, "consumedUpTo", P),
                            new JvmStatement.Perform(callInterface(ACTION, "accept", CD_void, MESSAGE)),
                            new JvmStatement.Continue(""))));
        }
        body.addAll(List.of(
                set(NEXT, entry(codec.read(), IN, P, window, STORAGE)),
                when(isNegative(NEXT), stop),
                perform(FRAMER, "consumedUpTo", NEXT),
                set(MESSAGE, VIEW),
                when(
                        isNull(VIEW),
                        List.of(set(MESSAGE, call(FRAMER, "value", CD_Object)), when(isNull(MESSAGE), stop))),
                new JvmStatement.Perform(callInterface(ACTION, "accept", CD_void, MESSAGE)),
                set(P, NEXT)));
        return new JvmStatement.While("", new JvmExpr.Compare(Relation.LESS, P, END), body);
    }

    private List<JvmExpr> withInputs(JvmExpr... first) {
        List<JvmExpr> arguments = new ArrayList<>(List.of(first));
        for (int i = 0; i < codec.inputs().size(); i++) {
            arguments.add(new JvmExpr.Element(INPUTS, number(i)));
        }
        return arguments;
    }

    /** Calls a routine with some arguments, and then the application's inputs. */
    private JvmExpr entry(Routine routine, JvmExpr... first) {
        return as(
                CD_int,
                new JvmExpr.Call(
                        OperandLowering.accessOf(routine),
                        routine.name(),
                        Library.typeOf(routine.result()),
                        withInputs(first)));
    }

    private void override(String name, List<Local> parameters, JvmStatement... body) {
        methods.add(new JvmClass.Method(JvmExpr.Self.INHERITED, name, CD_int, parameters, List.of(body)));
    }
}
