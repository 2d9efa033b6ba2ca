package dev.lockstep.html.stream;

import dev.lockstep.ByteSlice;
import dev.lockstep.html.HtmlToken;
import dev.lockstep.html.encoding.OffsetMap;
import dev.lockstep.html.encoding.Wtf8;
import dev.lockstep.html.token.DoctypeToken;
import dev.lockstep.html.token.TagToken;
import dev.lockstep.html.token.TokenText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one token object of a stream. Each field means something only for the kinds that have it. */
final class TokenView implements HtmlToken {
    private final SourceWindow window;
    private final OffsetMap offsets;

    Kind kind = Kind.TEXT;
    long start;
    long end;

    @Nullable
    TagToken tag;

    @Nullable
    DoctypeToken doctype;

    @Nullable
    TokenText target;

    byte[] data = {};
    int from;
    int to;

    TokenView(SourceWindow window, OffsetMap offsets) {
        this.window = window;
        this.offsets = offsets;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String name() {
        return switch (kind) {
            case START_TAG, END_TAG -> tag().name().toString();
            case DOCTYPE -> Objects.requireNonNullElse(doctype().name(), "");
            case PROCESSING_INSTRUCTION -> String.valueOf(target);
            case TEXT, COMMENT -> "";
        };
    }

    @Override
    public boolean isStartTag(String name) {
        return kind == Kind.START_TAG && tag().name().is(name);
    }

    @Override
    public boolean isEndTag(String name) {
        return kind == Kind.END_TAG && tag().name().is(name);
    }

    @Override
    public String text() {
        return isTag() || kind == Kind.DOCTYPE ? "" : Wtf8.decode(data, from, to);
    }

    @Override
    public boolean isSelfClosing() {
        return isTag() && tag().isSelfClosing();
    }

    @Override
    public int attributeCount() {
        return kind == Kind.START_TAG ? tag().attributeCount() : 0;
    }

    @Override
    public String attributeName(int index) {
        return attributeAt(index).name().toString();
    }

    @Override
    public String attributeValue(int index) {
        return attributeAt(index).value().toString();
    }

    @Override
    public @Nullable String attribute(String name) {
        ByteSlice candidate = new ByteSlice();
        for (int i = 0; i < attributeCount(); i++) {
            TokenText chars = attributeAt(i).name();
            if (candidate.wrap(chars.array(), chars.from(), chars.length()).contentEqualsIgnoreCase(name)) {
                return attributeValue(i);
            }
        }
        return null;
    }

    @Override
    public @Nullable String publicId() {
        return kind == Kind.DOCTYPE ? doctype().publicId() : null;
    }

    @Override
    public @Nullable String systemId() {
        return kind == Kind.DOCTYPE ? doctype().systemId() : null;
    }

    @Override
    public boolean forcesQuirks() {
        return kind == Kind.DOCTYPE && doctype().forceQuirks();
    }

    @Override
    public String originalText() {
        return window.text(start, end);
    }

    @Override
    public long offset() {
        return offsets.sourceOffset(start);
    }

    @Override
    public long endOffset() {
        return offsets.sourceOffset(end);
    }

    @Override
    public long line() {
        return window.ofToken(start).line;
    }

    @Override
    public long column() {
        return window.ofToken(start).column;
    }

    @Override
    public String toString() {
        return kind + " " + originalText();
    }

    private TagToken.Attribute attributeAt(int index) {
        Objects.checkIndex(index, attributeCount());
        return tag().attribute(index);
    }

    private boolean isTag() {
        return kind == Kind.START_TAG || kind == Kind.END_TAG;
    }

    private TagToken tag() {
        return Objects.requireNonNull(tag);
    }

    private DoctypeToken doctype() {
        return Objects.requireNonNull(doctype);
    }
}
