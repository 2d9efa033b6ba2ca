package dev.lockstep.differential.messages.targets;

import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.c.internal.value.StructLayout;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints the C through which the driver fills and shows a message's structs, in the order of {@link Words}. */
final class CVisitors {
    private final String name;
    private final StringBuilder out = new StringBuilder();

    private CVisitors(String name) {
        this.name = name;
    }

    static String print(MessageSubject subject, Codec codec, String name) {
        StructLayout layout = new StructLayout(
                codec.structs(),
                name,
                new StructLayout.Format(
                        Set.of(),
                        Set.of(),
                        "LOCKSTEP_",
                        Map.of(Scalar.Plain.BIG_DECIMAL, "lockstep_message_decimal_t")),
                codec.pools().stream()
                        .map(pool -> new StructLayout.FieldIndex(pool.struct(), pool.field()))
                        .collect(Collectors.toSet()));
        CVisitors visitors = new CVisitors(name);
        layout.structs().forEach((index, struct) -> visitors.line(visitors.signature(index, struct) + ";"));
        layout.structs().forEach(visitors::struct);
        visitors.glue(subject.inputs());
        return visitors.out.toString();
    }

    private void line(String text) {
        out.append(text).append('\n');
    }

    private String signature(int index, CStruct struct) {
        return "static void " + name + "_visit_" + index + "(" + struct.type() + " *v)";
    }

    private void struct(int index, CStruct struct) {
        line(signature(index, struct) + " {\n(void)v;");
        for (CStruct.Member member : struct.members()) {
            line(member.field().count() == Field.Count.OPTIONAL ? "if (VISIT(v->" + member.presence() + ")) {" : "{");
            level(member, 0, "");
            line("}");
        }
        line("}");
    }

    private void level(CStruct.Member member, int level, String indexes) {
        String at = "v->" + member.name() + indexes;
        int levels = member.lists().size();
        if (member.isPointer() && level == Math.max(levels - 1, 0)) {
            int room = levels == 0 ? 1 : member.lists().get(level).maxItems();
            line("if (loading) %1$s = block(%2$d * sizeof *%1$s);".formatted(at, room));
        }
        if (level == levels) {
            String item = member.isPointer() && levels == 0 ? at : "&" + at;
            item(member, member.isPointer() ? "(*(" + member.type() + " *)" + item + ")" : at, indexes);
            return;
        }
        CStruct.Dimension list = member.lists().get(level);
        line("for (size_t i%1$d = 0, n%1$d = visit_count(&v->%2$s, %3$d); i%1$d < n%1$d; i%1$d++) {"
                .formatted(level, list.count() + indexes, list.maxItems()));
        level(member, level + 1, indexes + "[i" + level + "]");
        line("}");
    }

    private void item(CStruct.Member member, String at, String indexes) {
        List<Integer> structs = member.field().structs();
        if (structs.size() == 1) {
            line(name + "_visit_" + structs.get(0) + "(&" + at + ");");
        } else if (!structs.isEmpty()) {
            line("VISIT(" + at + ".kind);");
            for (int i = 0; i < structs.size(); i++) {
                CStruct.Alternative alternative = member.alternatives().get(i);
                line("if (%1$s.kind == %2$s) %3$s_visit_%4$d(&%1$s.as.%5$s);"
                        .formatted(at, alternative.constant(), name, structs.get(i), alternative.name()));
            }
        } else if (!member.length().isEmpty()) {
            line("visit_bytes(%s, &v->%s, %d, %b);"
                    .formatted(at, member.length() + indexes, member.capacity(), member.isString()));
        } else if (member.field().item().innermost() == Scalar.Plain.BIG_DECIMAL) {
            line("VISIT(" + at + ".digits); VISIT(" + at + ".scale);");
        } else {
            line("VISIT(" + at + ");");
        }
    }

    private void glue(List<Variable> inputs) {
        StringBuilder arguments = new StringBuilder();
        StringBuilder assignments = new StringBuilder(";");
        for (int i = 0; i < inputs.size(); i++) {
            arguments.append(", inputs[").append(i).append(']');
            assignments.append(
                    "state->inputs.%s = inputs[%d];".formatted(inputs.get(i).name(), i));
        }
        line("GLUE(%s, %s, (buffer, capacity, message%s), %s)"
                .formatted(name, name.toUpperCase(Locale.ROOT), arguments, assignments));
    }
}
