package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Prints one routine as a static function. */
final class RoutinePrinter {
    /** A function reaches a small array of its own with less code than one in the state. */
    private static final int MOST_ON_STACK = 64;

    private final Unit unit;
    private final Routine routine;
    private final Scope scope;
    private final Places places;
    private final Operands operands;
    private final CWriter out = new CWriter(1);

    RoutinePrinter(Unit unit, Routine routine) {
        this.unit = unit;
        this.routine = routine;
        this.scope = new Scope(unit.names(), routine);
        this.places = new Places(unit, scope);
        this.operands = new Operands(unit, scope, places);
    }

    String signature() {
        List<String> parameters = new ArrayList<>();
        parameters().forEach((name, type) -> parameters.add(type + name));
        return "static " + Operands.type(routine.result()) + unit.names().routine(routine.name()) + "("
                + (parameters.isEmpty() ? "void" : String.join(", ", parameters)) + ")";
    }

    /** Gives the names of the routines that it calls. */
    List<String> print(CWriter file) {
        block(routine.body());
        unit.texts().finish(routine, scope.callees());
        Map<String, String> locals = new LinkedHashMap<>();
        routine.locals().forEach(local -> locals.put(scope.name(local), Operands.type(local.sort())));
        locals.putAll(scope.added());
        file.open(signature());
        scope.arrays().forEach((name, size) -> file.line("uint8_t " + name + "[" + size + "];"));
        locals.forEach((name, type) -> file.line(
                type + name + " = " + (type.endsWith("*") ? "NULL" : type.equals("bool ") ? "false" : "0") + ";"));
        List<String> variables = new ArrayList<>(parameters().keySet());
        variables.addAll(locals.keySet());
        variables.stream().filter(name -> !scope.reads(name)).forEach(name -> file.line("(void)" + name + ";"));
        file.append(out).close().blank();
        return scope.callees();
    }

    /** Their types, by name. */
    private Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        if (routine.side() != Routine.Side.PURE) {
            String context = Scope.context(routine.side());
            parameters.put(context, unit.names().symbol(context + "_t") + " *");
        }
        for (Argument each : routine.parameters()) {
            parameters.put(
                    scope.name(each),
                    each instanceof Place.Handle handle ? places.type(handle) : Operands.type(((Operand) each).sort()));
        }
        return parameters;
    }

    private void block(List<Instruction> instructions) {
        instructions.forEach(this::print);
    }

    private CWriter print(Instruction instruction) {
        return switch (instruction.kind()) {
            case ASSIGN -> assign((Instruction.Assign) instruction);
            case STORE -> store((Instruction.Store) instruction);
            case COPY -> copy((Instruction.Copy) instruction);
            case FILL -> fill((Instruction.Fill) instruction);
            case SCRATCH -> scratch((Instruction.Scratch) instruction);
            // No getter runs in C, so nothing else can want the array.
            case RELEASE -> out;
            case IF -> branch((Instruction.If) instruction);
            case WHILE -> loop((Instruction.While) instruction);
            case SWITCH -> choose((Instruction.Switch) instruction);
            case BREAK -> out.line("break;");
            case RETURN ->
                out.line("return "
                        + operands.value(((Instruction.Return) instruction).value())
                                .text() + ";");
            case FAIL -> {
                Instruction.Fail fail = (Instruction.Fail) instruction;
                yield fail(fail, site(fail.site()).reason());
            }
            case STARVE -> starve((Instruction.Starve) instruction);
            case PROPAGATE -> propagate((Instruction.Propagate) instruction);
            case COMMENT -> out.comment(((Instruction.Comment) instruction).text());
            case CLEAR -> {
                places.clear(((Instruction.Clear) instruction).member(), out);
                yield avoidLibrary();
            }
            case PUT_NUMBER -> putNumber((Instruction.PutNumber) instruction);
            case PUT_DECIMAL -> putDecimal((Instruction.PutDecimal) instruction);
            case PUT_BYTES -> putBytes((Instruction.PutBytes) instruction);
            case OPEN -> {
                Instruction.Open open = (Instruction.Open) instruction;
                yield places.open(open.handle(), open.place(), out);
            }
            case CLOSE -> {
                Instruction.Close close = (Instruction.Close) instruction;
                yield places.close(close.list(), operands.value(close.count()), out);
            }
            case FETCH -> {
                Instruction.Fetch fetch = (Instruction.Fetch) instruction;
                yield places.fetch(fetch.handle(), fetch.place(), out);
            }
            case COPY_OUT -> copyOut((Instruction.CopyOut) instruction);
            case EXPOSE -> {
                Instruction.Expose expose = (Instruction.Expose) instruction;
                set(scope.name(expose.array()), places.item(expose.source()).cast("const uint8_t *"));
                yield set(scope.name(expose.from()), Code.of("0"));
            }
        };
    }

    private CWriter assign(Instruction.Assign assign) {
        Operand target = assign.target();
        String name = target instanceof Operand.Local
                ? scope.name(target)
                : operands.value(target).text();
        if (assign.value() instanceof Operand.Binary binary
                && binary.left().equals(target)
                && Operands.isPlain(binary)) {
            boolean isStep = binary.operator() == Operator.ADD
                    && binary.right() instanceof Operand.Literal literal
                    && literal.value() == 1;
            return out.line(name
                    + (isStep
                            ? "++;"
                            : " " + binary.operator().symbol() + "= "
                                    + operands.value(binary.right()).text() + ";"));
        }
        return assign.value().equals(target) ? out : set(name, operands.value(assign.value()));
    }

    private CWriter store(Instruction.Store store) {
        if (store.bytes() == 1 && unit.isFast()) {
            return set(operands.element(store.array(), store.at()).text(), operands.cut(store.value(), "uint8_t"));
        }
        boolean narrows = store.value().sort() == Sort.LONG && store.bytes() <= Integer.BYTES;
        return run(Code.call(
                unit.helpers().store(store.bytes(), store.bigEndian()),
                operands.address(store.array(), store.at()),
                narrows ? operands.cut(store.value(), "uint32_t") : operands.value(store.value())));
    }

    private CWriter copy(Instruction.Copy copy) {
        return run(
                "copy",
                operands.address(copy.target(), copy.at()),
                operands.address(copy.source(), copy.from()),
                operands.size(copy.length()));
    }

    private CWriter fill(Instruction.Fill fill) {
        return run(
                "fill",
                operands.address(fill.target(), fill.at()),
                Code.of(CLiterals.hex(fill.value() & 0xff)),
                operands.size(fill.length()));
    }

    private CWriter copyOut(Instruction.CopyOut copy) {
        return run(
                "copy",
                operands.address(copy.target(), copy.at()),
                places.item(copy.source()),
                places.length(copy.source()));
    }

    private CWriter scratch(Instruction.Scratch scratch) {
        String target = scope.name(scratch.target());
        // A trimmed block has a fixed size, so no recursion piles these up.
        if (scratch.layer() == Instruction.Layer.TRIMMED && scratch.most() <= MOST_ON_STACK) {
            return set(target, Code.of(scope.array(Math.max(scratch.most(), 1))));
        }
        scope.context();
        return set(target, Code.of(unit.rooms().scratch(routine.side(), scratch.layer(), scratch.most())));
    }

    private CWriter branch(Instruction.If branch) {
        Optional<Place> suspect =
                branch.condition() instanceof Operand.Inspect inspect && inspect.query() == Operand.Query.INVALID
                        ? Optional.of(inspect.place())
                        : Optional.empty();
        if (suspect.isPresent() && !places.canBeInvalid(suspect.get())) {
            block(branch.otherwise());
            return out;
        }
        out.open("if (" + operands.value(branch.condition()).text() + ")");
        if (suspect.isPresent() && branch.then().size() == 1 && branch.then().get(0) instanceof Instruction.Fail fail) {
            fail(fail, whyInvalid(suspect.get().item()));
        } else {
            block(branch.then());
        }
        if (!branch.otherwise().isEmpty()) {
            out.outdent().open("} else");
            block(branch.otherwise());
        }
        return out.close();
    }

    /** What is no value differs from Java, so the codec's reason would not help. */
    private static String whyInvalid(ItemType item) {
        if (item instanceof Scalar.Enumeration) {
            return "the enum has no such constant";
        } else if (item instanceof Scalar) {
            return "the text has no NUL at its length";
        }
        return item instanceof ItemType.Choice ? "it has no alternative of that kind" : "the pointer is NULL";
    }

    private CWriter loop(Instruction.While loop) {
        out.open("while (" + operands.value(loop.condition()).text() + ")");
        if (Instruction.all(loop.body()).anyMatch(Instruction.PutNumber.class::isInstance)) {
            avoidLibrary();
        }
        block(loop.body());
        return out.close();
    }

    private CWriter avoidLibrary() {
        return unit.isFast() ? out : out.line(unit.helpers().use("NO_LIBRARY") + ";");
    }

    private CWriter choose(Instruction.Switch choice) {
        // The cast keeps a label that a byte cannot hold from being a warning.
        Code value = operands.value(choice.value());
        out.open("switch (" + (choice.value() instanceof Operand.Local ? value : value.cast("uint32_t")).text() + ")");
        for (int i = 0; i < choice.arms().size(); i++) {
            Instruction.Arm arm = choice.arms().get(i);
            out.filled(arm.values().stream()
                    .map(label -> "case " + Integer.toUnsignedString(label) + "u:")
                    .toList());
            if (i == 0 && choice.arms().stream().allMatch(RoutinePrinter::picksConstants)) {
                out.indent().line(unit.helpers().use("NO_TABLE") + ";").outdent();
            }
            arm(arm.body());
        }
        out.line("default:");
        arm(choice.otherwise());
        return out.close();
    }

    private static boolean picksConstants(Instruction.Arm arm) {
        return arm.body().stream()
                .allMatch(each -> (each instanceof Instruction.Assign assign
                                && assign.value() instanceof Operand.Literal)
                        || (each instanceof Instruction.Return result && result.value() instanceof Operand.Literal));
    }

    private void arm(List<Instruction> body) {
        out.indent();
        block(body);
        if (body.isEmpty() || !(body.get(body.size() - 1) instanceof Instruction.Jump)) {
            out.line("break;");
        }
        out.outdent();
    }

    private CWriter fail(Instruction.Fail fail, String reason) {
        Codec.Site site = site(fail.site());
        Code path = unit.texts().path(routine.side(), site.path());
        Code text = unit.texts().reason(routine.side(), reason, fail.value().isPresent());
        Code value = fail.value().map(operands::signed).orElse(Code.of("0"));
        if (routine.side() == Routine.Side.READER) {
            run("FAIL", code(site), operands.value(fail.at()), path, text, value);
        } else {
            run("REFUSE", code(site), path, text, value);
        }
        return leave(fail.indexes());
    }

    private CWriter starve(Instruction.Starve starve) {
        Codec.Site site = site(starve.site());
        run(
                "STARVE",
                operands.value(starve.at()),
                operands.value(starve.wanted()),
                unit.texts().path(routine.side(), site.path()),
                unit.texts().reason(routine.side(), site.reason(), false));
        return leave(starve.indexes());
    }

    private CWriter propagate(Instruction.Propagate propagate) {
        String path = site(propagate.site()).path();
        if (!path.isEmpty()) {
            run("WITHIN", Code.of(scope.context()), unit.texts().path(routine.side(), path));
        }
        if (routine.side() == Routine.Side.READER) {
            propagate
                    .at()
                    .ifPresent(at -> set(
                            "state->fault.at",
                            operands.value(at).cast(unit.names().symbol("offset_t"))));
        }
        return leave(propagate.indexes());
    }

    private CWriter leave(List<Operand> indexes) {
        Code context = Code.of(scope.context());
        for (int i = indexes.size() - 1; i >= 0; i--) {
            run("INDEX", context, operands.value(indexes.get(i)));
        }
        return out.line("return "
                + operands.value(new Operand.Literal(routine.result(), -1, false))
                        .text() + ";");
    }

    private CWriter putNumber(Instruction.PutNumber put) {
        places.fill(put.place(), out);
        ItemType type = put.place().item();
        Code item = places.item(put.place());
        Code number = operands.value(put.value());
        if (type == Scalar.Plain.FLOAT || type == Scalar.Plain.DOUBLE) {
            return run(type == Scalar.Plain.FLOAT ? "put_float" : "put_double", Places.address(item), number);
        }
        return set(
                item.text(),
                type == Scalar.Plain.BOOLEAN
                        ? number.then("!=", Code.of("0"))
                        : operands.cut(put.value(), places.itemType(put.place())));
    }

    private CWriter putDecimal(Instruction.PutDecimal put) {
        places.fill(put.place(), out);
        String item = places.item(put.place()).text();
        set(item + ".digits", operands.signed(put.unscaled()));
        return set(item + ".scale", operands.signed(put.scale()));
    }

    private CWriter putBytes(Instruction.PutBytes put) {
        places.fill(put.place(), out);
        Operand length = put.to() instanceof Operand.Binary sum
                        && sum.operator() == Operator.ADD
                        && sum.left().equals(put.from())
                ? sum.right()
                : new Operand.Binary(Operator.SUBTRACT, false, put.to(), put.from());
        return set(
                places.length(put.place()).text(),
                unit.helpers()
                        .call(
                                ((Scalar) put.place().item()).isText() ? "put_text" : "put_bytes",
                                places.item(put.place()),
                                operands.address(put.array(), put.from()),
                                operands.size(length)));
    }

    private Codec.Site site(int index) {
        return unit.codec().sites().get(index);
    }

    private static Code code(Codec.Site site) {
        return Code.of("LOCKSTEP_MESSAGE_" + site.kind());
    }

    private CWriter set(String target, Code value) {
        return out.line(target + " = " + value.text() + ";");
    }

    private CWriter run(String helper, Code... arguments) {
        return run(unit.helpers().call(helper, arguments));
    }

    private CWriter run(Code call) {
        return out.line(call.text() + ";");
    }
}
