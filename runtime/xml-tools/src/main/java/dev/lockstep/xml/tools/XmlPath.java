package dev.lockstep.xml.tools;

import dev.lockstep.xml.tools.internal.Nodes;
import dev.lockstep.xml.tools.saxon.XPathValues;
import dev.lockstep.xml.tools.xpath.CompiledPath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A compiled XPath 1.0 expression. Immutable, and safe to share between threads.
 *
 * <p>XPath itself reads a missing node as "", a word as NaN and "false" as true. The typed methods here throw {@link
 * XmlPathException} instead. To have XPath's conversions, call {@code string()}, {@code number()} or {@code boolean()} in
 * the expression, and use {@link #evaluate}.
 */
public final class XmlPath {
    private static final double EXACT_INTEGERS = 0x1p53;
    private static final int MAX_DIGITS = 2000;

    private final CompiledPath expression;
    private final Map<QName, Object> variables;

    private XmlPath(CompiledPath expression, Map<QName, Object> variables) {
        this.expression = expression;
        this.variables = variables;
    }

    /** Compiles an expression that has no prefix but {@code xml}. A faulty one gives an {@link XmlPathException}. */
    public static XmlPath compile(String expression) {
        return compile(expression, Map.of());
    }

    /** With a namespace for each prefix that the expression uses. {@code xml} is always bound. */
    public static XmlPath compile(String expression, Map<String, String> namespaces) {
        return new XmlPath(new CompiledPath(expression, namespaces), Map.of());
    }

    /** A copy in which {@code $name} is a string, a number, a boolean, a node or a collection of nodes. It is not compiled again. */
    public XmlPath withVariable(String name, Object value) {
        Map<QName, Object> changed = new HashMap<>(variables);
        changed.put(expression.qualify(name), XPathValues.ofVariable(name, value));
        return new XmlPath(expression, changed);
    }

    /** The result as it is: a {@code String}, a {@code Double}, a {@code Boolean} or a {@code List} of nodes. */
    public Object evaluate(Node context) {
        return expression.evaluate(Objects.requireNonNull(context), variables);
    }

    /** In document order. Adjacent text and CDATA are one node to XPath, and the first stands for them all. */
    public List<Node> nodes(Node context) {
        Object result = evaluate(context);
        if (result instanceof List<?> nodes) {
            return nodes.stream().map(Node.class::cast).toList();
        }
        throw mismatch("nodes", XPathValues.spell(result));
    }

    /** As {@link #nodes}, which must all be elements. */
    public List<Element> elements(Node context) {
        List<Element> elements = new ArrayList<>();
        for (Node node : nodes(context)) {
            if (!(node instanceof Element element)) {
                throw mismatch("elements", node.getNodeName());
            }
            elements.add(element);
        }
        return Collections.unmodifiableList(elements);
    }

    /** The one node that matches, if any does. Several are an error. */
    public Optional<Node> node(Node context) {
        List<Node> nodes = nodes(context);
        return nodes.isEmpty() ? Optional.empty() : Optional.of(only(nodes));
    }

    /** Whether any node matches. */
    public boolean exists(Node context) {
        return !nodes(context).isEmpty();
    }

    /** The text of each node. */
    public List<String> strings(Node context) {
        return nodes(context).stream().map(Nodes::stringValue).toList();
    }

    /** The text of exactly one node, or any other result as XPath spells it. */
    public String string(Node context) {
        return text(evaluate(context));
    }

    /** A number, or a string or one node that spells a decimal one. Never NaN or infinite. */
    public double number(Node context) {
        String text = string(context);
        double number = decimal(text, "a number").doubleValue();
        if (Double.isInfinite(number)) {
            throw mismatch("a number that fits a double", text);
        }
        return number;
    }

    /** A whole number. Text is read with all its digits; a computed number must be below 2^53, where it is still exact. */
    public long integer(Node context) {
        Object result = evaluate(context);
        String text = text(result);
        if (result instanceof Double number && Math.abs(number) >= EXACT_INTEGERS) {
            throw mismatch("a whole number that XPath can compute exactly", text);
        }
        try {
            return decimal(text, "a whole number").longValueExact();
        } catch (ArithmeticException inexact) {
            throw mismatch("a whole number that fits a long", text);
        }
    }

    /** A boolean, or a result that spells {@code true}, {@code false}, {@code 1} or {@code 0}. */
    public boolean bool(Node context) {
        String text = string(context);
        return switch (text.trim()) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw mismatch("true or false", text);
        };
    }

    @Override
    public String toString() {
        return expression.text();
    }

    private String text(Object result) {
        return result instanceof List<?> nodes ? Nodes.stringValue(only(nodes)) : XPathValues.spell(result);
    }

    private Node only(List<?> nodes) {
        if (nodes.size() != 1) {
            throw new XmlPathException(toString(), "expected one node, but found " + nodes.size());
        }
        return (Node) nodes.get(0);
    }

    private BigDecimal decimal(String text, String expected) {
        String digits = text.trim();
        if (digits.length() > MAX_DIGITS || !digits.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?")) {
            throw mismatch(expected, text);
        }
        return new BigDecimal(digits);
    }

    private XmlPathException mismatch(String expected, String found) {
        String shown = found.length() > 60 ? found.substring(0, 60) + "..." : found;
        return new XmlPathException(toString(), "expected " + expected + ", but found '" + shown + "'");
    }
}
