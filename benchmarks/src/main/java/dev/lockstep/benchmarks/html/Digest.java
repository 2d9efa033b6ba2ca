package dev.lockstep.benchmarks.html;

import dev.lockstep.benchmarks.work.Answers;
import dev.lockstep.html.HtmlAttribute;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlNode;
import dev.lockstep.html.HtmlVisitor;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/**
 * A hash of a whole tree: its shape, each element's name, namespace and attributes, and every character of its text and
 * comments. It does not depend on how text is divided among neighbouring nodes.
 *
 * <p>Blanks directly inside the document, {@code html}, {@code head} and {@code body} are left out. jsoup keeps them where
 * they were written, while the standard drops or moves some.
 */
final class Digest implements HtmlVisitor, NodeVisitor {
    private static final int START = -1;
    private static final int END = -2;
    private static final int COMMENT = -3;

    private long hash;
    private int open;

    private Digest() {}

    static long of(HtmlNode document) {
        Digest digest = new Digest();
        document.walk(digest);
        return digest.hash;
    }

    static long of(Node document) {
        Digest digest = new Digest();
        document.childNodes().forEach(child -> child.traverse(digest));
        return digest.hash;
    }

    @Override
    public boolean enter(HtmlNode node) {
        if (node.kind() == HtmlNode.Kind.ELEMENT) {
            HtmlElement element = (HtmlElement) node;
            open++;
            add(START, element.namespace().uri(), element.name());
            for (HtmlAttribute attribute : element.attributes()) {
                add(0, attribute.name(), attribute.value());
            }
        } else if (node.kind() == HtmlNode.Kind.TEXT) {
            text(node.text());
        } else if (node.kind() == HtmlNode.Kind.COMMENT) {
            add(COMMENT, "", node.text());
        }
        return true;
    }

    @Override
    public void leave(HtmlNode node) {
        if (node.kind() == HtmlNode.Kind.ELEMENT) {
            open--;
            hash = Answers.mix(hash, END);
        }
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof Element element) {
            open++;
            add(START, element.tag().namespace(), element.tagName());
            // Asking for the attributes of an element that has none would make jsoup allocate them.
            if (element.attributesSize() > 0) {
                for (Attribute attribute : element.attributes()) {
                    add(0, attribute.getKey(), attribute.getValue());
                }
            }
        } else if (node instanceof TextNode text) {
            text(text.getWholeText());
        } else if (node instanceof DataNode data) {
            text(data.getWholeData());
        } else if (node instanceof Comment comment) {
            add(COMMENT, "", comment.getData());
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element) {
            open--;
            hash = Answers.mix(hash, END);
        }
    }

    private void add(int kind, String first, String second) {
        hash = Answers.mix(Answers.mix(Answers.mix(hash, kind), first.hashCode()), second.hashCode());
    }

    private void text(String text) {
        long mixed = hash;
        boolean withBlanks = open > 2;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            mixed = withBlanks || c > ' ' ? Answers.mix(mixed, c) : mixed;
        }
        hash = mixed;
    }
}
