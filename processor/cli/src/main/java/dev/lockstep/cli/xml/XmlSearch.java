package dev.lockstep.cli.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.cli.xpath.ExpressionNames;
import dev.lockstep.cli.xpath.Query;
import dev.lockstep.xml.tools.XmlFormat;
import dev.lockstep.xml.tools.XmlTrees;
import dev.lockstep.xml.tools.internal.Nodes;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes what an XPath expression finds. A prefix that the user has not bound means what it does in the document. */
public final class XmlSearch implements Job {
    /** Stands for the root's namespace, as in XMLStarlet. */
    private static final String ROOT_PREFIX = "_";

    private final String expression;
    private final ExpressionNames names;
    private final Map<String, String> bound;
    private final boolean asText;
    private final Writer out;

    public XmlSearch(String expression, Map<String, String> bound, boolean asText, OutputStream out) {
        this.expression = expression;
        this.names = ExpressionNames.in(expression);
        this.bound = bound;
        this.asText = asText;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        query(prefix -> "urn:unknown"); // Refuses bad syntax before any file is read.
    }

    @Override
    public void run(XmlFile document) throws IOException {
        // To XPath, text and the CDATA beside it are one node.
        var tree = XmlTrees.load(document.input(), document.options().withCdataMerged(true));
        document.warnOfUnreadDtd(null);
        Element root = tree.getDocumentElement();
        if (!query(prefix -> declared(prefix, root)).print(tree, this::write, out)) {
            names.plain().stream()
                    .flatMap(name -> hint(name, root).stream())
                    .findFirst()
                    .ifPresent(hint -> document.messages().say("warning: " + hint));
        }
        out.flush();
    }

    private Query query(Function<String, String> otherPrefixes) {
        Map<String, String> prefixes = new HashMap<>(bound);
        names.prefixes().forEach(prefix -> prefixes.computeIfAbsent(prefix, otherPrefixes));
        return new Query(expression, prefixes);
    }

    private static String declared(String prefix, Element root) {
        return elements(root)
                .map(element -> element.getAttribute("xmlns:" + prefix))
                .filter(namespace -> !namespace.isEmpty())
                .findFirst()
                .or(() -> Optional.ofNullable(prefix.equals(ROOT_PREFIX) ? root.getNamespaceURI() : null))
                .orElseThrow(() -> new Query.Failure("the document does not declare the prefix '" + prefix
                        + "'; bind it with --ns " + prefix + "=URI"));
    }

    /** Why a name matches nothing, if that is because all its elements are in a namespace. */
    private static Optional<String> hint(String name, Element root) {
        var namesakes =
                elements(root).filter(it -> name.equals(it.getLocalName())).toList();
        if (namesakes.isEmpty() || namesakes.stream().anyMatch(it -> it.getNamespaceURI() == null)) {
            return Optional.empty();
        }
        Element first = namesakes.get(0);
        String namespace = first.getNamespaceURI();
        String remedy = first.getPrefix() != null
                ? "write " + first.getTagName()
                : namespace.equals(root.getNamespaceURI())
                        ? "write " + ROOT_PREFIX + ":" + name
                        : "give --ns n=" + namespace + " and write n:" + name;
        return Optional.of(
                "'" + name + "' matches only elements in no namespace, but here it is in " + namespace + "; " + remedy);
    }

    private void write(Node node, Appendable to) throws IOException {
        if (asText) {
            to.append(node.getNodeValue() != null ? node.getNodeValue() : Nodes.stringValue(node));
        } else if (node instanceof Attr attribute) {
            Query.writeAttribute(attribute, to);
        } else if (node instanceof Element element) {
            writeAlone(element, to);
        } else {
            XmlFormat.defaults().write(node, to);
        }
    }

    /** Out of its tree, an element is written with the namespaces that it uses, and not all that its ancestors declare. */
    private static void writeAlone(Element element, Appendable to) throws IOException {
        Node parent = element.getParentNode();
        Node next = element.getNextSibling();
        XmlFormat.defaults().write(parent.removeChild(element), to);
        parent.insertBefore(element, next);
    }

    private static Stream<Element> elements(Element root) {
        return Stream.<Node>iterate(root, Objects::nonNull, node -> Nodes.following(node, root))
                .filter(Element.class::isInstance)
                .map(Element.class::cast);
    }
}
