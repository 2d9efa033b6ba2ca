package dev.lockstep.c.internal.value;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.value.CStruct.Member;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints the declarations of structs, and of their enums and choices. */
public final class StructPrinter {
    /** What a format adds to a struct, which it knows by its index. */
    public interface Additions {
        /** To stand beside a member, unless it is empty. */
        String comment(int struct, Member member);

        /** Prints the format's own members. C needs one at least if the struct has no other. */
        void members(CStruct struct, CWriter out);
    }

    private final CWriter out;
    private final Additions additions;
    private final boolean packsEnums;
    private final Set<String> announced = new HashSet<>();
    private final Set<String> choices = new HashSet<>();

    public StructPrinter(CWriter out, Additions additions, boolean packsEnums) {
        this.packsEnums = packsEnums;
        this.out = out;
        this.additions = additions;
    }

    /** Stops the build on a target whose double would lose digits, if a struct has one. It needs {@code float.h}. */
    public void requireDoubles(StructLayout layout) {
        if (layout.structs().values().stream()
                .flatMap(struct -> struct.members().stream())
                .anyMatch(member -> member.field().item().innermost() == Scalar.Plain.DOUBLE)) {
            out.line("#if DBL_MANT_DIG != 53")
                    .line("#error \"a double has too few bits on this target: bind a float\"")
                    .line("#endif")
                    .blank();
        }
    }

    public void declare(StructLayout layout) {
        layout.enumerations().forEach(each -> enumeration(each.type(), each.constants()));
        List<Member> pointers = layout.structs().values().stream()
                .flatMap(struct -> struct.members().stream())
                .filter(Member::isPointer)
                .toList();
        for (Member pointer : pointers) {
            if (announced.add(pointer.type())) {
                out.line("typedef struct " + pointer.type() + " " + pointer.type() + ";");
            }
        }
        if (!pointers.isEmpty()) {
            out.blank();
        }
        layout.structs().forEach(this::struct);
        pointers.forEach(this::choice);
        choice(layout.name() + "_t", layout.name() + "_kind_t", layout.kinds());
    }

    private void enumeration(String type, List<String> constants) {
        out.open(packsEnums ? "typedef enum __attribute__((packed))" : "typedef enum");
        for (int i = 0; i < constants.size(); i++) {
            out.line(constants.get(i) + (i + 1 < constants.size() ? "," : ""));
        }
        out.close("} " + type + ";").blank();
    }

    private void choice(Member member) {
        choice(member.type(), member.kindType(), member.alternatives());
    }

    private void choice(String type, String kindType, List<CStruct.Alternative> alternatives) {
        if (alternatives.isEmpty() || !choices.add(type)) {
            return;
        }
        enumeration(
                kindType,
                alternatives.stream().map(CStruct.Alternative::constant).toList());
        open(type);
        out.line(kindType + " kind;").open("union");
        alternatives.forEach(each -> out.line(each.type() + " " + each.name() + ";"));
        out.close("} as;");
        close(type);
    }

    private void struct(int index, CStruct struct) {
        struct.members().stream().filter(member -> !member.isPointer()).forEach(this::choice);
        out.comment(struct.javaType());
        open(struct.type());
        struct.members().forEach(member -> member(member, additions.comment(index, member)));
        additions.members(struct, out);
        close(struct.type());
    }

    private void open(String type) {
        out.open(announced.contains(type) ? "struct " + type : "typedef struct");
    }

    private void close(String type) {
        out.close(announced.contains(type) ? "};" : "} " + type + ";").blank();
    }

    private void member(Member member, String comment) {
        int levels = member.lists().size();
        String array = member.arrayLength() > 0 ? "[" + member.arrayLength() + "]" : "";
        String declaration = member.isPointer()
                ? "const " + member.type() + " *" + member.name() + bounds(member, Math.max(levels - 1, 0)) + ";"
                : member.type() + " " + member.name() + bounds(member, levels) + array + ";";
        if (comment.isEmpty()) {
            out.line(declaration);
        } else {
            out.line(declaration, comment);
        }
        if (!member.length().isEmpty()) {
            out.line("size_t " + member.length() + bounds(member, levels) + ";");
        }
        for (int level = levels - 1; level >= 0; level--) {
            out.line("size_t " + member.lists().get(level).count() + bounds(member, level) + ";");
        }
        if (!member.presence().isEmpty() && !member.isList()) {
            out.line("bool " + member.presence() + ";");
        }
    }

    /** The brackets for so many of a member's lists. */
    private static String bounds(Member member, int levels) {
        return member.lists().stream()
                .limit(levels)
                .map(list -> "[" + list.maxItems() + "]")
                .collect(Collectors.joining());
    }
}
