package dev.lockstep.compiler.internal.codec.lower;

import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.message.Trailer;
import java.util.HashMap;
import java.util.Map;

/** The routines that read structs. One struct has a routine for each way in which it is met. */
final class Readers {
    /** To go through so few bytes again for each that comes costs less than the code of a skim. */
    private static final int SHORT = 32;

    enum Mode {
        READ,
        /** Stores nothing, and passes over whatever has a known size. */
        SKIM,
        /** Stores nothing. It finds the first fault in a row of fields that is known to be cut off. */
        EXPLAIN
    }

    record Key(Mode mode, int struct, Phase phase, boolean isBlock, Trailer trailer) {
        Key(Mode mode, int struct, Phase phase, boolean isBlock) {
            this(mode, struct, phase, isBlock, Trailer.NONE);
        }
    }

    private final CodecBuilder codec;
    private final Map<Key, Integer> memoEntries = new HashMap<>();
    private boolean needsSkim;

    Readers(CodecBuilder codec) {
        this.codec = codec;
    }

    String routine(Key key) {
        Phase exit = codec.alignment().after(key.struct(), key.phase());
        String name = key.mode() + "_" + codec.layout().body(key.struct()).name();
        return codec.routine(key, name, Routine.Side.READER, Cursor.resultFor(exit), code -> {
            StructReader reader = new StructReader(this, codec, code, key);
            reader.lower(exit);
            memoEntries.put(key, reader.memos().entries());
        });
    }

    /** Hears of something in the open that takes up to so many bytes, and asks for them one at a time. */
    void noteScan(long most) {
        needsSkim |= most > SHORT && codec.layout().window() > 2 * SHORT;
    }

    boolean needsSkim() {
        return needsSkim;
    }

    /** Whether a skim, which has been asked for, may use the memo. */
    boolean resumes(Key key) {
        return memoEntries.getOrDefault(key, 1) > 0;
    }

    int memo() {
        int once = 0;
        int mostOfRecursive = 0;
        for (Map.Entry<Key, Integer> routine : memoEntries.entrySet()) {
            if (codec.layout().body(routine.getKey().struct()).isRecursive()) {
                mostOfRecursive = Math.max(mostOfRecursive, routine.getValue());
            } else {
                once += routine.getValue();
            }
        }
        int depth = codec.layout().depth();
        // A type that is not recursive cannot be met twice on one path.
        return Memos.ENTRY * (once + depth * mostOfRecursive);
    }
}
