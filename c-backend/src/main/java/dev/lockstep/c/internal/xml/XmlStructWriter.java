package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.c.internal.value.CStruct.Member;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Outline;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.value.Field;
import java.util.List;
import java.util.stream.Stream;

/** Prints the function that writes the attributes and content of one struct, into a start tag that has been begun. */
final class XmlStructWriter {
    /** As a condition. */
    private static final String ALWAYS = "";

    private final CStruct struct;
    private final Shape shape;
    private final XmlMarkup markup;
    private final XmlTexts texts;
    private final XmlPutters putters;
    private final CWriter out = new CWriter(1);

    XmlStructWriter(CStruct struct, Shape shape, XmlMarkup markup, XmlTexts texts, XmlPutters putters) {
        this.struct = struct;
        this.shape = shape;
        this.markup = markup;
        this.texts = texts;
        this.putters = putters;
    }

    String print(String function, String defaultNamespace) {
        if (struct.members().isEmpty()) {
            out.line("(void)w;").line("(void)r;");
        }
        for (Member member : struct.members()) {
            if (!member.isList() && !member.alternatives().isEmpty()) {
                when(presence(member), ALWAYS, () -> checkKind(member, ""));
            }
        }
        content(Outline.of(shape), defaultNamespace, ALWAYS);
        return "static void %s(lockstep_xml_writer_t *w, const %s *r) {\n".formatted(function, struct.type()) + out
                + "}\n\n";
    }

    /** @param known a condition that holds here */
    private void content(Outline outline, String defaultNamespace, String known) {
        values(outline)
                .filter(this::isAttribute)
                .forEach(member -> when(presence(member), known, () -> value(member, "")));
        values(outline).filter(member -> !isAttribute(member)).forEach(member -> text(member, known));
        for (Outline.Child child : outline.children()) {
            if (child instanceof Outline.Shared shared) {
                String needed = presence(shared.content());
                XmlMarkup.Tag tag = markup.tag(shared.step(), defaultNamespace);
                when(
                        needed,
                        known,
                        () -> element(tag, () -> content(shared.content(), tag.defaultNamespace(), needed)));
            } else if (child instanceof Outline.Items items) {
                Member member = struct.members().get(items.field());
                if (member.isList()) {
                    items(member, defaultNamespace);
                } else {
                    when(
                            presence(items),
                            known,
                            () -> item(member, items.sources().get(0), "", defaultNamespace));
                }
            }
        }
    }

    private Stream<Member> values(Outline outline) {
        return outline.values().stream().map(struct.members()::get);
    }

    /** The element is there in any case, and an element without text is read as an empty string. */
    private void text(Member member, String known) {
        String present = presence(member);
        if (member.isString() && !member.isList() && !present.equals(ALWAYS) && !present.equals(known)) {
            blame(member);
            refuseIf("!" + present, "AMBIGUOUS");
        }
        when(present, known, () -> value(member, ""));
    }

    private void openLoop(Member member) {
        blame(member);
        out.open("for (size_t i = 0, n = lockstep_xml_check_count(w, r->%s, %su); i < n; i++)"
                .formatted(member.presence(), member.field().maxItems().orElseThrow()));
    }

    private void items(Member member, String defaultNamespace) {
        openLoop(member);
        if (member.alternatives().isEmpty()) {
            item(member, 0, "[i]", defaultNamespace);
            if (putters.isMap(member.field())) {
                checkKey(member);
            }
        } else {
            checkKind(member, "[i]");
            for (int source = 0; source < member.alternatives().size(); source++) {
                out.open("if (" + isKind(member, source, "[i]") + ")");
                item(member, source, "[i]", defaultNamespace);
                out.close();
            }
        }
        out.close();
    }

    /** It comes after the entry is written, which has checked the key's length. */
    private void checkKey(Member map) {
        blame(map);
        out.open("for (size_t j = 0; j < i && w->result.code == LOCKSTEP_XML_WRITE_OK; j++)");
        refuseIf(
                "lockstep_xml_is_bytes(r->%1$s[i].key, r->%1$s[i].key_length, r->%1$s[j].key, r->%1$s[j].key_length)"
                        .formatted(map.name()),
                "BAD_VALUE");
        out.close();
    }

    private void item(Member member, int source, String index, String defaultNamespace) {
        if (mapping(member).isOnSameElement()) {
            out.line(putters.of(member.field().structs().get(0), defaultNamespace) + "(w, &r->" + member.name() + ");");
            return;
        } else if (mapping(member).isTextRun(source)) {
            run(member, source, defaultNamespace);
            return;
        }
        XmlMarkup.Tag tag = markup.tag(mapping(member).routes().get(source).last(), defaultNamespace);
        List<Integer> nested = member.field().structs();
        element(tag, () -> {
            if (!nested.isEmpty()) {
                String alternative = member.alternatives().isEmpty()
                        ? ""
                        : ".as." + member.alternatives().get(source).name();
                out.line(putters.of(nested.get(source), tag.defaultNamespace()) + "(w, &r->" + member.name() + index
                        + alternative + ");");
            } else {
                value(member, index);
            }
        });
    }

    /** A run that is empty or follows another would not read back. */
    private void run(Member list, int source, String defaultNamespace) {
        int nested = list.field().structs().get(source);
        String run = "r->" + list.name() + "[i].as."
                + list.alternatives().get(source).name();
        blame(list);
        refuseIf(
                "%s.%s == 0 || (i > 0 && %s)"
                        .formatted(run, putters.lengthOfRun(nested), isKind(list, source, "[i - 1]")),
                "AMBIGUOUS");
        out.line(putters.of(nested, defaultNamespace) + "(w, &" + run + ");");
    }

    private void element(XmlMarkup.Tag start, Runnable content) {
        String tag = texts.of(start.text());
        out.line("lockstep_xml_put_start(w, " + tag + ");");
        content.run();
        out.line("lockstep_xml_put_end(w, " + tag + ");");
    }

    private void value(Member member, String index) {
        String name = mapping(member).route().target() instanceof Route.Attribute attribute
                ? texts.of(markup.qualified(attribute.name()))
                : "NULL";
        if (!mapping(member).spaced()) {
            put(member, index, name);
            return;
        }
        out.line("lockstep_xml_begin_items(w, " + name + ");");
        openLoop(member);
        out.line("if (i > 0) lockstep_xml_put_markup(w, \" \");");
        put(member, "[i]", name);
        out.close().line("lockstep_xml_end_items(w, " + name + ");");
    }

    private void put(Member member, String index, String name) {
        Mapping mapping = mapping(member);
        String arguments = "r->" + member.name() + index;
        if (member.capacity() > 0) {
            blame(member);
            String length = "r->" + member.length() + index;
            arguments += ", " + length + ", " + member.capacity() + "u";
            if (!member.isString() && changesWhenBlank(mapping)) {
                refuseIf(length + " == 0", "AMBIGUOUS");
            }
        } else if (mapping.notation() instanceof Notation.Spellings spellings) {
            blame(member);
            arguments = "(unsigned)" + arguments + ", " + texts.of(spellings.texts());
        } else if (XmlConversion.isStruct(member.field().item())) {
            blame(member);
            arguments = "&" + arguments;
        }
        String type =
                member.isString() ? "string" : XmlConversion.ofItem(mapping).name();
        if (mapping.spaced() && (member.isString() || type.equals("enum"))) {
            type = member.isString() ? "word" : "enum_word";
        } else if (mapping.spaced()) {
            name = "NULL";
        }
        out.line("lockstep_xml_put_%s(w, %s, %s);".formatted(type, name, arguments));
    }

    private void checkKind(Member member, String index) {
        blame(member);
        refuseIf(
                "(unsigned)r->" + member.name() + index + ".kind >= "
                        + member.alternatives().size() + "u",
                "BAD_VALUE");
    }

    /** Names the getter for the refusals that may follow. */
    private void blame(Member member) {
        out.line("w->field = " + texts.of(struct.getterOf(member)) + ";");
    }

    private void refuseIf(String condition, String code) {
        out.line("if (" + condition + ") lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_" + code + ");");
    }

    private void when(String condition, String known, Runnable body) {
        if (condition.equals(ALWAYS) || condition.equals(known)) {
            body.run();
        } else {
            out.open("if (" + condition + ")");
            body.run();
            out.close();
        }
    }

    private String presence(Outline outline) {
        if (isAlwaysWritten(outline, false)) {
            return ALWAYS;
        }
        List<String> reasons = reasons(outline).distinct().toList();
        return String.join(
                " || ",
                reasons.stream()
                        .map(reason -> reasons.size() > 1 && reason.contains("&&") ? "(" + reason + ")" : reason)
                        .toList());
    }

    private boolean isAlwaysWritten(Outline outline, boolean outerText) {
        boolean omitDefaults = outerText || hasOptionalText(outline);
        return values(outline)
                        .anyMatch(member -> presence(member).equals(ALWAYS) && !(omitDefaults && hasDefault(member)))
                || outline.children().stream()
                        .anyMatch(child -> child instanceof Outline.Shared shared
                                ? isAlwaysWritten(shared.content(), omitDefaults)
                                : presence((Outline.Items) child).equals(ALWAYS));
    }

    /** The conditions, any of which calls for an element that is not always written. */
    private Stream<String> reasons(Outline outline) {
        Stream<String> own = values(outline)
                .map(member ->
                        hasDefault(member) ? XmlDefaults.differs(member, mapping(member), texts) : presence(member));
        Stream<String> inner = outline.children().stream()
                .flatMap(child -> child instanceof Outline.Shared shared
                        ? reasons(shared.content())
                        : Stream.of(presence((Outline.Items) child)));
        return Stream.concat(own, inner);
    }

    /** Such an element must stay away for its text to be absent, so a default inside it does not call for it. */
    private boolean hasOptionalText(Outline outline) {
        return values(outline)
                .anyMatch(member -> !isAttribute(member)
                        && member.isString()
                        && member.field().count() == Field.Count.OPTIONAL);
    }

    private boolean hasDefault(Member member) {
        return mapping(member).defaultText().isPresent();
    }

    private String presence(Outline.Items items) {
        Member member = struct.members().get(items.field());
        String present = presence(member);
        if (member.isList() || member.alternatives().isEmpty()) {
            return present;
        }
        return (present.equals(ALWAYS) ? "" : present + " && ")
                + isKind(member, items.sources().get(0), "");
    }

    private static String presence(Member member) {
        return switch (member.field().count()) {
            case ONE -> ALWAYS;
            case OPTIONAL -> "r->" + member.presence();
            case LIST -> "r->" + member.presence() + " > 0";
        };
    }

    private static String isKind(Member member, int source, String index) {
        return "r->" + member.name() + index + ".kind == "
                + member.alternatives().get(source).constant();
    }

    private Mapping mapping(Member member) {
        return shape.mappings().get(member.index());
    }

    private boolean isAttribute(Member member) {
        return mapping(member).route().target() instanceof Route.Attribute;
    }

    private static boolean changesWhenBlank(Mapping mapping) {
        return mapping.field().count() == Field.Count.OPTIONAL
                || mapping.spaced()
                || !mapping.defaultText().orElse("").isBlank();
    }
}
