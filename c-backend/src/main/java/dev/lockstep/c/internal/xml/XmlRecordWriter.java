package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.compiler.internal.binding.Records;
import dev.lockstep.compiler.internal.binding.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The parts of a writer that depend on where the records are, and on their kinds. */
final class XmlRecordWriter {
    private final XmlLayout layout;
    private final Records records;
    private final XmlTexts texts;
    private final OptionalInt openingKind;
    private final StringBuilder opening = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    private final StringBuilder closing = new StringBuilder();

    /** By kind. */
    private final List<XmlMarkup.Tag> tags = new ArrayList<>();

    XmlRecordWriter(XmlLayout layout, XmlMarkup markup, XmlTexts texts) {
        this.layout = layout;
        this.records = layout.binding().records();
        this.texts = texts;
        this.openingKind = openingKind(records);
        records.kinds().forEach(kind -> tags.add(lastTag(markup, kind.steps())));
        for (int depth = 1; depth <= records.enclosing().size(); depth++) {
            XmlMarkup.Tag tag = lastTag(markup, records.enclosing().subList(0, depth));
            opening.append('<').append(tag.text()).append('>');
            closing.insert(0, "</" + tag.name() + ">");
        }
        openingKind.ifPresent(kind -> closing.append("</" + tags.get(kind).name() + ">"));
    }

    private static OptionalInt openingKind(Records records) {
        return IntStream.range(0, records.kinds().size())
                .filter(records::isOpening)
                .findFirst();
    }

    private static XmlMarkup.Tag lastTag(XmlMarkup markup, List<Route.Step> steps) {
        XmlMarkup.Tag tag = markup.rootTag(steps.get(0));
        for (Route.Step inner : steps.subList(1, steps.size())) {
            tag = markup.tag(inner, tag.defaultNamespace());
        }
        return tag;
    }

    /** For the header. */
    static String countRule(Records records) {
        if (openingKind(records).isPresent()) {
            return "The first record, and no other, is the root's start tag.";
        }
        return records.enclosing().isEmpty()
                ? "The record is the root, so there must be one."
                : "It may have any number of records.";
    }

    /** The function that writes one record. */
    String putter(XmlPutters putters) {
        CWriter out = new CWriter(0);
        out.open(
                "static void %1$s_put_record(lockstep_xml_writer_t *w, const %1$s_t *record)".formatted(layout.name()));
        List<CStruct.Alternative> kinds = layout.values().kinds();
        if (kinds.isEmpty()) {
            put(0, "record", putters, out);
        } else {
            out.line("w->field = \"\";");
            out.line("if ((unsigned)record->kind >= %su) lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_VALUE);"
                    .formatted(kinds.size()));
        }
        for (int kind = 0; kind < kinds.size(); kind++) {
            out.open("if (record->kind == " + kinds.get(kind).constant() + ")");
            put(kind, "&record->as." + kinds.get(kind).name(), putters, out);
            out.close();
        }
        out.close();
        return out.toString();
    }

    private void put(int kind, String struct, XmlPutters putters, CWriter out) {
        String tag = texts.of(tags.get(kind).text());
        out.line("lockstep_xml_put_start(w, " + tag + ");");
        out.line(putters.of(kind, tags.get(kind).defaultNamespace()) + "(w, " + struct + ");");
        if (!records.isOpening(kind)) {
            out.line("lockstep_xml_put_end(w, " + tag + ");");
        }
    }

    /** The statements that begin a whole document. */
    String countCheck() {
        if (openingKind.isPresent()) {
            return """
                    if (count == 0) lockstep_xml_refuse(&w, LOCKSTEP_XML_WRITE_BAD_COUNT);
                        for (; w.record < count; w.record++) {
                            if ((records[w.record].kind == %s) != (w.record == 0)) {
                                lockstep_xml_refuse(&w, LOCKSTEP_XML_WRITE_BAD_COUNT);
                            }
                        }
                        w.record = 0;""".formatted(
                            layout.values().kinds().get(openingKind.getAsInt()).constant());
        } else if (records.enclosing().isEmpty()) {
            return "if (count != 1) lockstep_xml_refuse(&w, LOCKSTEP_XML_WRITE_BAD_COUNT);";
        }
        String empty = opening.substring(0, opening.length() - 1) + "/" + closing.substring(closing.indexOf(">"));
        return """
                if (count == 0) {
                        lockstep_xml_put_markup(&w, %s);
                        return lockstep_xml_finish_writing(&w);
                    }""".formatted(texts.of(empty));
    }

    /** The statement that ends a whole document. A root that a record began may have stayed empty. */
    String ending() {
        return openingKind.isPresent()
                ? "lockstep_xml_put_end(&w, "
                        + texts.of(tags.get(openingKind.getAsInt()).text()) + ");"
                : "lockstep_xml_put_markup(&w, " + closing() + ");";
    }

    /** Finishes a start tag that is written alone. */
    String afterLoneRecord() {
        return openingKind.isPresent() ? "\n    if (w.in_tag) lockstep_xml_put_markup(&w, \">\");" : "";
    }

    String opening() {
        return texts.of(opening.toString());
    }

    String closing() {
        return texts.of(closing.toString());
    }
}
