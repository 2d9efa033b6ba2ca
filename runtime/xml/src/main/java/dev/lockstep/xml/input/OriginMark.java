package dev.lockstep.xml.input;

import dev.lockstep.xml.internal.produce.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Ties an index in produced XML to a place in its source. Marks link only forwards, so those that the parser has passed are
 * garbage, and one that it holds leads to those that were written later.
 */
public final class OriginMark {
    final long index;
    private final Origin origin;
    private final boolean ending;

    @Nullable
    OriginMark next;

    OriginMark(long index, Origin origin, boolean ending) {
        this.index = index;
        this.origin = origin;
        this.ending = ending;
    }

    /** The last mark, from this one on, that lies before an index. */
    OriginMark lastBefore(long limit) {
        OriginMark mark = this;
        while (mark.next != null && mark.next.index < limit) {
            mark = mark.next;
        }
        return mark;
    }

    /** The origin of what starts at an index after this mark. */
    public Origin startAt(long at) {
        return lastBefore(at + 1).origin;
    }

    /** The origin of the end of what ends at an index after this mark. */
    public Origin endAt(long at) {
        OriginMark last = lastBefore(at);
        OriginMark following = last.next;
        return following != null && following.index == at && following.ending ? following.origin : last.origin;
    }
}
