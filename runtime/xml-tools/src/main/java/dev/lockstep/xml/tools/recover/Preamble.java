package dev.lockstep.xml.tools.recover;

import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds an XML declaration behind what a server printed before it, which is often a warning in HTML. */
final class Preamble {
    private static final Pattern TAG = Pattern.compile("<(/?)([^\\s<>/]++)[^<>]*+>");

    private Preamble() {}

    /** The index of the document's own declaration in its first characters, or -1. It is never one in a well-formed text. */
    static int declarationAt(String head) {
        Matcher tag = TAG.matcher(head);
        int depth = 0;
        boolean element = false;
        boolean text = false;
        for (int at = 0; at < head.length(); at++) {
            if (isDeclaration(head, at)) {
                // Within an element it is a quoted document's, and after nothing but one it is the next document's.
                return depth <= 0 && (text || !element) ? at : -1;
            } else if (head.startsWith("<!--", at) || head.startsWith("<?", at)) {
                String end = head.charAt(at + 1) == '?' ? "?>" : "-->";
                int found = head.indexOf(end, at + (end.equals("?>") ? 2 : 4));
                if (found < 0) {
                    return -1;
                }
                at = found + end.length() - 1;
            } else if (head.startsWith("<!", at)) {
                return -1;
            } else if (head.charAt(at) == '<' && tag.region(at, head.length()).lookingAt()) {
                at = tag.end() - 1;
                if (!TagBalancer.isVoidInHtml(tag.group(2))) {
                    element = true;
                    depth += head.charAt(at - 1) == '/' ? 0 : tag.group(1).isEmpty() ? 1 : -1;
                }
            } else {
                text |= depth <= 0 && !XmlRules.isBlank(head.charAt(at));
            }
        }
        return -1;
    }

    private static boolean isDeclaration(String head, int at) {
        return head.regionMatches(true, at, "<?xml", 0, 5)
                && at + 5 < head.length()
                && XmlRules.isBlank(head.charAt(at + 5));
    }
}
