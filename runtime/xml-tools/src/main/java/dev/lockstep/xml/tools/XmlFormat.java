package dev.lockstep.xml.tools;

import dev.lockstep.xml.internal.io.AtomicFile;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.tree.TreePrinter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Writes trees. Immutable: each {@code with} method returns a changed copy.
 *
 * <p>Namespaces are declared wherever a name needs it, and the tree is never changed. What XML cannot hold gives an
 * {@link IllegalArgumentException} that names the node.
 */
public final class XmlFormat {
    private static final XmlFormat DEFAULTS = new XmlFormat("", StandardCharsets.UTF_8, "\n", true);

    private final String indent;
    private final Charset charset;
    private final String lineEnd;
    private final boolean declaration;

    private XmlFormat(String indent, Charset charset, String lineEnd, boolean declaration) {
        this.indent = indent;
        this.charset = charset;
        this.lineEnd = lineEnd;
        this.declaration = declaration;
    }

    /** UTF-8, line feeds, no added indentation, and an XML declaration before a document. */
    public static XmlFormat defaults() {
        return DEFAULTS;
    }

    /**
     * Indents by these spaces or tabs, in place of any indentation in the tree. Nothing changes within an element that has
     * text, a blank without a line break, or {@code xml:space="preserve"}.
     */
    public XmlFormat withIndent(String unit) {
        if (!unit.matches("[ \t]*")) {
            throw new IllegalArgumentException("Indentation must be spaces or tabs, not '" + unit + "'");
        }
        return new XmlFormat(unit, charset, lineEnd, declaration);
    }

    /** What the charset lacks becomes a character reference. */
    public XmlFormat withEncoding(Charset newCharset) {
        XmlRules.repertoire(newCharset, "1.0");
        return new XmlFormat(indent, newCharset, lineEnd, declaration);
    }

    /** One of {@code "\n"}, {@code "\r\n"} and {@code "\r"}. */
    public XmlFormat withLineEnd(String newLineEnd) {
        if (!newLineEnd.matches("\n|\r\n?")) {
            throw new IllegalArgumentException("A line must end with LF, CR LF or CR");
        }
        return new XmlFormat(indent, charset, newLineEnd, declaration);
    }

    /** Whether a document starts with an XML declaration. Bytes that are not UTF-8 always do. */
    public XmlFormat withDeclaration(boolean on) {
        return new XmlFormat(indent, charset, lineEnd, on);
    }

    /** Any node as text. Only a document ends with a line end; an attribute is {@code name="value"}. */
    public String format(Node node) {
        StringBuilder text = new StringBuilder();
        try {
            write(node, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Writes what {@link #format} gives. */
    public void write(Node node, Appendable out) throws IOException {
        print(node, out, declaration && node instanceof Document);
    }

    /** Flushes the stream, and leaves it open. */
    public void write(Node node, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, charset.newEncoder()));
        print(node, writer, (declaration && node instanceof Document) || !charset.equals(StandardCharsets.UTF_8));
        writer.flush();
    }

    /**
     * Writes a document or an element to a file, which is replaced atomically. It keeps its permissions, and a symbolic link
     * is followed. After a failure the old file is as it was.
     */
    public void save(Node node, Path file) throws IOException {
        if (!(node instanceof Document || node instanceof Element)) {
            throw new IllegalArgumentException("Only a document or an element can be saved, not " + node.getNodeName());
        }
        AtomicFile.replace(file, out -> write(node, out));
    }

    private void print(Node node, Appendable out, boolean declared) throws IOException {
        if (declared) {
            boolean standalone = node instanceof Document document && document.getXmlStandalone();
            out.append("<?xml version=\"" + TreePrinter.versionOf(node) + "\" encoding=\"" + charset.name() + '"')
                    .append(standalone ? " standalone=\"yes\"?>" : "?>")
                    .append(lineEnd);
        }
        TreePrinter printer = new TreePrinter(node, indent, charset);
        while (printer.hasNext()) {
            out.append(printer.next().replace("\n", lineEnd));
        }
    }
}
