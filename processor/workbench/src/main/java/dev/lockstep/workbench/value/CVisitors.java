package dev.lockstep.workbench.value;

import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.c.internal.value.StructLayout;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.workbench.tools.CProgram;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Prints the C through which a driver fills and shows structs, in the order of {@link Words}. */
public final class CVisitors {
    private final String name;
    private final StringBuilder out = new StringBuilder();

    private CVisitors(String name) {
        this.name = name;
    }

    /** Writes {@code visit.c}, which the visitors call. */
    public static void unpackSupport(CProgram program) throws IOException {
        program.unpack(CVisitors.class, "visit.c");
    }

    /** The outermost type's visitor is {@code NAME_glue_visit}, and takes a {@code void *}. */
    public static String print(StructLayout layout, String name) {
        CVisitors visitors = new CVisitors(name);
        layout.structs().forEach((index, struct) -> visitors.line(visitors.signature(index, struct) + ";"));
        layout.structs().forEach(visitors::struct);
        visitors.line("static void %1$s_glue_visit(void *any) {\n%1$s_t *v = any;".formatted(name));
        if (layout.kinds().isEmpty()) {
            visitors.line(name + "_glue_visit_0(v);");
        } else {
            visitors.choice(
                    "(*v)",
                    layout.kinds(),
                    IntStream.range(0, layout.kinds().size()).boxed().toList());
        }
        visitors.line("}");
        return visitors.out.toString();
    }

    private void line(String text) {
        out.append(text).append('\n');
    }

    private String signature(int index, CStruct struct) {
        return "void " + name + "_glue_visit_" + index + "(" + struct.type() + " *v)";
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
        List<Compounds.Member> parts = Compounds.membersOf(member.field().item().innermost());
        if (structs.size() == 1) {
            line(name + "_glue_visit_" + structs.get(0) + "(&" + at + ");");
        } else if (!structs.isEmpty()) {
            choice(at, member.alternatives(), structs);
        } else if (!member.length().isEmpty()) {
            line("visit_bytes(%s, &v->%s, %d, %b);"
                    .formatted(at, member.length() + indexes, member.capacity(), member.isString()));
        } else if (member.field().item().innermost() == Scalar.Plain.BIG_DECIMAL) {
            line("VISIT(" + at + ".digits); VISIT(" + at + ".scale);");
        } else if (!parts.isEmpty()) {
            parts.forEach(part -> line("show_signed(" + at + part.access() + ");"));
        } else {
            line("VISIT(" + at + ");");
        }
    }

    private void choice(String at, List<CStruct.Alternative> alternatives, List<Integer> structs) {
        line("VISIT(" + at + ".kind);");
        for (int i = 0; i < structs.size(); i++) {
            CStruct.Alternative alternative = alternatives.get(i);
            line("if (%1$s.kind == %2$s) %3$s_glue_visit_%4$d(&%1$s.as.%5$s);"
                    .formatted(at, alternative.constant(), name, structs.get(i), alternative.name()));
        }
    }
}
