package dev.lockstep.xml.input;

import dev.lockstep.xml.input.Chunks.Outcome;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.produce.Producer;
import dev.lockstep.xml.internal.produce.XmlSink;
import dev.lockstep.xml.syntax.Utf8Builder;
import java.io.IOException;

/** The pieces of a {@link Producer}. It keeps one piece, with that piece's marks. */
final class ProducedFeed extends Feed implements XmlSink {
    private static final int SIZE = 1 << 14;

    private final Producer producer;
    private final Utf8Builder piece = new Utf8Builder();
    private boolean more = true;

    /** The bytes of all earlier pieces. */
    private long passed;

    private OriginMark beforePiece = new OriginMark(-1, new Origin.At(1, 1, 0, null), false);
    private OriginMark newest = beforePiece;

    /** Places are mostly asked for in order, so a search goes on from the last. */
    private OriginMark found = beforePiece;

    ProducedFeed(Producer producer) {
        this.producer = producer;
    }

    @Override
    Outcome load() throws IOException {
        passed += piece.length();
        piece.truncate(0);
        beforePiece = found.lastBefore(passed);
        found = beforePiece;
        while (more && piece.length() == 0) {
            more = producer.produce(this);
        }
        return piece.length() == 0 ? Outcome.ENDED : offer(piece.array(), 0, piece.length());
    }

    OriginMark markBefore(long index) {
        found = (found.index < index ? found : beforePiece).lastBefore(index);
        return found;
    }

    @Override
    public void from(Origin start) {
        add(start, false);
    }

    @Override
    public void until(Origin end) {
        add(end, true);
    }

    private void add(Origin origin, boolean ending) {
        OriginMark mark = new OriginMark(passed + piece.length(), origin, ending);
        newest.next = mark;
        newest = mark;
    }

    @Override
    public XmlSink markup(String xml) {
        for (int at = 0, c; at < xml.length(); at += Character.charCount(c)) {
            c = xml.codePointAt(at);
            piece.append(c);
        }
        return this;
    }

    @Override
    public XmlSink text(String text) {
        return escaped(text, false);
    }

    @Override
    public XmlSink value(String value) {
        return escaped(value, true);
    }

    private XmlSink escaped(String text, boolean quoted) {
        for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
            c = text.codePointAt(at);
            boolean blank = c == '\n' || c == '\t';
            if (c == '&' || c == '<' || (c < ' ' && (quoted || !blank)) || c == (quoted ? '"' : '>')) {
                markup("&#" + c + ";");
            } else {
                piece.append(c);
            }
        }
        return this;
    }

    @Override
    public boolean isFull() {
        return piece.length() >= SIZE;
    }
}
