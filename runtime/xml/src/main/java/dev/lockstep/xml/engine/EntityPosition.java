package dev.lockstep.xml.engine;

import dev.lockstep.xml.input.OriginMark;
import dev.lockstep.xml.internal.produce.Origin;
import org.jspecify.annotations.Nullable;

/** A position in one entity. Mutable, so that asking for a node's line allocates nothing. */
final class EntityPosition {
    /** Counted in bytes of UTF-8. Negative if the rest has not been worked out. */
    long index = -1;

    long line;
    long column;

    /** Counted in bytes of the source, without its byte-order mark. */
    long offset;

    /** Whether the byte before is a carriage return, so that a line feed here ends no further line. */
    boolean afterReturn;

    /** The bits so far of a character that a chunk's edge has cut, and how many of its bytes are to come. */
    int partial;

    int missing;

    /** In produced XML, the last mark before here. Then the line, column and offset are those of the true source. */
    @Nullable
    OriginMark mark;

    /** Null unless a mark names another source than the input's own. */
    @Nullable
    String systemId;

    /** Takes the place of what starts here. At the end of a chunk, that is known only once the next has come. */
    EntityPosition asStart() {
        return mark == null ? this : at(mark.startAt(index));
    }

    EntityPosition asEnd() {
        return mark == null ? this : at(mark.endAt(index));
    }

    private EntityPosition at(Origin origin) {
        line = origin.line();
        column = origin.column();
        offset = origin.offset();
        systemId = origin.systemId();
        return this;
    }

    void toStart() {
        index = 0;
        line = 1;
        column = 1;
        offset = 0;
        afterReturn = false;
        missing = 0;
        mark = null;
        systemId = null;
    }

    void copy(EntityPosition other) {
        index = other.index;
        line = other.line;
        column = other.column;
        offset = other.offset;
        afterReturn = other.afterReturn;
        partial = other.partial;
        missing = other.missing;
        mark = other.mark;
        systemId = other.systemId;
    }
}
