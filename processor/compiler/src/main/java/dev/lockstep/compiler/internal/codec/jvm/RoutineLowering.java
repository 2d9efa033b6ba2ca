package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.codec.jvm.Library.BYTE_ARRAY;
import static dev.lockstep.compiler.internal.codec.jvm.Library.SYSTEM;
import static dev.lockstep.compiler.internal.codec.jvm.Library.as;
import static dev.lockstep.compiler.internal.codec.jvm.Library.asObject;
import static dev.lockstep.compiler.internal.codec.jvm.Library.typeOf;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.WORDS;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.bool;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.give;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.inherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.perform;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.plan.jvm.Jvm;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.value.Scalar;
import java.lang.constant.ConstantDescs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lowers one routine. */
final class RoutineLowering {
    /** Below so many bytes, a table beats the call into the JDK. */
    private static final int LEAST_FOR_JDK = 32;

    private final Routine routine;
    private final List<Codec.Site> sites;
    private final Assignments assignments = new Assignments();
    private final OperandLowering operands;
    private final Optional<Codec.StandardCrc> standardCrc;
    private final Optional<Building> building;
    private final List<JvmClass.Method> parts = new ArrayList<>();
    private boolean usesScratch;

    /** If it builds, it makes a record where the routine fills a value. */
    RoutineLowering(Routine routine, Codec codec, Map<String, Routine> routines, UserTypes types, boolean builds) {
        this.routine = routine;
        this.sites = codec.sites();
        this.standardCrc = Optional.ofNullable(codec.standardCrcs().get(routine.name()));
        this.building = valueOf(routine.parameters())
                .filter(unused -> builds)
                .map(value -> new Building(types, assignments, value));
        this.operands = new OperandLowering(routine.side(), routines, types, assignments);
    }

    static boolean fills(Routine routine) {
        return routine.side() == Routine.Side.READER
                && valueOf(routine.parameters()).isPresent();
    }

    private static Optional<Place.Handle> valueOf(List<Argument> arguments) {
        return arguments.stream()
                .filter(Place.Handle.class::isInstance)
                .map(Place.Handle.class::cast)
                .findFirst();
    }

    /** Its own method, and then any that take over some of its code. */
    List<JvmClass.Method> lower() {
        List<JvmExpr.Local> parameters = routine.parameters().stream()
                .filter(each -> building.isEmpty() || each instanceof Operand)
                .map(operands::parameter)
                .toList();
        parameters.forEach(assignments::write);
        List<JvmStatement> code = lower(routine.body());
        List<JvmStatement> body = new ArrayList<>();
        assignments.readFirst().forEach(local -> body.add(set(local, Library.zero(local.type()))));
        standardCrc.ifPresent(crc -> body.add(askTheJdk(crc, parameters)));
        body.addAll(code);
        JvmClass.Method method = building.isPresent()
                ? new JvmClass.Method(
                        JvmExpr.Self.PRIVATE,
                        Building.nameOf(routine.name()),
                        ConstantDescs.CD_Object,
                        parameters,
                        body)
                : new JvmClass.Method(
                        OperandLowering.accessOf(routine), routine.name(), typeOf(routine.result()), parameters, body);
        return Stream.concat(Stream.of(method), parts.stream()).toList();
    }

    private static JvmStatement askTheJdk(Codec.StandardCrc crc, List<JvmExpr.Local> parameters) {
        JvmExpr from = parameters.get(2);
        JvmExpr to = parameters.get(3);
        JvmExpr wins = new JvmExpr.Logical(
                true,
                new JvmExpr.Compare(Relation.EQUAL, parameters.get(0), number(-1)),
                new JvmExpr.Compare(Relation.AT_LEAST, Jvm.binary(Operator.SUBTRACT, to, from), number(LEAST_FOR_JDK)));
        return Jvm.when(
                wins,
                give(call(Library.CRCS, crc.name().toLowerCase(Locale.ROOT), CD_int, parameters.get(1), from, to)));
    }

    /** Whether what has been lowered keeps anything in the instance. */
    boolean usesScratch() {
        return usesScratch;
    }

    private List<JvmStatement> lower(List<Instruction> body) {
        List<JvmStatement> code = new ArrayList<>();
        body.forEach(instruction -> code.addAll(
                building.flatMap(records -> build(instruction, records)).orElseGet(() -> lower(instruction))));
        return code;
    }

    /** Those instructions that differ when a record is built. */
    private Optional<List<JvmStatement>> build(Instruction instruction, Building records) {
        List<JvmStatement> code = null;
        if (instruction instanceof Instruction.Assign assign
                && assign.value() instanceof Operand.Call call
                && valueOf(call.arguments()).isPresent()) {
            List<JvmExpr> arguments = call.arguments().stream()
                    .filter(Operand.class::isInstance)
                    .map(each -> of((Operand) each))
                    .toList();
            JvmExpr made = new JvmExpr.Call(
                    JvmExpr.Self.PRIVATE, Building.nameOf(call.routine()), ConstantDescs.CD_Object, arguments);
            code = records.nested(valueOf(call.arguments()).orElseThrow(), made, target(assign.target()));
        } else if (instruction instanceof Instruction.Return result) {
            code = records.finish(of(result.value()));
        } else if (instruction instanceof Instruction.Jump && !(instruction instanceof Instruction.Break)) {
            code = List.of(records.giveUp());
        } else if (instruction instanceof Instruction.Open open) {
            code = records.open(
                    open.handle(), open.place(), open.count().map(this::of).orElse(number(0)));
        } else if (instruction instanceof Instruction.Close close) {
            code = List.of(records.close(close.list(), of(close.count())));
        } else if (instruction instanceof Instruction.Clear clear) {
            code = List.of(records.clear(clear.member()));
        } else if (instruction instanceof Instruction.PutNumber put) {
            code = List.of(records.putNumber(put.place(), of(put.value())));
        } else if (instruction instanceof Instruction.PutDecimal put) {
            code = List.of(records.putDecimal(put.place(), of(put.unscaled()), of(put.scale())));
        } else if (instruction instanceof Instruction.PutBytes put) {
            code = List.of(records.putBytes(put.place(), of(put.array()), of(put.from()), of(put.to())));
        }
        return Optional.ofNullable(code);
    }

    private List<JvmStatement> lower(Instruction instruction) {
        return switch (instruction.kind()) {
            case ASSIGN -> List.of(assign((Instruction.Assign) instruction));
            case STORE -> List.of(store((Instruction.Store) instruction));
            case COPY -> List.of(copy((Instruction.Copy) instruction));
            case FILL -> List.of(fill((Instruction.Fill) instruction));
            case SCRATCH -> List.of(scratch((Instruction.Scratch) instruction));
            // A call within a call has another instance, and a list counts its own items.
            case RELEASE, CLOSE -> List.of();
            case IF -> branch((Instruction.If) instruction);
            case WHILE -> List.of(loop((Instruction.While) instruction));
            case SWITCH -> choose((Instruction.Switch) instruction);
            case BREAK -> List.of(new JvmStatement.Break(""));
            case RETURN -> List.of(give(of(((Instruction.Return) instruction).value())));
            case FAIL -> fail((Instruction.Fail) instruction);
            case STARVE -> starve((Instruction.Starve) instruction);
            case PROPAGATE -> propagate((Instruction.Propagate) instruction);
            case COMMENT -> List.of(new JvmStatement.Comment(((Instruction.Comment) instruction).text()));
            case CLEAR -> List.of(new JvmStatement.Perform(Filling.slotOf(((Instruction.Clear) instruction).member())));
            case PUT_NUMBER -> {
                Instruction.PutNumber put = (Instruction.PutNumber) instruction;
                if (put.place() instanceof Place.Member member) {
                    // A salt is put once the arm that opened its alternative has ended.
                    assignments.read(Filling.local(member.struct()));
                }
                yield List.of(Filling.putNumber(put.place(), of(put.value())));
            }
            case PUT_DECIMAL -> {
                Instruction.PutDecimal put = (Instruction.PutDecimal) instruction;
                yield List.of(perform(Filling.slotOf(put.place()), "addDecimal", of(put.unscaled()), of(put.scale())));
            }
            case PUT_BYTES -> {
                Instruction.PutBytes put = (Instruction.PutBytes) instruction;
                yield List.of(perform(
                        Filling.slotOf(put.place()), "addBytes", of(put.array()), of(put.from()), of(put.to())));
            }
            case OPEN -> {
                Instruction.Open open = (Instruction.Open) instruction;
                assignments.write(Filling.local(open.handle()));
                yield List.of(Filling.open(open.handle(), open.place()));
            }
            case FETCH -> {
                Instruction.Fetch fetch = (Instruction.Fetch) instruction;
                JvmStatement binding = operands.fetching().fetch(fetch.handle(), fetch.place());
                assignments.write(operands.parameter(fetch.handle()));
                yield List.of(binding);
            }
            case COPY_OUT -> {
                Instruction.CopyOut copy = (Instruction.CopyOut) instruction;
                yield List.of(operands.fetching().copyOut(copy.source(), of(copy.target()), of(copy.at())));
            }
            case EXPOSE -> {
                Instruction.Expose expose = (Instruction.Expose) instruction;
                usesScratch |= expose.source().item() == Scalar.Plain.STRING;
                yield operands.fetching().expose(expose.source(), target(expose.array()), target(expose.from()));
            }
        };
    }

    private JvmExpr of(Operand operand) {
        return operands.lower(operand);
    }

    private JvmExpr target(Operand target) {
        return target instanceof Operand.Local local ? assignments.write(OperandLowering.variable(local)) : of(target);
    }

    private JvmStatement assign(Instruction.Assign assign) {
        JvmExpr value = of(assign.value());
        return set(target(assign.target()), value);
    }

    private JvmStatement store(Instruction.Store store) {
        return Accesses.store(store, of(store.array()), of(store.at()), of(store.value()));
    }

    private JvmStatement copy(Instruction.Copy copy) {
        JvmExpr source = asObject(of(copy.source()));
        JvmExpr target = asObject(of(copy.target()));
        return new JvmStatement.Perform(
                call(SYSTEM, "arraycopy", CD_void, source, of(copy.from()), target, of(copy.at()), of(copy.length())));
    }

    private JvmStatement fill(Instruction.Fill fill) {
        return new JvmStatement.Perform(call(
                WORDS, "fill", CD_void, of(fill.target()), of(fill.at()), of(fill.length()), number(fill.value())));
    }

    private JvmStatement scratch(Instruction.Scratch scratch) {
        usesScratch = true;
        int layer =
                switch (scratch.layer()) {
                    case STUFFED -> 0;
                    case TRIMMED -> 1;
                };
        JvmExpr array = inherited("scratch", BYTE_ARRAY, number(layer), of(scratch.size()));
        return set(target(scratch.target()), array);
    }

    private List<JvmStatement> branch(Instruction.If test) {
        JvmExpr condition = of(test.condition());
        if (condition.equals(bool(false)) && test.otherwise().isEmpty()) {
            // It asks of a value what Java's types rule out.
            return List.of();
        }
        int before = assignments.mark();
        List<JvmStatement> then = lower(test.then());
        Set<JvmExpr.Local> inThen = assignments.undoTo(before);
        List<JvmStatement> otherwise = lower(test.otherwise());
        Set<JvmExpr.Local> inOtherwise = assignments.undoTo(before);
        inThen.stream()
                .filter(local -> inOtherwise.contains(local) || JvmStatement.endsInJump(otherwise))
                .forEach(assignments::write);
        if (JvmStatement.endsInJump(then)) {
            inOtherwise.forEach(assignments::write);
        }
        return List.of(new JvmStatement.If(condition, then, otherwise));
    }

    private JvmStatement loop(Instruction.While loop) {
        return new JvmStatement.While("", of(loop.condition()), perhaps(loop.body()));
    }

    private List<JvmStatement> choose(Instruction.Switch choice) {
        JvmExpr value = of(choice.value());
        List<JvmStatement.Arm> arms = new ArrayList<>();
        for (Instruction.Arm arm : choice.arms()) {
            arms.add(new JvmStatement.Arm(
                    arm.values().stream().map(each -> number(each)).toList(), perhaps(arm.body())));
        }
        if (!choice.otherwise().isEmpty()) {
            arms.add(new JvmStatement.Arm(List.of(), perhaps(choice.otherwise())));
        }
        JvmStatement.Switch whole = new JvmStatement.Switch(value, arms);
        return building.isEmpty() && LongSwitch.isTooLong(whole) ? split(choice, whole) : List.of(whole);
    }

    private List<JvmStatement> split(Instruction.Switch choice, JvmStatement.Switch whole) {
        List<Instruction> inside = Instruction.all(List.of(choice)).toList();
        Map<Argument, Long> uses = uses(Instruction.all(routine.body()));
        List<JvmExpr.Local> shared = new ArrayList<>();
        uses(inside.stream()).forEach((argument, count) -> {
            JvmExpr.Local local = operands.parameter(argument);
            if (!count.equals(uses.get(argument))
                    || assignments.isAssigned(local)
                    || assignments.readFirst().contains(local)) {
                shared.add(local);
            }
        });
        LongSwitch split = new LongSwitch(routine.name() + "_Part", parts.size(), whole, shared);
        if (routine.side() == Routine.Side.PURE || !typeOf(routine.result()).equals(CD_int) || !split.canCarry()) {
            return List.of(whole);
        }
        shared.forEach(assignments::read);
        usesScratch = true;
        parts.addAll(split.methods());
        return split.call();
    }

    /** How often each variable or handle is mentioned. */
    private static Map<Argument, Long> uses(Stream<Instruction> instructions) {
        return instructions
                .flatMap(Instruction::mentions)
                .filter(argument -> argument instanceof Operand.Local || argument instanceof Place.Handle)
                .collect(Collectors.groupingBy(argument -> argument, LinkedHashMap::new, Collectors.counting()));
    }

    /** Lowers code that may not run. */
    private List<JvmStatement> perhaps(List<Instruction> body) {
        int before = assignments.mark();
        List<JvmStatement> code = lower(body);
        assignments.undoTo(before);
        return code;
    }

    private List<JvmStatement> fail(Instruction.Fail fail) {
        JvmExpr site = number(fail.site());
        JvmExpr at = of(fail.at());
        JvmExpr call = fail.value()
                .map(value -> inherited("fail", CD_int, site, at, of(value)))
                .orElseGet(() -> inherited("fail", CD_int, site, at));
        return leave(call, fail.indexes(), sites.get(fail.site()).reason().replace("{}", "N"));
    }

    private List<JvmStatement> starve(Instruction.Starve starve) {
        JvmExpr call = inherited("starve", CD_int, number(starve.site()), of(starve.at()), of(starve.wanted()));
        return leave(call, starve.indexes(), "");
    }

    private List<JvmStatement> propagate(Instruction.Propagate propagate) {
        JvmExpr site = number(propagate.site());
        JvmExpr call = propagate
                .at()
                .map(at -> inherited("propagate", CD_int, site, of(at)))
                .orElseGet(() -> inherited("propagate", CD_int, site));
        return leave(call, propagate.indexes(), "");
    }

    /** Each of the calls gives -1, so the last is what is returned. */
    private List<JvmStatement> leave(JvmExpr first, List<Operand> indexes, String note) {
        List<JvmStatement> code = new ArrayList<>();
        JvmExpr last = first;
        for (Operand index : indexes) {
            code.add(new JvmStatement.Perform(last));
            last = inherited("atIndex", CD_int, of(index));
        }
        code.add(new JvmStatement.Return(as(typeOf(routine.result()), last), note));
        return code;
    }
}
