package dev.lockstep.xml.tools.tree;

import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.produce.Producer;
import dev.lockstep.xml.internal.produce.XmlSink;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.w3c.dom.Node;

/** Gives a tree to the parser as it asks for it, with the positions that the nodes came from. */
public final class TreeProducer implements Producer {
    private final TreePrinter printer;
    private String declaration;
    private Origin last = new Origin.At(1, 1, 0, null);

    public TreeProducer(Node top) {
        this.printer = new TreePrinter(top, "", StandardCharsets.UTF_8);
        this.declaration = TreePrinter.versionOf(top).equals("1.1") ? "<?xml version=\"1.1\"?>" : "";
    }

    @Override
    public boolean produce(XmlSink piece) {
        while (printer.hasNext() && !piece.isFull()) {
            last = Objects.requireNonNullElse(printer.origin(), last);
            String markup = declaration + printer.next();
            declaration = "";
            if (!markup.isEmpty()) {
                piece.from(last);
                piece.markup(markup);
            }
        }
        return printer.hasNext();
    }
}
