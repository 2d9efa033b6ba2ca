package dev.lockstep.xml.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The open elements, their tags, and the line breaks between them. */
public final class ElementWriter {
    private static final class Element {
        String prefix = "";
        String local = "";
        int outerBindings;
        long outerBreaks;
        boolean indented;
    }

    private final OutputBuffer out;
    private final MarkupWriter markup;
    private final PrefixAllocator prefixes;

    /** Those beyond the depth wait to be reused. */
    private final List<Element> elements = new ArrayList<>();

    private int depth;
    private boolean indenting;
    private boolean inTag;

    public ElementWriter(OutputBuffer out, MarkupWriter markup, PrefixAllocator prefixes) {
        this.out = out;
        this.markup = markup;
        this.prefixes = prefixes;
    }

    public void indentWith(String unit) {
        out.indentWith(unit);
        indenting = true;
    }

    public int depth() {
        return depth;
    }

    public boolean inTag() {
        return inTag;
    }

    /** The innermost element, for messages. */
    public String describe() {
        return "<" + (top().prefix.isEmpty() ? "" : top().prefix + ":") + top().local + ">";
    }

    public void start(String prefix, String local, int outerBindings) throws IOException {
        beforeMarkup();
        boolean indented = depth == 0 ? indenting : top().indented;
        if (depth++ == elements.size()) {
            elements.add(new Element());
        }
        Element element = top();
        element.prefix = prefix;
        element.local = local;
        element.outerBindings = outerBindings;
        element.outerBreaks = out.breakCount();
        element.indented = indented;
        out.put('<');
        markup.name(prefix, local);
        prefixes.writeSince(outerBindings, markup);
        inTag = true;
    }

    public void end() throws IOException {
        Element element = top();
        markup.endCdata();
        if (inTag) {
            out.put("/>");
            inTag = false;
        } else {
            if (element.indented) {
                out.addBreak(depth - 1);
            }
            out.put("</");
            markup.name(element.prefix, element.local);
            out.put('>');
        }
        prefixes.leave(element.outerBindings);
        depth--;
        afterMarkup();
    }

    /** Writes a declaration, a comment or an instruction. */
    public void leaf(String text) throws IOException {
        beforeMarkup();
        out.put(text);
        afterMarkup();
    }

    /** Has the innermost element, with all inside it, written without indentation. */
    public void stopIndenting() {
        if (top().indented && !out.keepBreaks(top().outerBreaks)) {
            throw new IllegalStateException("Indentation inside " + describe()
                    + " has been sent, and would become part of its text; call mixed() when it starts");
        }
        top().indented = false;
    }

    public void beforeText() throws IOException {
        stopIndenting();
        endTag();
    }

    private void beforeMarkup() throws IOException {
        markup.endCdata();
        endTag();
        if (depth > 0 && top().indented) {
            out.addBreak(depth);
        }
    }

    private void afterMarkup() throws IOException {
        if (depth == 0 && indenting) {
            out.put('\n');
        }
    }

    private void endTag() throws IOException {
        if (inTag) {
            out.put('>');
            inTag = false;
        }
    }

    private Element top() {
        return elements.get(depth - 1);
    }
}
