package dev.lockstep.cli.xpath;

import dev.lockstep.xml.internal.wellformed.Escaping;
import dev.lockstep.xml.tools.XmlPath;
import dev.lockstep.xml.tools.XmlPathException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** An XPath 1.0 expression from the command line, and the printing of its results. */
public final class Query {
    /** Writes one node, without a line end. */
    @FunctionalInterface
    public interface NodeWriter {
        void write(Node node, Appendable out) throws IOException;
    }

    /** The expression is wrong, or cannot be evaluated on a document. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Failure(String reason) {
            super(reason);
        }
    }

    private final XmlPath path;

    /** The prefix {@code xml} is always bound. */
    public Query(String text, Map<String, String> prefixes) {
        try {
            path = XmlPath.compile(text, prefixes);
        } catch (XmlPathException problem) {
            throw new Failure(problem.reason());
        }
    }

    /**
     * Writes a string, a number or a truth value on a line, and nodes one after another, each with a line end. Returns
     * false if the result is what an expression gives that matches nothing.
     */
    public boolean print(Document document, NodeWriter nodes, Appendable out) throws IOException {
        Object value = evaluate(document);
        if (value instanceof List<?> found) {
            for (Object node : found) {
                nodes.write((Node) node, out);
                out.append('\n');
            }
            return !found.isEmpty();
        }
        String line = value instanceof Double number ? spelled(number) : value.toString();
        out.append(line).append('\n');
        return !List.of("", "0", "NaN", "false").contains(line);
    }

    /** As xmllint writes one on its own, with a space before it. */
    public static void writeAttribute(Attr attribute, Appendable out) throws IOException {
        String value = Escaping.ATTRIBUTE.apply(attribute.getValue());
        out.append(" " + attribute.getName() + "=\"" + value + '"');
    }

    private Object evaluate(Document document) {
        try {
            return path.evaluate(document);
        } catch (XmlPathException problem) {
            throw new Failure(problem.reason());
        }
    }

    /** As XPath's {@code string()} does. */
    private static String spelled(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }
}
