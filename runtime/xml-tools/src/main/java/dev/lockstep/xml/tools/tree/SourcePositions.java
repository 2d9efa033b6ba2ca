package dev.lockstep.xml.tools.tree;

import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.tools.internal.Nodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** What a document remembers of its source. It is one table, since user data on each node costs several times as much. */
public final class SourcePositions {
    private static final String KEY = "dev.lockstep.places";
    private static final SourcePositions NONE = new SourcePositions();

    private final IdentityHashMap<Node, Origin> origins = new IdentityHashMap<>();

    /** The JDK sorts attributes by name. These are the elements whose source had another order. */
    private final IdentityHashMap<Node, List<Attr>> orders = new IdentityHashMap<>();

    private SourcePositions() {}

    static SourcePositions attachTo(Document document) {
        SourcePositions places = new SourcePositions();
        document.setUserData(KEY, places, null);
        return places;
    }

    public static SourcePositions of(Node node) {
        Document document = Nodes.documentOf(node);
        return document != null && document.getUserData(KEY) instanceof SourcePositions places ? places : NONE;
    }

    void put(Node node, Origin origin) {
        origins.put(node, origin);
    }

    public @Nullable Origin origin(Node node) {
        return origins.get(node);
    }

    void keepOrder(Element element, List<Attr> attributes) {
        for (int i = 1; i < attributes.size(); i++) {
            if (attributes.get(i - 1).getName().compareTo(attributes.get(i).getName()) > 0) {
                orders.put(element, List.copyOf(attributes));
                return;
            }
        }
    }

    /** In the order of the source, and then those that were added. */
    List<Attr> attributes(Element element) {
        if (!element.hasAttributes()) {
            return List.of();
        }
        List<Attr> attributes = new ArrayList<>(orders.getOrDefault(element, List.of()));
        attributes.removeIf(attribute -> !element.isSameNode(attribute.getOwnerElement()));
        Set<Attr> known = new HashSet<>(attributes);
        NamedNodeMap all = element.getAttributes();
        for (int i = 0; i < all.getLength(); i++) {
            if (all.item(i) instanceof Attr attribute && !known.contains(attribute)) {
                attributes.add(attribute);
            }
        }
        return attributes;
    }
}
