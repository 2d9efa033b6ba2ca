package dev.lockstep.c.internal.value;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.value.CStruct.Member;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;

/** Prints the declarations of structs, and of their enums and choices. */
public final class StructPrinter {
    /** What a format adds to a struct, which it knows by its index. */
    public interface Additions {
        /** To stand beside a member. */
        String comment(int struct, Member member);

        /** Prints the format's own members. C needs one at least if the struct has no other. */
        void members(CStruct struct, CWriter out);
    }

    private final CWriter out;
    private final Additions additions;

    public StructPrinter(CWriter out, Additions additions) {
        this.out = out;
        this.additions = additions;
    }

    /** Stops the build on a target whose double would lose digits, if a struct has one. It needs {@code float.h}. */
    public void requireDoubles(StructLayout layout) {
        if (layout.structs().values().stream()
                .flatMap(struct -> struct.members().stream())
                .anyMatch(member -> member.field().item() == Scalar.Plain.DOUBLE)) {
            out.line("#if DBL_MANT_DIG != 53")
                    .line("#error \"a double has too few bits on this target: bind a float\"")
                    .line("#endif")
                    .blank();
        }
    }

    public void declare(StructLayout layout) {
        layout.enumerations().forEach(each -> enumeration(each.type(), each.constants()));
        layout.structs().forEach(this::struct);
    }

    private void enumeration(String type, List<String> constants) {
        out.open("typedef enum");
        for (int i = 0; i < constants.size(); i++) {
            out.line(constants.get(i) + (i + 1 < constants.size() ? "," : ""));
        }
        out.close("} " + type + ";").blank();
    }

    private void choice(Member member) {
        enumeration(
                member.kindType(),
                member.alternatives().stream()
                        .map(CStruct.Alternative::constant)
                        .toList());
        out.open("typedef struct").line(member.kindType() + " kind;").open("union");
        member.alternatives().forEach(each -> out.line(each.struct().type() + " " + each.name() + ";"));
        out.close("} as;").close("} " + member.type() + ";").blank();
    }

    private void struct(int index, CStruct struct) {
        struct.members().stream()
                .filter(member -> !member.alternatives().isEmpty())
                .forEach(this::choice);
        out.comment(struct.javaType()).open("typedef struct");
        struct.members().forEach(member -> member(member, additions.comment(index, member)));
        additions.members(struct, out);
        out.close("} " + struct.type() + ";").blank();
    }

    private void member(Member member, String comment) {
        String items = member.isList() ? "[" + member.field().maxItems().orElseThrow() + "]" : "";
        String array = member.arrayLength() > 0 ? "[" + member.arrayLength() + "]" : "";
        out.line(member.type() + " " + member.name() + items + array + ";", comment);
        if (!member.length().isEmpty()) {
            out.line("size_t " + member.length() + items + ";");
        }
        if (!member.presence().isEmpty()) {
            out.line((member.isList() ? "size_t " : "bool ") + member.presence() + ";");
        }
    }
}
