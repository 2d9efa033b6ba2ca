package dev.lockstep.xml.tools.xpath;

import dev.lockstep.xml.tools.internal.Nodes;
import java.util.Map;
import net.sf.saxon.Configuration;
import net.sf.saxon.om.GenericTreeInfo;
import net.sf.saxon.om.NodeInfo;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** A document during one evaluation. Nothing is kept for the next, since the tree may change. */
final class DomTree extends GenericTreeInfo {
    private final Document document;
    final DocumentOrder order;

    private DomTree(Document document, Configuration configuration) {
        super(configuration);
        this.document = document;
        this.order = new DocumentOrder(document);
        setRootNode(new DomNode(document, this));
    }

    static DomNode wrap(Node node, Map<Document, DomTree> trees, Configuration configuration) {
        DomTree tree = trees.computeIfAbsent(Nodes.documentOf(node), document -> new DomTree(document, configuration));
        return new DomNode(DomSteps.startOfText(node), tree);
    }

    @Override
    public @Nullable NodeInfo selectID(String id, boolean parent) {
        Node element = document.getElementById(id);
        return element == null ? null : new DomNode(element, this);
    }
}
