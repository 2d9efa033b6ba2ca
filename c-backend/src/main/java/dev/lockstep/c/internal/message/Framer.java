package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints the functions that the application calls, by filling in their templates. */
final class Framer {
    private Framer() {}

    static CWriter print(Unit unit) {
        CWriter out = new CWriter(0);
        Templates.FRAMER.print("reader", unit::holds, unit.helpers()::use, reader(unit), out);
        Templates.FRAMER.print("writer", unit::holds, unit.helpers()::use, writer(unit), out);
        return out;
    }

    private static Map<String, Object> reader(Unit unit) {
        Codec codec = unit.codec();
        Names names = unit.names();
        CWriter pools = new CWriter(2);
        unit.rooms().emptyPools(pools);
        Map<String, Object> values = new HashMap<>();
        values.put("read", names.routine(codec.read().name()));
        codec.skim().ifPresent(skim -> values.put("skim", names.routine(skim.name())));
        values.put(
                "too_long",
                unit.texts().reason(Routine.Side.READER, codec.tooLong(), false).text());
        values.put("longest_stretch", Codec.LONGEST_STRETCH);
        values.put("done", unit.isFast() ? "done" : "state->head");
        values.put("empty_pools", pools);
        codec.layout().boundary().ifPresent(mark -> values.put("boundary", CLiterals.hex(mark)));
        values.put(
                "is_idle",
                codec.layout()
                        .idle()
                        .bytes()
                        .chars()
                        .distinct()
                        .mapToObj(idle -> "*in == " + CLiterals.hex(idle))
                        .collect(Collectors.joining(" || ")));
        values.put("inputs", eachInput(unit, ", (uint32_t)state->inputs.@", ""));
        values.put("see_inputs", eachInput(unit, "        state->seen.@ = state->inputs.@;", "\n"));
        values.put("inputs_differ", eachInput(unit, "state->seen.@ != state->inputs.@", " || "));
        return values;
    }

    private static Map<String, Object> writer(Unit unit) {
        Codec codec = unit.codec();
        Names names = unit.names();
        String idle = unit.idleBytes();
        CWriter stores = new CWriter(3);
        for (int i = 0; i < idle.length(); i++) {
            stores.line("out[" + i + "] = " + CLiterals.hex(idle.charAt(i)) + ";");
        }
        String arguments = eachInput(unit, ", (uint32_t)@", "");
        String measure = names.routine(codec.measure().name()) + "(&writer, message" + arguments + ")";
        return Map.of(
                "message",
                names.struct(0).type(),
                "input_parameters",
                HeaderPrinter.inputParameters(unit),
                "input_arguments",
                arguments,
                "size",
                codec.measure().result() == Sort.INDEX ? measure : "(ptrdiff_t)(int32_t)" + measure,
                "plus_idle",
                idle.isEmpty() ? "" : " + " + idle.length(),
                "idle_count",
                idle.length(),
                "write_idle",
                stores,
                "write",
                names.routine(codec.write().name()));
    }

    /** An {@code @} in the pattern takes the input's name. */
    private static String eachInput(Unit unit, String pattern, String separator) {
        return unit.names().inputs().stream()
                .map(input -> pattern.replace("@", input))
                .collect(Collectors.joining(separator));
    }
}
