package dev.lockstep.xml.tools.xpath;

import dev.lockstep.xml.tools.XmlPathException;
import dev.lockstep.xml.tools.saxon.XPathValues;
import dev.lockstep.xml.tools.tree.LargeStack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.sxpath.IndependentContext;
import net.sf.saxon.sxpath.XPathDynamicContext;
import net.sf.saxon.sxpath.XPathEvaluator;
import net.sf.saxon.sxpath.XPathExpression;
import net.sf.saxon.sxpath.XPathVariable;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.SequenceExtent;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** An expression of XPath 1.0 that Saxon evaluates on a DOM, for any number of threads. */
public final class CompiledPath {
    private static final PathLanguage LANGUAGE = new PathLanguage();

    private final String text;
    private final Map<String, String> namespaces;
    private final XPathExpression compiled;
    private final List<XPathVariable> variables = new ArrayList<>();

    public CompiledPath(String text, Map<String, String> namespaces) {
        this.text = text;
        this.namespaces = Map.copyOf(namespaces);
        if (namespaces.containsKey("")) {
            throw new XmlPathException(
                    text, "XPath 1.0 has no default namespace; bind a prefix, and use it in each name");
        }
        compiled = guard(this::compile);
    }

    private XPathExpression compile() throws XPathException {
        IndependentContext context = LANGUAGE.newContext(this::namespace);
        XPathEvaluator evaluator = new XPathEvaluator(LANGUAGE);
        evaluator.setStaticContext(context);
        XPathExpression expression = evaluator.createExpression(text);
        context.getExternalVariables().forEach(variables::add);
        return expression;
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

    public Object evaluate(Node context, Map<QName, Object> values) {
        return guard(() -> {
            Map<Document, DomTree> trees = new HashMap<>();
            XPathDynamicContext run = compiled.createDynamicContext(DomTree.wrap(context, trees, LANGUAGE));
            for (XPathVariable variable : variables) {
                Object value = values.get(variable.getVariableQName().toJaxpQName());
                if (value == null) {
                    throw new XmlPathException(
                            text,
                            "there is no variable $"
                                    + variable.getVariableQName().getDisplayName());
                }
                run.setVariable(
                        variable, value instanceof List<?> nodes ? nodeSet(nodes, trees) : XPathValues.atomic(value));
            }
            return result(compiled.evaluate(run));
        });
    }

    private static GroundedValue nodeSet(List<?> nodes, Map<Document, DomTree> trees) {
        return SequenceExtent.makeSequenceExtent(nodes.stream()
                .map(node -> DomTree.wrap((Node) node, trees, LANGUAGE))
                .distinct()
                .sorted(DomNode::compareOrder)
                .toList());
    }

    private Object result(List<Item> items) {
        if (items.size() == 1 && !(items.get(0) instanceof NodeInfo)) {
            Item item = items.get(0);
            if (item instanceof NumericValue number) {
                return number.getDoubleValue();
            }
            return item instanceof BooleanValue truth ? truth.getBooleanValue() : item.getStringValue();
        }
        List<Node> nodes = new ArrayList<>(items.size());
        for (Item item : items) {
            if (!(item instanceof NodeInfo node)) {
                throw new XmlPathException(text, "it is not valid XPath 1.0");
            }
            nodes.add(DomNode.unwrap(node));
        }
        return Collections.unmodifiableList(nodes);
    }

    private <T> T guard(Callable<T> task) {
        try {
            try {
                return task.call();
            } catch (StackOverflowError deep) {
                return LargeStack.call(task);
            }
        } catch (Exception problem) {
            throw failure(LargeStack.rootCause(problem));
        }
    }

    private XmlPathException failure(Throwable cause) {
        if (cause instanceof XmlPathException own) {
            return own;
        } else if (cause instanceof StackOverflowError) {
            return new XmlPathException(text, "the expression or the document is nested too deeply");
        } else if (cause instanceof Error error) {
            throw error;
        }
        return new XmlPathException(
                text, cause instanceof XPathException ? String.valueOf(cause.getMessage()) : cause.toString());
    }
}
