package dev.lockstep.html.xml;

import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlRange;

/** Where an event starts and ends in the source. A tag that is not written there has no length. */
final class EventPositions {
    /** One edge of a range. */
    record Place(HtmlRange range, boolean atEnd) {
        int line() {
            return (int) (atEnd ? range.endLine() : range.line());
        }

        int column() {
            return (int) (atEnd ? range.endColumn() : range.column());
        }

        long offset() {
            return atEnd ? range.endOffset() : range.offset();
        }
    }

    private EventPositions() {}

    static Place of(Infoset.Event event, boolean atEnd) {
        boolean closing = event instanceof Infoset.End;
        if (event.node() instanceof HtmlElement element) {
            return (closing ? element.endTag() : element.startTag())
                    .map(tag -> new Place(tag, atEnd))
                    .orElseGet(() -> new Place(element.range(), closing));
        }
        return new Place(event.node().range(), closing || (atEnd && !(event instanceof Infoset.Start)));
    }
}
