package dev.lockstep.xml.tools.recover;

import static dev.lockstep.xml.tools.text.CharScanner.END;

import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.XmlRepair.Kind;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mends comments, CDATA sections and instructions, a stretch at a time. */
final class SectionRepair {
    private enum Form {
        COMMENT("-->", "a comment"),
        CDATA("]]>", "a CDATA section"),
        INSTRUCTION("?>", "a processing instruction");

        final String end;
        final String words;

        Form(String end, String words) {
            this.end = end;
            this.words = words;
        }
    }

    private final DamagedInput in;
    private final RepairedOutput out;

    /** The forms whose end is nowhere in the rest of the document, so that it is not looked for again. */
    private final Set<Form> endless = EnumSet.noneOf(Form.class);

    private @Nullable Form open;

    // The last two characters written of the section's text.
    private int last;
    private int beforeLast;

    SectionRepair(DamagedInput in, RepairedOutput out) {
        this.in = in;
        this.out = out;
    }

    boolean isOpen() {
        return open != null;
    }

    /** Begins the section that is next, and says whether there is one. */
    boolean begin(boolean inRoot) throws IOException {
        int length;
        Form form;
        if (in.isAt(0, "<!--")) {
            form = Form.COMMENT;
            length = 4;
        } else if (inRoot && in.isAt(0, "<![CDATA[")) {
            form = Form.CDATA;
            length = 9;
        } else {
            form = Form.INSTRUCTION;
            length = in.isAt(0, "<?") ? in.endOfName(2) : 0;
            if (length <= 2 || !isTarget(length)) {
                return false;
            }
        }
        Origin start = in.here();
        StringBuilder xml = new StringBuilder(in.take(length));
        if (form != Form.CDATA && !endless.contains(form) && !mayEnd(form)) {
            endless.add(form);
        }
        open = form;
        last = 0;
        beforeLast = 0;
        copy(form, xml, start);
        return true;
    }

    void carryOn() throws IOException {
        copy(Objects.requireNonNull(open), new StringBuilder(), in.here());
    }

    private boolean isTarget(int end) throws IOException {
        return (XmlRules.isBlank(in.peek(end)) || in.isAt(end, "?>"))
                && !(in.options.namespaces() && in.ahead(2, end).contains(":"));
    }

    private boolean mayEnd(Form form) throws IOException {
        for (int at = 0; at < DamagedInput.WINDOW && !in.isAt(at, form.end); at++) {
            if (in.peek(at) == END) {
                return false;
            }
        }
        return true;
    }

    private void copy(Form form, StringBuilder xml, Origin start) throws IOException {
        while (open != null && xml.length() < DamagedInput.STRETCH) {
            if (in.isAt(0, form.end)) {
                if (form == Form.COMMENT && last == '-') {
                    reportHyphens();
                }
                in.take(form.end.length());
                end(form, xml);
            } else if (in.peek(0) == END) {
                in.reportCutOff(
                        in.here(), "", "the document ends inside " + form.words + "; all that was open was closed");
                end(form, xml);
            } else if (in.peek(0) == '>' && endless.contains(form)) {
                in.report(
                        Kind.BAD_MARKUP,
                        in.here(),
                        "",
                        form.words + " has no '" + form.end + "', and was ended at '>'");
                in.take(1);
                end(form, xml);
            } else {
                character(form, xml);
            }
        }
        out.add(xml, start, in.here());
    }

    private void character(Form form, StringBuilder xml) throws IOException {
        int c = in.peek(0);
        if (form == Form.COMMENT && c == '-' && last == '-') {
            reportHyphens();
            xml.append(' ');
        } else if (c == '>' && form == Form.INSTRUCTION && last == '?') {
            // Here and below, dropping a forbidden character has brought an end together.
            xml.append(' ');
        } else if (c == '>' && form == Form.CDATA && last == ']' && beforeLast == ']') {
            xml.append("]]><![CDATA[");
        }
        int length = xml.length();
        in.copy(xml);
        if (xml.length() > length) {
            beforeLast = last;
            last = c;
        }
    }

    private void reportHyphens() {
        in.report(Kind.BAD_MARKUP, in.here(), "", "a space was put between two hyphens in a comment");
    }

    private void end(Form form, StringBuilder xml) {
        xml.append(form == Form.COMMENT && last == '-' ? " " : "").append(form.end);
        open = null;
    }
}
