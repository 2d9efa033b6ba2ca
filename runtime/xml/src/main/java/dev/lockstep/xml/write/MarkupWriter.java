package dev.lockstep.xml.write;

import dev.lockstep.xml.syntax.Repertoire;
import java.io.IOException;

/** Spells what has been checked, so that a parser reads the same characters back. */
public final class MarkupWriter {
    private final OutputBuffer out;
    private final Repertoire repertoire;
    private boolean inCdata;

    /** How many {@code ]} the open CDATA section ends with, up to two. */
    private int brackets;

    public MarkupWriter(OutputBuffer out, Repertoire repertoire) {
        this.out = out;
        this.repertoire = repertoire;
    }

    public void name(String prefix, String local) throws IOException {
        if (!prefix.isEmpty()) {
            out.put(prefix);
            out.put(':');
        }
        out.put(local);
    }

    public void attribute(String prefix, String local, CharSequence value) throws IOException {
        out.put(' ');
        name(prefix, local);
        out.put("=\"");
        escape(value, true);
        out.put('"');
    }

    public void namespace(String prefix, String namespace) throws IOException {
        attribute(prefix.isEmpty() ? "" : "xmlns", prefix.isEmpty() ? "xmlns" : prefix, namespace);
    }

    public void text(CharSequence text) throws IOException {
        escape(text, false);
    }

    /** Leaves the section open for more. It steps outside for what a section cannot hold. */
    public void cdata(CharSequence text) throws IOException {
        if (text.isEmpty()) {
            startCdata();
        }
        int at = 0;
        while (at < text.length()) {
            int c = Character.codePointAt(text, at);
            at += Character.charCount(c);
            if (c == '\r' || !repertoire.has(c)) {
                endCdata();
                reference(c);
                continue;
            }
            if (c == '>' && brackets == 2) {
                endCdata();
            }
            startCdata();
            literal(c);
            brackets = c == ']' ? Math.min(brackets + 1, 2) : 0;
        }
    }

    private void startCdata() throws IOException {
        if (!inCdata) {
            out.put("<![CDATA[");
            inCdata = true;
        }
    }

    public void endCdata() throws IOException {
        if (inCdata) {
            out.put("]]>");
            inCdata = false;
            brackets = 0;
        }
    }

    public static String doctype(String root, String publicId, String systemId) {
        String quote = systemId.contains("\"") ? "'" : "\"";
        String kind = publicId.isEmpty() ? " SYSTEM " : " PUBLIC \"" + publicId + "\" ";
        return "<!DOCTYPE " + root + (systemId.isEmpty() ? "" : kind + quote + systemId + quote) + ">";
    }

    private void escape(CharSequence text, boolean inAttribute) throws IOException {
        int at = 0;
        while (at < text.length()) {
            int c = Character.codePointAt(text, at);
            at += Character.charCount(c);
            if (c == '<') {
                out.put("&lt;");
            } else if (c == '>') {
                out.put("&gt;");
            } else if (c == '&') {
                out.put("&amp;");
            } else if (c == '"' && inAttribute) {
                out.put("&quot;");
            } else if (c == '\r' || (c < ' ' && inAttribute) || !repertoire.has(c)) {
                reference(c);
            } else {
                literal(c);
            }
        }
    }

    private void reference(int c) throws IOException {
        out.put("&#");
        out.put(Integer.toString(c));
        out.put(';');
    }

    private void literal(int c) throws IOException {
        if (Character.isBmpCodePoint(c)) {
            out.put((char) c);
        } else {
            out.put(Character.highSurrogate(c));
            out.put(Character.lowSurrogate(c));
        }
    }
}
