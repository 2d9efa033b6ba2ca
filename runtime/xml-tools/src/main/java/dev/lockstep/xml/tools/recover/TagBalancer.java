package dev.lockstep.xml.tools.recover;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.tools.XmlRepair.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Pairs start and end tags. That an element lacks its end tag shows only at an ancestor's, so each keeps a gap in the output
 * at the place where it would most likely have ended.
 *
 * <p>In {@code <r><i>1<i>2</i></r>}, the second {@code <i>} has its parent's name, so a gap is left before it. When
 * {@code </r>} finds the first still open, its end tag goes into that gap: {@code <r><i>1</i><i>2</i></r>}. Had it been
 * closed, the gap would have stayed empty. In a document that is cut off no ancestor ends, so layout and likeness decide.
 */
final class TagBalancer {
    private static final Set<String> VOID = Set.of("area", "br", "col", "embed", "hr", "img", "input", "wbr");

    private static final int MAX_NESTING_NAMES = 1_000;

    private static final class Element {
        final String written;
        final String name;
        final Origin start;
        final int outerDeclarations;

        /** The column of its start tag if only blanks stand before that on the line, or else 0. */
        final long indent;

        /** Nothing may follow the root. */
        boolean mayEndEarly;

        long tagsBeforeGap;

        RepairedOutput.@Nullable Stretch gap;

        /** The offset at which its start tag ends. */
        long contentStart;

        /** Whether what follows the gap is indented no deeper than this element. */
        boolean outdented;

        /** Whether it follows content of this element's own, and is not indented deeper: so records follow one another. */
        boolean repeated;

        boolean childEndedAfterGap;

        Element(String written, ScannedTag tag, int outerDeclarations, long indent) {
            this.written = written;
            this.name = tag.name();
            this.start = tag.start();
            this.outerDeclarations = outerDeclarations;
            this.indent = indent;
        }
    }

    private final DamagedInput in;
    private final RepairedOutput out;
    private final NameRepair prefixes;
    private final Deque<Element> open = new ArrayDeque<>();

    /** So that a stray end tag costs no search. */
    private final Map<String, Integer> counts = new HashMap<>();

    /** Some names of elements that were seen to hold their like, and then to end. */
    private final Set<String> nesting = new HashSet<>();

    TagBalancer(DamagedInput in, RepairedOutput out, NameRepair prefixes) {
        this.in = in;
        this.out = out;
        this.prefixes = prefixes;
    }

    static boolean isVoidInHtml(String name) {
        return VOID.contains(name.toLowerCase(Locale.ROOT));
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    void start(ScannedTag written, boolean startsLine) {
        long indent = startsLine ? written.start().column() : 0;
        Element parent = open.peek();
        if (parent != null && parent.mayEndEarly && parent.gap == null) {
            boolean outdented = indent > 0 && parent.indent > 1 && indent <= parent.indent;
            if (outdented || parent.written.equals(written.name())) {
                parent.gap = out.addGap(written.start());
                parent.tagsBeforeGap = prefixes.tags();
                parent.outdented = outdented;
                parent.repeated = indent <= parent.indent && written.start().offset() > parent.contentStart;
            }
        }
        int outer = prefixes.count();
        ScannedTag tag = prefixes.mend(written);
        out.add(tag.xml(), tag.start(), in.here());
        if (tag.empty()) {
            childEnded();
            prefixes.restore(outer);
            return;
        }
        Element element = new Element(written.name(), tag, outer, indent);
        element.contentStart = in.here().offset();
        element.mayEndEarly = parent != null;
        if (element.mayEndEarly && isVoidInHtml(tag.name())) {
            element.gap = out.addGap(in.here());
            element.tagsBeforeGap = prefixes.tags();
        }
        open.push(element);
        count(element, 1);
        in.check(XmlLimit.DEPTH, open.size(), tag.start());
    }

    void end(String name, String written, Origin at) {
        boolean exact = counts.containsKey(name);
        if (!exact && !counts.containsKey(anyCase(name))) {
            in.report(Kind.STRAY_END_TAG, at, written, "</" + name + "> ends no open element, and was dropped");
            return;
        }
        while (!(exact
                ? open.element().written.equals(name)
                : anyCase(open.element().written).equals(anyCase(name)))) {
            endUnclosed(at);
        }
        if (!exact) {
            in.report(
                    Kind.BAD_MARKUP, at, written, "</" + name + "> was taken to end <" + open.element().written + ">");
        }
        if (open.element().repeated && nesting.size() < MAX_NESTING_NAMES) {
            nesting.add(open.element().written);
        }
        out.add(pop(), at, in.here());
        childEnded();
    }

    private void childEnded() {
        Element parent = open.peek();
        if (parent != null && parent.gap != null) {
            parent.childEndedAfterGap = true;
        }
    }

    private boolean endedBeforeTheCut(Element element) {
        return isVoidInHtml(element.name)
                || (!nesting.contains(element.written)
                        && (element.outdented || (element.repeated && element.childEndedAfterGap)));
    }

    void endAll() {
        while (!open.isEmpty()) {
            if (usableGap() != null && endedBeforeTheCut(open.element())) {
                endUnclosed(in.here());
            } else {
                String message =
                        "the document ends inside <" + open.element().written + ">; all that was open was closed";
                in.reportCutOff(in.here(), "", message);
                out.add(pop(), in.here(), in.here());
            }
        }
    }

    /** That of the innermost element. What relies on a namespace that it declares must stay inside it. */
    private RepairedOutput.@Nullable Stretch usableGap() {
        Element element = open.element();
        RepairedOutput.Stretch gap = element.gap;
        return gap != null && gap.isOpen() && !prefixes.isNeededAfter(element.outerDeclarations, element.tagsBeforeGap)
                ? gap
                : null;
    }

    private void endUnclosed(Origin latest) {
        Element element = open.element();
        RepairedOutput.Stretch gap = usableGap();
        Origin at = latest;
        if (gap != null) {
            at = gap.place();
            out.fill(gap, pop());
        } else {
            out.add(pop(), at, at);
        }
        in.report(
                Kind.UNCLOSED_ELEMENT,
                element.start,
                "",
                "<" + element.written + "> has no end tag; it was ended on line " + at.line() + ", column "
                        + at.column());
    }

    private void count(Element element, int change) {
        for (String key : List.of(element.written, anyCase(element.written))) {
            counts.merge(key, change, (before, more) -> before + more == 0 ? null : before + more);
        }
    }

    /** A key that all spellings of a name share, and that is no name itself. */
    private static String anyCase(String name) {
        return "*" + name.toLowerCase(Locale.ROOT);
    }

    /** Gives the end tag. */
    private String pop() {
        Element element = open.pop();
        count(element, -1);
        prefixes.restore(element.outerDeclarations);
        if (element.gap != null) {
            element.gap.leaveEmpty();
        }
        return "</" + element.name + ">";
    }
}
