package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.c.internal.value.StructPrinter;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints the header of a message: its structs, its state and its functions. */
final class HeaderPrinter implements StructPrinter.Additions {
    private final Unit unit;
    private final CWriter out = new CWriter(0);

    private HeaderPrinter(Unit unit) {
        this.unit = unit;
    }

    /** The source must have been printed. */
    static String print(Unit unit) {
        return new HeaderPrinter(unit).header();
    }

    /** Each begins with a comma. */
    static String inputParameters(Unit unit) {
        return inputs(unit).map(input -> ", " + input).collect(Collectors.joining());
    }

    @Override
    public String comment(int struct, CStruct.Member member) {
        List<CStruct.Dimension> lists = member.lists();
        return member.isPointer() && !lists.isEmpty()
                ? "up to " + lists.get(lists.size() - 1).maxItems()
                : "";
    }

    @Override
    public void members(CStruct struct, CWriter members) {
        if (struct.members().isEmpty()) {
            members.line("char unused;", "C has no empty structs");
        }
    }

    private String header() {
        boolean isOnce = unit.options().has(Flag.PRAGMA_ONCE);
        String guard = unit.names().symbol("H");
        out.comment(MessagePrinter.NOTICE);
        out.directive(isOnce ? "#pragma once" : "#ifndef " + guard + "\n#define " + guard)
                .blank();
        Stream.of("float", "stdbool", "stddef", "stdint").forEach(name -> out.line("#include <" + name + ".h>"));
        out.blank();
        StructPrinter structs = new StructPrinter(out, this, unit.options().has(Flag.PACKED_ENUMS));
        structs.requireDoubles(unit.names().values());
        inCPlusPlus("extern \"C\" {");
        Map<String, Object> values = values();
        Templates.HEADER.print("shared", unit::holds, unit.names()::symbol, values, out);
        structs.declare(unit.names().values());
        Templates.HEADER.print("interface", unit::holds, unit.names()::symbol, values, out);
        out.blank();
        inCPlusPlus("}");
        return (isOnce ? out : out.line("#endif")).toString().stripTrailing() + "\n";
    }

    private void inCPlusPlus(String line) {
        if (unit.options().has(Flag.CPLUSPLUS_GUARD)) {
            out.line("#ifdef __cplusplus").line(line).line("#endif").blank();
        }
    }

    private Map<String, Object> values() {
        Codec codec = unit.codec();
        Map<String, Object> values = new HashMap<>();
        values.put("kinds", lines(Stream.of(FaultKind.values()).map(kind -> "LOCKSTEP_MESSAGE_" + kind + ",")));
        values.put("max_size", (long) codec.layout().size() + unit.idleBytes().length());
        values.put("message", unit.names().struct(0).type());
        values.put("trail", Unit.trail(codec));
        values.put("and_inputs", codec.inputs().isEmpty() ? " is" : " and inputs are");
        values.put("input_members", lines(inputs(unit).map(input -> input + ";")));
        values.put("input_parameters", inputParameters(unit));
        values.put("registers", unit.rooms().registerMembers());
        values.put("rooms", unit.rooms().stateMembers());
        values.put("offset", unit.rooms().offsetType(unit.isFast()));
        values.put("held", unit.rooms().held(unit.isFast()));
        values.put("read_path", unit.texts().pathSize(codec.read()));
        values.put("read_reason", unit.texts().reasonSize(Routine.Side.READER));
        values.put("write_path", unit.texts().pathSize(codec.measure()));
        values.put("write_reason", unit.texts().reasonSize(Routine.Side.WRITER));
        return values;
    }

    private static Stream<String> inputs(Unit unit) {
        List<Variable> inputs = unit.codec().inputs();
        return IntStream.range(0, inputs.size())
                .mapToObj(i -> (inputs.get(i).role() == Variable.Role.BOOLEAN_INPUT ? "bool " : "int32_t ")
                        + unit.names().inputs().get(i));
    }

    private static CWriter lines(Stream<String> members) {
        CWriter lines = new CWriter(1);
        members.forEach(lines::line);
        return lines;
    }
}
