package dev.lockstep.html;

import dev.lockstep.html.xml.DomBuilder;
import dev.lockstep.html.xml.Infoset;
import dev.lockstep.html.xml.InputSources;
import dev.lockstep.html.xml.TreeReader;
import dev.lockstep.html.xml.XmlText;
import dev.lockstep.xml.XmlInput;
import java.util.function.BiConsumer;
import javax.xml.transform.sax.SAXSource;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;

/**
 * Shows HTML to the tools of XML. Names and characters that XML cannot hold are replaced as the HTML Standard describes, so
 * every tree converts. The doctype and {@code xmlns} attributes are dropped, and a template's content becomes its children.
 * A node that is neither a document nor an element, such as a fragment, is put inside an {@code html} element.
 *
 * <p>This class needs the module {@code java.xml}, and {@link #toInput} alone needs {@code lockstep-xml}.
 */
@SuppressWarnings("exports") // Both modules are optional, and whoever uses these types requires them anyway.
public final class HtmlAsXml {
    /** Elements are in no namespace, so the path {@code //a/@href} finds every link. */
    public static final HtmlAsXml PLAIN = new HtmlAsXml(false);

    /** Elements are in the namespaces of XHTML, SVG and MathML, as in a browser. */
    public static final HtmlAsXml XHTML = new HtmlAsXml(true);

    private final boolean namespaces;

    private HtmlAsXml(boolean namespaces) {
        this.namespaces = namespaces;
    }

    /** A copy that may be changed. {@code getElementById} and XPath's {@code id()} work on it. */
    public Document toDom(HtmlNode node) {
        return toDom(node, (copy, original) -> {});
    }

    /** Also tells of each node but attributes with its original, which knows its position and its HTML. */
    public Document toDom(HtmlNode node, BiConsumer<? super Node, ? super HtmlNode> copied) {
        return DomBuilder.build(new Infoset(node, namespaces), copied);
    }

    /** For XSLT, validators and whatever else takes a source. It may be read again, by one thread at a time. */
    public SAXSource toSource(HtmlNode node) {
        return new SAXSource(new TreeReader((source, errors) -> node, namespaces), new InputSource());
    }

    /**
     * For bindings and {@code XmlReader}. Positions, those of errors too, are in the HTML. It may be read any number of
     * times, from any thread.
     */
    public XmlInput toInput(HtmlNode node) {
        return XmlText.of(node, namespaces);
    }

    /** A SAX parser of HTML, with the default options. */
    public XMLReader newReader() {
        return newReader(HtmlOptions.defaults());
    }

    /**
     * A SAX parser of HTML. It builds the tree before the first event, since later markup can move what came before. Parse
     * errors are warnings, and only a limit is fatal. A system identifier on its own must name a local file.
     */
    public XMLReader newReader(HtmlOptions options) {
        return new TreeReader(new InputSources(options), namespaces);
    }
}
