package dev.lockstep.html;

import dev.lockstep.html.write.HtmlSerialiser;
import dev.lockstep.html.write.TreeDump;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The ways to write a tree as text. */
public enum HtmlFormat {
    /** A node and all below it, serialised as the standard says: the DOM's {@code outerHTML}. */
    OUTER,
    /** Only what is below a node, or in a template: the DOM's {@code innerHTML}. */
    INNER,
    /** The dump of html5lib's tests, with a line for each node and attribute. */
    TREE,
    /**
     * As {@link #OUTER}, for text that is saved in UTF-8 and parsed again. A declaration of another encoding becomes one of
     * UTF-8. A doctype keeps its identifiers, a {@code pre} its first blank line, and text its carriage returns.
     */
    FILE;

    /** What {@link #write} gives, as a string. */
    public String format(HtmlNode node) {
        StringBuilder text = new StringBuilder();
        try {
            write(node, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Appends many short pieces, so give it something buffered. */
    public void write(HtmlNode node, Appendable out) throws IOException {
        if (this == TREE) {
            TreeDump.write(node, out);
        } else {
            HtmlSerialiser.write(node, this, out);
        }
    }
}
