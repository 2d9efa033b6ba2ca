package dev.lockstep.xml.input;

import dev.lockstep.xml.input.Chunks.Outcome;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Unpacks gzip (RFC 1952), of any number of members. The JDK's stream cannot be pushed to, and passes over a damaged later
 * member in silence.
 */
final class GzipFeed extends Feed {
    private static final int HEADER_CHECKSUM = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;
    private static final int RESERVED = 0xe0;

    /** The parts of a member, in order. A part with a flag is there only if the header says so. */
    private enum Part {
        HEADER(0),
        EXTRA_LENGTH(EXTRA),
        EXTRA_FIELD(EXTRA),
        FILE_NAME(NAME),
        FILE_COMMENT(COMMENT),
        CHECKSUM(HEADER_CHECKSUM),
        DATA(0),
        TRAILER(0);

        final int flag;

        Part(int flag) {
            this.flag = flag;
        }
    }

    private static final List<Part> PARTS = List.of(Part.values());

    private final byte[] packed = new byte[1 << 13];
    private final byte[] unpacked = new byte[1 << 15];
    private final CRC32 checksum = new CRC32();
    private final Inflater inflater = new Inflater(true);
    private Feed source;
    private int at;
    private int end;
    private Part part = Part.HEADER;
    private int flags;

    /** How many bytes of the part have been read, and the number that the first eight make. */
    private long count;

    private long value;
    private long extraLength;

    GzipFeed(Feed source) {
        this.source = source;
    }

    static boolean isMagic(int first, int second) {
        return first == 0x1f && second == 0x8b;
    }

    GzipFeed open(Feed newSource) {
        clear();
        source = newSource;
        at = 0;
        end = 0;
        begin(Part.HEADER);
        return this;
    }

    @Override
    Outcome load() throws IOException {
        while (true) {
            if (part == Part.DATA) {
                int length = inflate();
                if (length > 0) {
                    return offer(unpacked, 0, length);
                }
            }
            if (at == end) {
                int read = source.read(packed, 0, packed.length);
                if (read == ENDED && (part != Part.HEADER || count > 0)) {
                    throw damaged("it is cut short");
                } else if (read < 0) {
                    return outcomeOf(read);
                }
                at = 0;
                end = read;
            } else if (part != Part.DATA) {
                frame(packed[at++] & 0xff);
            }
        }
    }

    private int inflate() {
        long before = inflater.getBytesWritten();
        inflater.setInput(packed, at, end - at);
        try {
            int length = inflater.inflate(unpacked);
            at = end - inflater.getRemaining();
            checksum.update(unpacked, 0, length);
            if (inflater.finished()) {
                begin(Part.TRAILER);
            }
            return length;
        } catch (DataFormatException broken) {
            // What came before the damage goes out first. The inflater fails again at the next call.
            int length = (int) (inflater.getBytesWritten() - before);
            if (length == 0) {
                throw damaged(String.valueOf(broken.getMessage()));
            }
            return length;
        }
    }

    /** Takes a byte of what surrounds the compressed data. */
    private void frame(int b) {
        if (part == Part.HEADER && count == 0 && b == 0) {
            return; // Padding after a member, which gzip allows too.
        }
        value |= count < Long.BYTES ? (long) b << (8 * count) : 0;
        count++;
        boolean complete =
                switch (part) {
                    case HEADER -> header(b);
                    case EXTRA_LENGTH, CHECKSUM -> count == 2;
                    case EXTRA_FIELD -> count == extraLength;
                    case FILE_NAME, FILE_COMMENT -> b == 0;
                    case DATA, TRAILER -> count == 8;
                };
        if (complete) {
            nextPart();
        }
    }

    private boolean header(int b) {
        if ((count == 1 && b != 0x1f) || (count == 2 && b != 0x8b)) {
            throw damaged("something else follows its end");
        } else if ((count == 3 && b != 8) || (count == 4 && (b & RESERVED) != 0)) {
            throw damaged("its header is not valid");
        } else if (count == 4) {
            flags = b;
        }
        return count == 10;
    }

    private void nextPart() {
        if (part == Part.TRAILER && value != (inflater.getBytesWritten() << 32 | checksum.getValue())) {
            throw damaged("its checksum or length is wrong");
        } else if (part == Part.EXTRA_LENGTH) {
            extraLength = value;
        }
        Part next = part;
        do {
            next = PARTS.get((PARTS.indexOf(next) + 1) % PARTS.size());
        } while ((flags & next.flag) != next.flag || (next == Part.EXTRA_FIELD && extraLength == 0));
        begin(next);
    }

    private void begin(Part next) {
        part = next;
        count = 0;
        value = 0;
        if (next == Part.DATA) {
            inflater.reset();
            checksum.reset();
        }
    }

    private static MalformedException damaged(String how) {
        return new MalformedException("the gzip data is damaged: " + how);
    }
}
