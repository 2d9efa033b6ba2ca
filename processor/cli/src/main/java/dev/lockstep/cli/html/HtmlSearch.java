package dev.lockstep.cli.html;

import dev.lockstep.cli.xpath.Query;
import dev.lockstep.html.HtmlAsXml;
import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlFormat;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlNode;
import dev.lockstep.html.HtmlVisitor;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** Writes what an XPath expression finds in a page. Nodes are written from the HTML tree, so nothing in them is coerced. */
public final class HtmlSearch {
    /** A path that climbs from each node, as {@code lang()} does, takes time that grows with the square of the depth. */
    public static final int DEEPEST = 50_000;

    private final Query query;
    private final boolean asText;

    public HtmlSearch(String expression, boolean asText) {
        this.query = new Query(expression, Map.of("xlink", HtmlNamespace.XLINK.uri()));
        this.asText = asText;
    }

    public static boolean isTooDeep(HtmlDocument page) {
        var gauge = new HtmlVisitor() {
            int depth;
            int deepest;

            @Override
            public boolean enter(HtmlNode node) {
                deepest = Math.max(deepest, depth++);
                return true;
            }

            @Override
            public void leave(HtmlNode node) {
                depth--;
            }
        };
        page.walk(gauge);
        return gauge.deepest > DEEPEST;
    }

    public void write(HtmlDocument page, Appendable out) throws IOException {
        IdentityHashMap<Node, HtmlNode> originals = new IdentityHashMap<>();
        Document dom = HtmlAsXml.PLAIN.toDom(page, originals::put);
        Query.NodeWriter nodes = (node, to) -> {
            if (!(node instanceof Attr attribute)) {
                write(Objects.requireNonNull(originals.get(node)), to);
            } else if (asText) {
                to.append(attribute.getValue());
            } else {
                Query.writeAttribute(attribute, to);
            }
        };
        query.print(dom, nodes, out);
    }

    private void write(HtmlNode node, Appendable out) throws IOException {
        if (asText) {
            out.append(node.text());
        } else {
            HtmlFormat.OUTER.write(node, out);
        }
    }
}
