package dev.lockstep.generated;

import java.nio.charset.StandardCharsets;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A slot of {@linkplain EntryView entries} as a read-only map, in their order. It finds a key without making a string of it. */
final class MapView extends AbstractMap<String, Object> {
    /** A key is a polynomial modulo this prime, at a secret point, so that no input can choose keys that collide. */
    private static final long PRIME = (1L << 31) - 1;

    private static final long POINT = ThreadLocalRandom.current().nextLong(1 << 16, PRIME);
    private static final long SPREAD = ThreadLocalRandom.current().nextLong() | 1;

    private final List<Map.Entry<String, Object>> entries;
    private final Set<Map.Entry<String, Object>> entrySet = new Entries();

    /** Open addressing, at most half full. */
    private @Nullable Slots[] table = new Slots[8];

    /** The places that are taken, so that a small map is soon emptied after a large one. */
    private int[] taken = new int[4];

    private int count;
    private byte[] wanted = new byte[32];

    MapView(List<Map.Entry<String, Object>> entries) {
        this.entries = entries;
    }

    void recycle() {
        while (count > 0) {
            table[taken[--count]] = null;
        }
    }

    /** Says whether its key is new. */
    boolean index(Slots entry) {
        if (count == taken.length) {
            grow();
        }
        Slot key = entry.slot(0);
        int place = placeOf(key.reserve(0), key.bytesUsed());
        if (table[place] != null) {
            return false;
        }
        table[place] = entry;
        taken[count++] = place;
        return true;
    }

    private void grow() {
        @Nullable Slots[] old = table;
        table = new Slots[2 * old.length];
        taken = new int[old.length];
        count = 0;
        for (Slots entry : old) {
            if (entry != null) {
                index(entry);
            }
        }
    }

    /** Where the entry with a key is, or would go. */
    private int placeOf(byte[] key, int length) {
        long hash = 1;
        for (int i = 0; i < length; i++) {
            hash = (hash * POINT + (key[i] & 0xff)) % PRIME;
        }
        int mask = table.length - 1;
        int place = (int) ((hash * SPREAD) >>> Long.numberOfLeadingZeros(mask));
        for (Slots entry = table[place]; entry != null; entry = table[place]) {
            Slot other = entry.slot(0);
            if (Arrays.equals(other.reserve(0), 0, other.bytesUsed(), key, 0, length)) {
                break;
            }
            place = (place + 1) & mask;
        }
        return place;
    }

    private @Nullable Slots find(@Nullable Object key) {
        if (!(key instanceof String text)) {
            return null;
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80 || i == wanted.length) {
                return findEncoded(text);
            }
            wanted[i] = (byte) text.charAt(i);
        }
        return table[placeOf(wanted, text.length())];
    }

    private @Nullable Slots findEncoded(String key) {
        byte[] bytes = key.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > wanted.length) {
            wanted = bytes;
        }
        Slots entry = table[placeOf(bytes, bytes.length)];
        // A lone surrogate is encoded as a question mark.
        return entry != null && entry.get(0).equals(key) ? entry : null;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        Slots entry = find(key);
        return entry == null ? null : entry.get(1);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return find(key) != null;
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return entrySet;
    }

    private final class Entries extends AbstractSet<Map.Entry<String, Object>> {
        @Override
        public int size() {
            return entries.size();
        }

        @Override
        public Iterator<Map.Entry<String, Object>> iterator() {
            return entries.iterator();
        }
    }
}
