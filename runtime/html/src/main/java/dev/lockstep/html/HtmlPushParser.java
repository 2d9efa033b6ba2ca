package dev.lockstep.html;

import dev.lockstep.html.encoding.PageInput;
import dev.lockstep.html.tree.TreeParse;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds one tree from chunks of any size; {@link HtmlParser#push} makes it. Where the chunks are cut never changes the
 * tree, its positions or its errors. It keeps no reference to a chunk, and is for one thread at a time.
 */
public final class HtmlPushParser {
    private @Nullable TreeParse parse;

    HtmlPushParser(TreeParse parse) {
        this.parse = parse;
    }

    public void feed(byte[] bytes) {
        feed(bytes, 0, bytes.length);
    }

    /** Takes a chunk, whose array may then be reused. */
    public void feed(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        TreeParse going = take();
        going.decoder().feed(bytes, offset, offset + length);
        parse = going;
    }

    /** Takes the bytes that remain, and moves the position to the limit. */
    public void feed(ByteBuffer buffer) {
        Objects.requireNonNull(buffer);
        TreeParse going = take();
        PageInput.feed(buffer, going.decoder());
        parse = going;
    }

    /** Says that the input is over. */
    public HtmlDocument end() {
        TreeParse going = take();
        going.decoder().end();
        return going.finish();
    }

    /** A step that throws does not put the parse back. */
    private TreeParse take() {
        TreeParse going = parse;
        if (going == null) {
            throw new IllegalStateException("This parse has ended or has met a limit. Start another with push().");
        }
        parse = null;
        return going;
    }
}
