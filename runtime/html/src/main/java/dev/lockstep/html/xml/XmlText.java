package dev.lockstep.html.xml;

import dev.lockstep.html.HtmlNode;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.produce.Producer;
import dev.lockstep.xml.internal.produce.XmlSink;

/** Writes a tree for Lockstep's XML parser, as it asks. No other class needs that module at run time. */
public final class XmlText implements Producer {
    private record Edge(Infoset.Event event, boolean atEnd) implements Origin {
        @Override
        public long line() {
            return EventPositions.of(event, atEnd).line();
        }

        @Override
        public long column() {
            return EventPositions.of(event, atEnd).column();
        }

        @Override
        public long offset() {
            return EventPositions.of(event, atEnd).offset();
        }
    }

    private final Infoset infoset;

    private XmlText(Infoset infoset) {
        this.infoset = infoset;
    }

    public static XmlInput of(HtmlNode root, boolean namespaces) {
        return RawInput.producedBy(() -> new XmlText(new Infoset(root, namespaces)));
    }

    @Override
    public boolean produce(XmlSink piece) {
        while (!piece.isFull()) {
            Infoset.Event event = infoset.next();
            if (event == null) {
                return false;
            }
            piece.from(new Edge(event, false));
            write(event, piece);
            piece.until(new Edge(event, true));
        }
        return true;
    }

    private static void write(Infoset.Event event, XmlSink piece) {
        if (event instanceof Infoset.Start start) {
            piece.markup("<").markup(start.name());
            start.declarations().forEach(declared -> attribute(declared.attributeName(), declared.uri(), piece));
            start.attributes().forEach(attribute -> attribute(attribute.name(), attribute.value(), piece));
            piece.markup(">");
        } else if (event instanceof Infoset.End end) {
            piece.markup("</").markup(end.start().name()).markup(">");
        } else if (event instanceof Infoset.Text text) {
            piece.text(text.text());
        } else if (event instanceof Infoset.Comment comment) {
            piece.markup("<!--").markup(comment.text()).markup("-->");
        } else if (event instanceof Infoset.Instruction instruction) {
            piece.markup("<?" + instruction.target() + " " + instruction.data() + "?>");
        }
    }

    private static void attribute(String name, String value, XmlSink piece) {
        piece.markup(" ").markup(name).markup("=\"").value(value).markup("\"");
    }
}
