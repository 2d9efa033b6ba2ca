package dev.lockstep.xml;

import dev.lockstep.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The callbacks of an {@link XmlPushParser}. The node is a view, valid until the callback returns.
 *
 * <p>Every node that has no callback of its own goes to {@link #other}, so overriding only that sees them all.
 *
 * @param <U> the user's own object, which each callback is handed
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public interface XmlHandler<U extends @Nullable Object> {
    default Verdict startElement(XmlNode node, U user) {
        return other(node, user);
    }

    /** Also follows the start of an empty element, {@code <a/>}. */
    default Verdict endElement(XmlNode node, U user) {
        return other(node, user);
    }

    /** Text and CDATA, either of which may come in several calls. */
    default Verdict text(XmlNode node, U user) {
        return other(node, user);
    }

    /** Comments, instructions, the declaration, the DOCTYPE, entities, and the end of the document. */
    default Verdict other(XmlNode node, U user) {
        return Verdict.CONTINUE;
    }
}
