package dev.lockstep.html.tree;

import dev.lockstep.html.encoding.Wtf8;
import dev.lockstep.html.token.AsciiText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Text. Most is just as the source has it, and then has no bytes of its own. */
final class Text extends Node {
    private byte @Nullable [] own;
    private int length;

    /** Threads may race to fill this, which is harmless. */
    private @Nullable String string;

    Text(PageText source, int start, int end) {
        super(source, start, end);
        this.length = end - start;
    }

    Text(PageText source, int start, int end, byte[] own) {
        super(source, start, end);
        this.own = own;
        this.length = own.length;
    }

    /** Takes in the text that would be its next sibling. */
    void append(Text more) {
        if (own != null || more.own != null || more.start != end) {
            if (own == null || own.length - length < more.length) {
                byte[] larger = new byte[Math.max(length + more.length, 2 * length)];
                System.arraycopy(bytes(), from(), larger, 0, length);
                own = larger;
            }
            System.arraycopy(more.bytes(), more.from(), own, length, more.length);
        }
        length += more.length;
        end = Math.max(end, more.end);
        if (more.has(Flag.CDATA)) {
            set(Flag.CDATA);
        }
        if (more.has(Flag.FOSTER_PARENTED)) {
            set(Flag.FOSTER_PARENTED);
        }
    }

    Text copy() {
        return own == null ? new Text(source, start, end) : new Text(source, start, end, Arrays.copyOf(own, length));
    }

    private byte[] bytes() {
        return own == null ? source.bytes : own;
    }

    private int from() {
        return own == null ? start : 0;
    }

    @Override
    public Kind kind() {
        return Kind.TEXT;
    }

    @Override
    public String text() {
        String made = string;
        if (made == null) {
            made = Wtf8.decode(bytes(), from(), from() + length);
            string = made;
        }
        return made;
    }

    @Override
    public boolean isWhitespace() {
        return AsciiText.skipSpace(bytes(), from(), from() + length) == from() + length;
    }
}
