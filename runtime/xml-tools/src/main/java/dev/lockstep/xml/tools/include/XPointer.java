package dev.lockstep.xml.tools.include;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One way to find an element: from the one with an ID, or else from the document, down by the numbers of children. */
record XPointer(@Nullable String id, List<Long> steps) {
    private static final Pattern STEP = Pattern.compile("[1-9][0-9]{0,17}");

    /**
     * The parts of an XPointer, in the order to try them. Those that cannot be used are passed over, as the framework asks.
     *
     * @throws IOException if it is malformed or has no usable part, which XInclude counts as a resource error
     */
    static List<XPointer> parse(String xpointer) throws IOException {
        if (isId(xpointer)) {
            return List.of(new XPointer(xpointer, List.of()));
        }
        List<XPointer> parts = new ArrayList<>();
        String fault = "is not supported; give an ID, or element() as in element(/1/2) or element(id/2)";
        for (int at = 0; at < xpointer.length(); ) {
            int open = xpointer.indexOf('(', at);
            String scheme = open < 0 ? "" : xpointer.substring(at, open).strip();
            int close = XmlRules.isName(scheme) ? closing(xpointer, open) : -1;
            if (close < 0) {
                throw new IOException("the xpointer '" + xpointer + "' is neither an ID nor of the form scheme(...)");
            } else if (scheme.equals("element")) {
                element(xpointer.substring(open + 1, close)).ifPresent(parts::add);
                fault = "is malformed; element() takes an ID, numbers from 1 as in /1/2, or both";
            }
            at = close + 1;
        }
        if (parts.isEmpty()) {
            throw new IOException("the xpointer '" + xpointer + "' " + fault);
        }
        return parts;
    }

    private static boolean isId(String text) {
        return XmlRules.isName(text) && !text.contains(":");
    }

    private static int closing(String xpointer, int open) {
        int depth = 0;
        for (int at = open; at < xpointer.length(); at += xpointer.charAt(at) == '^' ? 2 : 1) {
            char c = xpointer.charAt(at);
            if (c == '(') {
                depth++;
            } else if (c == ')' && --depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private static Optional<XPointer> element(String data) {
        List<String> parts = List.of(data.split("/", -1));
        String id = parts.get(0);
        List<String> steps = parts.subList(1, parts.size());
        if (!(id.isEmpty() ? !steps.isEmpty() : isId(id)) || !steps.stream().allMatch(STEP.asMatchPredicate())) {
            return Optional.empty();
        }
        return Optional.of(new XPointer(
                id.isEmpty() ? null : id, steps.stream().map(Long::valueOf).toList()));
    }

    /** Moves a document that has just been opened to the element's start tag, and says whether there is one as written. */
    boolean seek(OpenDocument document) throws IOException {
        Search search = new Search(this);
        for (XmlNode.Kind kind = document.pass(); kind != XmlNode.Kind.END_DOCUMENT; kind = document.pass()) {
            if (kind == XmlNode.Kind.START_ELEMENT && search.start(document.reader)) {
                return true;
            } else if (kind == XmlNode.Kind.END_ELEMENT) {
                search.end();
            }
        }
        return false;
    }
}
