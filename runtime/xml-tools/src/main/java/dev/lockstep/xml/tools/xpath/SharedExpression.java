package dev.lockstep.xml.tools.xpath;

import dev.lockstep.xml.tools.XmlPathException;
import dev.lockstep.xml.tools.tree.LargeStack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** An expression for any number of threads. The JDK's is for one, so each evaluation borrows a compiled copy. */
public final class SharedExpression {
    private final String text;
    private final Map<String, String> namespaces;
    private final Queue<Copy> idle = new ConcurrentLinkedQueue<>();

    public SharedExpression(String text, Map<String, String> namespaces) {
        this.text = text;
        this.namespaces = Map.copyOf(namespaces);
        if (namespaces.containsKey("")) {
            throw new XmlPathException(
                    text, "XPath 1.0 has no default namespace; bind a prefix, and use it in each name");
        }
        try {
            idle.add(new Copy());
        } catch (XPathExpressionException | RuntimeException | StackOverflowError problem) {
            throw failure(problem);
        }
    }

    public String text() {
        return text;
    }

    public QName qualify(String name) {
        int colon = name.indexOf(':');
        return colon < 0 ? new QName(name) : new QName(namespace(name.substring(0, colon)), name.substring(colon + 1));
    }

    private String namespace(String prefix) {
        String uri = prefix.equals("xml") ? XMLConstants.XML_NS_URI : namespaces.get(prefix);
        if (uri == null) {
            throw new XmlPathException(text, "the prefix '" + prefix + "' is not bound to a namespace");
        }
        return uri;
    }

    public Object evaluate(Node context, Map<QName, Object> variables) {
        try {
            try {
                return attempt(context, variables);
            } catch (StackOverflowError deep) {
                return LargeStack.call(() -> attempt(context, variables));
            }
        } catch (XPathExpressionException | RuntimeException problem) {
            throw failure(problem);
        }
    }

    private Object attempt(Node context, Map<QName, Object> variables) throws XPathExpressionException {
        Copy copy = idle.poll();
        if (copy == null) {
            copy = new Copy();
        }
        copy.variables = variables;
        Object result = copy.compiled.evaluateExpression(context).value();
        if (result instanceof XPathNodes found) {
            List<Node> nodes = new ArrayList<>();
            found.forEach(nodes::add);
            result = Collections.unmodifiableList(nodes);
        }
        copy.variables = Map.of();
        idle.add(copy); // One that failed midway is not trusted again.
        return result;
    }

    private XmlPathException failure(Throwable problem) {
        Throwable root = LargeStack.rootCause(problem);
        if (root instanceof XmlPathException own) {
            return own;
        } else if (root instanceof StackOverflowError) {
            return new XmlPathException(text, "the expression or the document is nested too deeply");
        } else if (root instanceof Error error) {
            throw error;
        }
        String message = root.getMessage();
        if (message == null || root instanceof NullPointerException || root instanceof ClassCastException) {
            return new XmlPathException(text, "it is not valid XPath 1.0");
        }
        String advice = " Raise the system property jdk.xml.xpathExprOpLimit or jdk.xml.xpathExprGrpLimit.";
        return new XmlPathException(text, message.startsWith("JAXP0801") ? message + advice : message);
    }

    private final class Copy implements NamespaceContext {
        private final XPathExpression compiled;
        private Map<QName, Object> variables = Map.of();

        Copy() throws XPathExpressionException {
            XPath xpath = XPathFactory.newDefaultInstance().newXPath();
            xpath.setNamespaceContext(this);
            xpath.setXPathVariableResolver(name -> Optional.ofNullable(variables.get(name))
                    .orElseThrow(() -> new XmlPathException(text, "there is no variable $" + name)));
            xpath.setXPathFunctionResolver((name, arity) -> {
                throw new XmlPathException(text, "there is no function " + name);
            });
            compiled = xpath.compile(text);
        }

        @Override
        public String getNamespaceURI(String prefix) {
            return prefix.isEmpty() ? "" : namespace(prefix);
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
