package dev.lockstep.xml.engine;

import dev.lockstep.Status;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.dtd.Entity;
import dev.lockstep.xml.input.ArrayChunks;
import dev.lockstep.xml.input.Chunks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The document, or one entity that is being read: its current chunk, its tokens, and positions in it.
 *
 * <p>An <em>index</em> counts bytes of UTF-8 from the start of the entity. Tokens count from the start of the chunk's array.
 */
final class EntityInput {
    static final byte[] NOTHING = {};

    /** How far a batch is drawn out to reach the end of a tag. */
    private static final int SEARCH = 256;

    final Tape tape = new Tape(this);

    /** For the text of an internal entity. */
    final ArrayChunks replacement = new ArrayChunks();

    Chunks source = replacement;

    /** Null for the document. */
    @Nullable
    Entity entity;

    /** The elements open when it began, none of which it may close. */
    int baseDepth;

    byte[] bytes = NOTHING;
    int chunkEnd;

    /** Where in the array the last token that was taken ends. It may lie before the chunk. */
    long cursor;

    /** The first byte in the array that has been neither tokenized nor recalled. */
    int fed;

    Status status = Status.NEED_MORE;
    boolean ended;

    /** The index of {@code bytes[0]}. */
    private long origin;

    /** Where a chunk is kept while a push parser is paused. */
    private byte[] kept = NOTHING;

    /** The least that the next batch takes, and the index at which the last one ended. */
    private int batch;

    private long batchEnd;
    private boolean rests;
    private final EntityPosition chunkStart = new EntityPosition();
    private final EntityPosition latest = new EntityPosition();

    /** Where {@link #latest} last went back to. That is the start of an open element, and the next one lies further on. */
    private final EntityPosition revisited = new EntityPosition();

    /** The last three bytes of earlier chunks, the latest lowest. */
    private int history;

    void open(Chunks newSource, @Nullable Entity newEntity, int depth) {
        source = newSource;
        entity = newEntity;
        baseDepth = depth;
        bytes = NOTHING;
        chunkEnd = 0;
        fed = 0;
        cursor = 0;
        origin = 0;
        history = 0;
        batch = 0;
        batchEnd = 0;
        rests = true;
        ended = false;
        status = Status.NEED_MORE;
        chunkStart.toStart();
        latest.toStart();
        revisited.toStart();
        tape.reset();
    }

    /** Lets go of everything read. The document keeps its source, which still knows its name and encoding. */
    void forget() {
        replacement.reset(NOTHING);
        open(entity == null ? source : replacement, null, 0);
    }

    /** Goes on with a copy of the current chunk. */
    void detach() {
        int from = (int) (chunkStart.index - origin);
        if (kept.length < chunkEnd - from) {
            kept = new byte[Math.max(chunkEnd - from, 2 * kept.length)];
        }
        System.arraycopy(bytes, from, kept, 0, chunkEnd - from);
        bytes = kept;
        chunkEnd -= from;
        fed -= from;
        cursor -= from;
        origin += from;
        tape.moveDown(from);
    }

    /** The index at which the last token ends. */
    long index() {
        return origin + cursor;
    }

    /** Takes the next token, which ends at this place in the array, off the tape. */
    void pass(int end) {
        tape.next++;
        cursor = end;
    }

    /** Moves on over bytes that were recalled, which the tokenizer will not see. */
    void skipTo(int end) {
        fed = end;
        cursor = end;
    }

    /** Whether all that the tokenizer was fed has been taken as tokens, and it is not inside a character. */
    boolean restsBetweenTokens() {
        return !tape.hasNext() && rests;
    }

    long indexOf(int inArray) {
        return origin + inArray;
    }

    /** Whether an index lies in a chunk that has been left. */
    boolean isBehind(long index) {
        return index < chunkStart.index;
    }

    /**
     * Puts the next batch of the chunk on the tape, if any is left. Batches end where recall may go on, and grow for as long
     * as it takes less than they do.
     */
    boolean tokenize() {
        if (fed == chunkEnd) {
            return false;
        }
        batch = indexOf(fed) - batchEnd > batch ? batch / 4 : Math.min(2 * batch + 4, Tape.MAX_BATCH - SEARCH);
        int least = fed + Math.min(batch, chunkEnd - fed - 1);
        int end = chunkEnd - fed < 2 * RecallingCursor.MARGIN
                ? chunkEnd
                : PlainScan.pastTag(bytes, least, least + Math.min(SEARCH, chunkEnd - least));
        status = tape.feed(bytes, fed, end - fed);
        rests = status == Status.NEED_MORE && tape.endsAt(end) && bytes[end - 1] > 0;
        fed = end;
        batchEnd = indexOf(end);
        return true;
    }

    void tokenizeEnd() {
        ended = true;
        rests = false;
        status = tape.end(chunkEnd);
    }

    /** Counts the rest of the chunk's lines and lets go of it. No position before its end can be asked for afterwards. */
    void leaveChunk() {
        long end = indexOf(chunkEnd);
        history = before(end, 3) << 16 | before(end, 2) << 8 | before(end, 1);
        locate(end, chunkStart);
        chunkStart.offset += source.surplus();
        latest.offset = chunkStart.offset;
        revisited.copy(chunkStart);
        moveTo(NOTHING, 0, 0);
    }

    Chunks.Outcome nextChunk() throws IOException {
        Chunks.Outcome outcome = source.next();
        if (outcome == Chunks.Outcome.CHUNK) {
            moveTo(source.array(), source.from(), source.to());
        }
        return outcome;
    }

    private void moveTo(byte[] array, int from, int to) {
        cursor += from - chunkEnd;
        origin = chunkStart.index - from;
        bytes = array;
        fed = from;
        chunkEnd = to;
    }

    /** Works out a position in the current chunk, or at either edge of it. */
    void locate(long index, EntityPosition into) {
        if (index < latest.index) {
            if (index < revisited.index) {
                revisited.copy(chunkStart);
            }
            advance(revisited, index);
            latest.copy(revisited);
        }
        advance(latest, index);
        into.copy(latest);
        into.mark = source.markBefore(index);
    }

    private void advance(EntityPosition spot, long index) {
        LineCounter.advance(spot, bytes, (int) (spot.index - origin), (int) (index - origin), source);
    }

    /** One of the three bytes before an index, or 0 before the first. */
    int before(long index, int distance) {
        long behind = chunkStart.index - (index - distance);
        return behind <= 0
                ? bytes[(int) (index - distance - origin)] & 0xff
                : history >> (8 * ((int) behind - 1)) & 0xff;
    }

    /** The name of the source that a position is in, given the name that its mark has, if any. */
    @Nullable
    String systemId(@Nullable String marked) {
        return marked == null ? source.systemId() : marked;
    }

    XmlException error(String reason, EntityPosition at) {
        return new XmlException(reason, systemId(at.systemId), at.line, at.column, source.markLength() + at.offset);
    }
}
