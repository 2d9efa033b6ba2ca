package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlTag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The list of active formatting elements, in which nothing is searched for. Markers are not entries: each entry knows how
 * many come before it, and those of one tag are chained.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals serve as indexes in memory, and are never stored.
final class ActiveFormatting {
    /** The Noah's Ark clause: how many equal elements the list holds after a marker. */
    private static final int ARK = 3;

    private final @Nullable Entry[] lastOfTag = new Entry[TagNames.KNOWN_SLOTS];
    private final Map<String, List<Entry>> families = new HashMap<>();
    private @Nullable Entry last;
    private int markers;

    static final class Entry {
        private StackEntry open;
        private final int markers;
        private @Nullable Entry previous;
        private @Nullable Entry next;
        private @Nullable Entry previousOfTag;
        private @Nullable Entry nextOfTag;

        /** The entries equal to this one, oldest first. Worked out only once a tag has enough entries for it to matter. */
        private @Nullable List<Entry> family;

        private Entry(StackEntry open, int markers) {
            this.open = open;
            this.markers = markers;
        }

        StackEntry open() {
            return open;
        }
    }

    void push(StackEntry open) {
        Entry entry = new Entry(open, markers);
        open.formatting = entry;
        link(entry, last);
        Entry namesake = lastOfTag[open.type.slot()];
        lastOfTag[open.type.slot()] = entry;
        if (namesake != null) {
            entry.previousOfTag = namesake;
            namesake.nextOfTag = entry;
            if (isCrowded(entry)) {
                joinFamily(entry);
            }
        }
    }

    void pushMarker() {
        markers++;
    }

    void clearToMarker() {
        while (last != null && last.markers == markers) {
            remove(last);
        }
        markers = Math.max(0, markers - 1);
    }

    /** The last entry of this tag after the last marker. */
    @Nullable
    Entry find(HtmlTag tag) {
        Entry entry = lastOfTag[tag.ordinal()];
        return entry != null && entry.markers == markers ? entry : null;
    }

    void remove(Entry entry) {
        unlink(entry);
        entry.open.formatting = null;
        if (entry.previousOfTag != null) {
            entry.previousOfTag.nextOfTag = entry.nextOfTag;
        }
        if (entry.nextOfTag == null) {
            lastOfTag[entry.open.type.slot()] = entry.previousOfTag;
        } else {
            entry.nextOfTag.previousOfTag = entry.previousOfTag;
        }
        if (entry.family != null) {
            entry.family.remove(entry);
        }
    }

    /** Moves the last entry of some tag further on, which leaves it the last. */
    void moveAfter(Entry entry, Entry bookmark) {
        unlink(entry);
        link(entry, bookmark);
    }

    /** "Reconstruct the active formatting elements." */
    void reopen(Inserter inserter) {
        if (last != null && isClosed(last)) {
            reopenFrom(last, inserter);
        }
    }

    private void reopenFrom(Entry closed, Inserter inserter) {
        Entry first = closed;
        while (first.previous != null && isClosed(first.previous)) {
            first = first.previous;
        }
        for (Entry entry = first; entry != null; entry = entry.next) {
            entry.open.formatting = null;
            entry.open = inserter.openCopy(entry.open.element);
            entry.open.formatting = entry;
        }
    }

    private boolean isClosed(Entry entry) {
        return !entry.open.isOpen() && entry.markers == markers;
    }

    private boolean isCrowded(Entry entry) {
        Entry earlier = entry;
        for (int i = 0; i < ARK; i++) {
            earlier = earlier.previousOfTag;
            if (earlier == null || earlier.markers != markers) {
                return false;
            }
        }
        return true;
    }

    /** Also enters the few before it that came while the tag was not crowded. */
    private void joinFamily(Entry newest) {
        Entry first = newest;
        while (first.previousOfTag != null
                && first.previousOfTag.family == null
                && first.previousOfTag.markers == markers) {
            first = first.previousOfTag;
        }
        for (Entry entry = first; entry != null; entry = entry.nextOfTag) {
            List<Entry> family =
                    families.computeIfAbsent(signature(entry.open.element), key -> new ArrayList<>(ARK + 1));
            entry.family = family;
            family.add(entry);
            if (family.size() > ARK) {
                remove(family.get(0));
            }
        }
    }

    /** No name or value can hold U+0000. */
    private String signature(Element element) {
        Attribute[] sorted = element.attributes.clone();
        Arrays.sort(sorted, Comparator.comparing(Attribute::name));
        StringBuilder signature = new StringBuilder().append(markers).append(element.name());
        for (Attribute attribute : sorted) {
            signature.append('\0').append(attribute.name()).append('\0').append(attribute.value());
        }
        return signature.toString();
    }

    private void link(Entry entry, @Nullable Entry after) {
        entry.previous = after;
        entry.next = after == null ? null : after.next;
        if (after != null) {
            after.next = entry;
        }
        if (entry.next == null) {
            last = entry;
        } else {
            entry.next.previous = entry;
        }
    }

    private void unlink(Entry entry) {
        if (entry.previous != null) {
            entry.previous.next = entry.next;
        }
        if (entry.next == null) {
            last = entry.previous;
        } else {
            entry.next.previous = entry.previous;
        }
    }
}
