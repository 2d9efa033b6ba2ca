package dev.lockstep.xml.tools;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.tools.recover.Recoverer;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Repairs broken documents while they are read, and reports each repair. A well-formed document is left as it is.
 * Immutable: each {@code with} method returns a changed copy.
 */
public final class XmlRecovery {
    /** A stream may never end, and its reader must not wait for ever. */
    private static final long STREAM_LOOK_AHEAD = 1 << 24;

    private final Consumer<? super XmlRepair> listener;
    private final XmlOptions options;
    private final boolean htmlForUnread;
    private final OptionalLong lookAhead;

    private XmlRecovery(
            Consumer<? super XmlRepair> listener, XmlOptions options, boolean htmlForUnread, OptionalLong lookAhead) {
        this.listener = listener;
        this.options = options;
        this.htmlForUnread = htmlForUnread;
        this.lookAhead = lookAhead;
    }

    /** The listener is called on the reading thread, ahead of the parser. What it throws ends the reading. */
    public static XmlRecovery reportingTo(Consumer<? super XmlRepair> listener) {
        return new XmlRecovery(Objects.requireNonNull(listener), XmlOptions.defaults(), false, OptionalLong.empty());
    }

    /** Give it the options of the parser, if their limits, resolver or namespaces are not the defaults. */
    public XmlRecovery withOptions(XmlOptions newOptions) {
        return new XmlRecovery(listener, Objects.requireNonNull(newOptions), htmlForUnread, lookAhead);
    }

    /**
     * Whether to replace HTML's entities also where a DTD that was not read may declare them, as in XHTML and RSS 0.91.
     * Such a document is well-formed, so by default they stay, and the parser refuses them or, if asked to, skips them.
     */
    public XmlRecovery withHtmlForUnreadEntities(boolean on) {
        return new XmlRecovery(listener, options, on, lookAhead);
    }

    /**
     * How far to read, in the source's offsets, to learn whether an element lacks its end tag. By default that is to the
     * end, but only 16 MiB in a stream or a reader. What waits beyond a few megabytes is kept in a temporary file.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public XmlRecovery withLookAhead(long distance) {
        if (distance < 0) {
            throw new IllegalArgumentException("The distance is negative: " + distance);
        }
        return new XmlRecovery(listener, options, htmlForUnread, OptionalLong.of(distance));
    }

    /** The repaired document, with the positions of the broken one. Nothing is read until a parser opens it. */
    public XmlInput repair(XmlInput broken) {
        RawInput raw = new RawInput(broken);
        if (raw.isProduced()) {
            return broken;
        }
        long distance = lookAhead.orElse(raw.given() == null ? Long.MAX_VALUE : STREAM_LOOK_AHEAD);
        XmlInput repaired = RawInput.producedBy(() -> Recoverer.open(raw, options, htmlForUnread, distance, listener));
        String systemId = raw.systemId();
        return systemId == null ? repaired : repaired.withSystemId(systemId);
    }
}
