package dev.lockstep.cli.xpath;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathEvaluationResult;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** An XPath 1.0 expression from the command line, and the printing of its results. */
public final class Query {
    /** The JDK's XPath recurses over a tree. Only as much of this is touched as the depth needs. */
    private static final long STACK_BYTES = 512L << 20;

    /** Writes one node, without a line end. */
    @FunctionalInterface
    public interface NodeWriter {
        void write(Node node, Appendable out) throws IOException;
    }

    /** The expression is wrong, or cannot be evaluated on a document. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(String reason) {
            super(reason);
        }
    }

    private final XPathExpression expression;

    /** The prefix {@code xml} is always bound. */
    public Query(String text, Map<String, String> prefixes) {
        // These guard a server against its clients' expressions. Here the expression is the user's own.
        for (String limit : List.of("jdk.xml.xpathExprGrpLimit", "jdk.xml.xpathExprOpLimit")) {
            System.getProperties().putIfAbsent(limit, "0");
        }
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        xpath.setNamespaceContext(new Prefixes(prefixes));
        xpath.setXPathVariableResolver(name -> {
            throw new Failure("there is no variable $" + name);
        });
        xpath.setXPathFunctionResolver((name, arity) -> {
            throw new Failure("there is no function " + name);
        });
        try {
            expression = xpath.compile(text);
        } catch (XPathExpressionException | RuntimeException | StackOverflowError problem) {
            throw failure(problem);
        }
    }

    /** Writes a string, a number or a truth value on a line, and nodes one after another, each with a line end. */
    public void print(Document document, NodeWriter nodes, Appendable out) throws IOException {
        Object value = evaluate(document).value();
        if (value instanceof XPathNodes found) {
            for (Node node : found) {
                nodes.write(node, out);
                out.append('\n');
            }
        } else {
            out.append(value instanceof Double number ? spelled(number) : value.toString())
                    .append('\n');
        }
    }

    /** As xmllint writes one on its own, with a space before it. */
    public static void writeAttribute(Attr attribute, Appendable out) throws IOException {
        String value = attribute
                .getValue()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
        out.append(" " + attribute.getName() + "=\"" + value + '"');
    }

    private XPathEvaluationResult<?> evaluate(Document document) {
        try {
            return CompletableFuture.<XPathEvaluationResult<?>>supplyAsync(
                            () -> {
                                try {
                                    return expression.evaluateExpression(document);
                                } catch (XPathExpressionException problem) {
                                    throw new CompletionException(problem);
                                }
                            },
                            task -> new Thread(null, task, "xpath", STACK_BYTES).start())
                    .join();
        } catch (CompletionException problem) {
            throw failure(problem);
        }
    }

    private static Failure failure(Throwable problem) {
        Throwable root = problem;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof StackOverflowError) {
            return new Failure("the expression or the document is nested too deeply");
        }
        boolean explained = root.getMessage() != null
                && !(root instanceof NullPointerException || root instanceof ClassCastException);
        return new Failure(explained ? root.toString().replaceFirst("^\\S+: ", "") : "it is not valid XPath 1.0");
    }

    /** As XPath's {@code string()} does. */
    private static String spelled(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    private record Prefixes(Map<String, String> uris) implements NamespaceContext {
        @Override
        public String getNamespaceURI(String prefix) {
            return prefix.equals("xml") ? XMLConstants.XML_NS_URI : uris.getOrDefault(prefix, "");
        }

        @Override
        public @Nullable String getPrefix(String uri) {
            return null;
        }

        @Override
        public Iterator<String> getPrefixes(String uri) {
            return Collections.emptyIterator();
        }
    }
}
