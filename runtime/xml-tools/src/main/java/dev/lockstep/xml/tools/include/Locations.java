package dev.lockstep.xml.tools.include;

import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import org.jspecify.annotations.Nullable;

/** Compares URIs, and writes one relative to another. */
final class Locations {
    private Locations() {}

    /** The same for all spellings that differ only in dot segments, or as {@code file:/a} does from {@code file:///a}. */
    static String canonical(String uri) {
        return new XmlResolver.Request("", null, uri, null).uri().replaceFirst("^file:///", "file:/");
    }

    /** A reference that leads from the base to the target. It is relative if it can be, so that the result can be moved. */
    static String reference(@Nullable String base, String target) {
        if (base == null) {
            return target;
        }
        String from = canonical(base);
        String to = canonical(target);
        int shared = 0;
        for (int at = 0; at < Math.min(from.length(), to.length()) && from.charAt(at) == to.charAt(at); at++) {
            shared = from.charAt(at) == '/' ? at + 1 : shared;
        }
        int up = (int) from.substring(shared).chars().filter(c -> c == '/').count();
        String relative = "../".repeat(up) + to.substring(shared);
        return canonical(XmlRules.resolve(from, relative)).equals(to) ? relative : target;
    }
}
