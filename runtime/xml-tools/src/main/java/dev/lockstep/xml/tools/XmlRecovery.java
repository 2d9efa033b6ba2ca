package dev.lockstep.xml.tools;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.tools.recover.Recoverer;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Repairs broken documents while they are read, and reports each repair. A well-formed document is left as it is.
 * Immutable: each {@code with} method returns a changed copy.
 */
public final class XmlRecovery {
    private final Consumer<? super XmlRepair> listener;
    private final XmlOptions options;
    private final boolean htmlForUnread;

    private XmlRecovery(Consumer<? super XmlRepair> listener, XmlOptions options, boolean htmlForUnread) {
        this.listener = listener;
        this.options = options;
        this.htmlForUnread = htmlForUnread;
    }

    /** The listener is called on the reading thread, ahead of the parser. What it throws ends the reading. */
    public static XmlRecovery reportingTo(Consumer<? super XmlRepair> listener) {
        return new XmlRecovery(Objects.requireNonNull(listener), XmlOptions.defaults(), false);
    }

    /** Give it the options of the parser, if their limits, resolver or namespaces are not the defaults. */
    public XmlRecovery withOptions(XmlOptions newOptions) {
        return new XmlRecovery(listener, Objects.requireNonNull(newOptions), htmlForUnread);
    }

    /**
     * Whether to replace HTML's entities also where a DTD that was not read may declare them, as in XHTML and RSS 0.91.
     * Such a document is well-formed, so by default they stay, and the parser refuses them or, if asked to, skips them.
     */
    public XmlRecovery withHtmlForUnreadEntities(boolean on) {
        return new XmlRecovery(listener, options, on);
    }

    /** The repaired document, with the positions of the broken one. Nothing is read until a parser opens it. */
    public XmlInput repair(XmlInput broken) {
        RawInput raw = new RawInput(broken);
        if (raw.isProduced()) {
            return broken;
        }
        XmlInput repaired = RawInput.producedBy(() -> Recoverer.open(raw, options, htmlForUnread, listener));
        String systemId = raw.systemId();
        return systemId == null ? repaired : repaired.withSystemId(systemId);
    }
}
