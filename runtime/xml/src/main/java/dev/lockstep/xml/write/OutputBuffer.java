package dev.lockstep.xml.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/**
 * Buffers characters, and the places between them where an indented line may start. Those breaks can be taken back until
 * they are sent, since an element turns out to be mixed only when its first text comes.
 */
public final class OutputBuffer implements Closeable {
    /** How many characters stay behind while there are breaks among them. */
    private static final int HELD = 1 << 19;

    private final Writer target;
    private char[] buffer = new char[1 << 12];
    private int length;
    private String indent = "";

    // The breaks that are held: where each is in the buffer, and how deep its line is.
    private int[] places = new int[16];
    private int[] depths = new int[16];
    private int breaks;
    private long breaksSent;

    public OutputBuffer(Writer target) {
        this.target = target;
    }

    public void indentWith(String unit) {
        indent = unit;
    }

    public void put(char c) throws IOException {
        if (length == buffer.length) {
            makeRoom();
        }
        buffer[length++] = c;
    }

    public void put(CharSequence text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
    }

    void addBreak(int depth) {
        if (breaks == places.length) {
            places = Arrays.copyOf(places, 2 * breaks);
            depths = Arrays.copyOf(depths, 2 * breaks);
        }
        places[breaks] = length;
        depths[breaks++] = depth;
    }

    long breakCount() {
        return breaksSent + breaks;
    }

    /** Takes back all but the first {@code count} breaks, unless one of them was sent. */
    boolean keepBreaks(long count) {
        if (count < breaksSent) {
            return false;
        }
        breaks = (int) (count - breaksSent);
        return true;
    }

    public void flush() throws IOException {
        send(length);
        target.flush();
    }

    @Override
    public void close() throws IOException {
        target.close();
    }

    private void makeRoom() throws IOException {
        if (breaks == 0) {
            send(length);
        } else if (length < 2 * HELD) {
            buffer = Arrays.copyOf(buffer, 2 * length);
        } else {
            send(length - HELD);
        }
    }

    private void send(int count) throws IOException {
        int from = 0;
        int sent = 0;
        for (; sent < breaks && places[sent] <= count; sent++) {
            target.write(buffer, from, places[sent] - from);
            from = places[sent];
            target.write('\n');
            for (int level = 0; level < depths[sent]; level++) {
                target.write(indent);
            }
        }
        target.write(buffer, from, count - from);
        length -= count;
        System.arraycopy(buffer, count, buffer, 0, length);
        breaks -= sent;
        breaksSent += sent;
        for (int i = 0; i < breaks; i++) {
            places[i] = places[sent + i] - count;
            depths[i] = depths[sent + i];
        }
    }
}
