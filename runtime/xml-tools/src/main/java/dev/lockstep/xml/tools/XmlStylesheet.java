package dev.lockstep.xml.tools;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.internal.io.AtomicFile;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.internal.Nodes;
import dev.lockstep.xml.tools.saxon.XPathValues;
import dev.lockstep.xml.tools.xslt.CompiledStylesheet;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.sf.saxon.s9api.DOMDestination;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentFragment;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * A compiled stylesheet of XSLT 1.0, 2.0 or 3.0. Immutable, and safe to share between threads.
 *
 * <p>Our parser reads all that it uses. Imports, includes, {@code document()} and {@code unparsed-text()} go through the resolver of the options.
 * Extension functions and elements are refused. A fault in the stylesheet or a document is an {@link dev.lockstep.xml.XmlException}. To
 * transform a tree, pass {@link XmlTrees#walk}.
 */
public final class XmlStylesheet {
    private final CompiledStylesheet compiled;
    private final CompiledStylesheet.Settings settings;

    private XmlStylesheet(CompiledStylesheet compiled, CompiledStylesheet.Settings settings) {
        this.compiled = compiled;
        this.settings = settings;
    }

    /** With the default options, so that nothing can be imported or included. */
    public static XmlStylesheet compile(XmlInput stylesheet) throws IOException {
        return compile(stylesheet, XmlOptions.defaults());
    }

    /** The options apply to the stylesheet and to the documents. Errors after the first are suppressed by it. */
    public static XmlStylesheet compile(XmlInput stylesheet, XmlOptions options) throws IOException {
        XmlOptions namespaced = options.withNamespaces(true);
        System.Logger log = System.getLogger(XmlStylesheet.class.getName());
        return new XmlStylesheet(
                new CompiledStylesheet(stylesheet, namespaced),
                new CompiledStylesheet.Settings(
                        namespaced, Map.of(), message -> log.log(System.Logger.Level.INFO, message)));
    }

    /** The names of the parameters that can be set, in alphabetical order. One in a namespace is {@code {uri}local}. */
    public List<String> parameters() {
        return compiled.parameters();
    }

    /**
     * A string, a number or a boolean, never read as an expression. As XSLT says, a name that is not among the {@link
     * #parameters} has no effect.
     */
    public XmlStylesheet withParameter(String name, Object value) {
        Map<String, Object> changed = new HashMap<>(settings.parameters());
        changed.put(name, XPathValues.scalar(name, value));
        return new XmlStylesheet(
                compiled, new CompiledStylesheet.Settings(settings.options(), changed, settings.messages()));
    }

    /** Takes the text of each {@code xsl:message}, which otherwise goes to {@link System.Logger}. */
    public XmlStylesheet withMessageHandler(Consumer<String> handler) {
        return new XmlStylesheet(
                compiled,
                new CompiledStylesheet.Settings(
                        settings.options(), settings.parameters(), Objects.requireNonNull(handler)));
    }

    /** Other options for the documents that are transformed, and for those that {@code document()} opens. */
    public XmlStylesheet withOptions(XmlOptions options) {
        return new XmlStylesheet(
                compiled,
                new CompiledStylesheet.Settings(
                        options.withNamespaces(true), settings.parameters(), settings.messages()));
    }

    /** The result as text, laid out as {@code xsl:output} says. */
    public String transform(XmlInput document) throws IOException {
        StringWriter out = new StringWriter();
        compiled.run(document, compiled.processor().newSerializer(out), settings);
        return out.toString();
    }

    /** Writes in the encoding of {@code xsl:output}, and leaves the stream open. */
    public void transform(XmlInput document, OutputStream out) throws IOException {
        compiled.run(document, compiled.processor().newSerializer(out), settings);
        out.flush();
    }

    /** Replaces a file as {@link XmlFormat#save} does. It may be the document's own. */
    public void transform(XmlInput document, Path file) throws IOException {
        AtomicFile.replace(file, out -> transform(document, out));
    }

    /** The result as a tree. It must have one root, and no text outside it. */
    public Document transformToTree(XmlInput document) throws IOException {
        Document tree = XmlTrees.create();
        tree.setStrictErrorChecking(false);
        // Given the document itself, text outside the root would be dropped or refused with no place.
        DocumentFragment result = tree.createDocumentFragment();
        compiled.run(document, new DOMDestination(result), settings);
        int roots = 0;
        for (Node node = result.getFirstChild(); node != null; node = result.getFirstChild()) {
            result.removeChild(node);
            if (!(node instanceof Text)) {
                roots += node instanceof Element ? 1 : 0;
                tree.appendChild(node);
            } else if (!Nodes.isBlank(node.getNodeValue())) {
                throw compiled.error("the result is not a document, since it has text outside any element");
            }
        }
        if (roots != 1) {
            throw compiled.error("the result is not a document, since it has " + roots + " root elements");
        }
        for (Node node = tree; node != null; node = Nodes.following(node, tree)) {
            if (needsXml11(node)) {
                tree.setXmlVersion("1.1");
            }
        }
        tree.setStrictErrorChecking(true);
        return tree;
    }

    private static boolean needsXml11(Node node) {
        if (node.hasAttributes()) {
            NamedNodeMap attributes = node.getAttributes();
            return IntStream.range(0, attributes.getLength()).anyMatch(i -> needsXml11(attributes.item(i)));
        }
        String value = node.getNodeValue();
        return value != null && value.chars().anyMatch(XmlRules::isOnlyInXml11);
    }
}
