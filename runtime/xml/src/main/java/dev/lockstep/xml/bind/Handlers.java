package dev.lockstep.xml.bind;

import dev.lockstep.xml.BadRecordHandler;
import dev.lockstep.xml.BadValueHandler;
import org.jspecify.annotations.Nullable;

/** Who hears of faults. A bad value that nobody hears of makes its record bad, and such a record is thrown. */
record Handlers(
        @Nullable BadRecordHandler records, @Nullable BadValueHandler values) {
    static final Handlers NONE = new Handlers(null, null);
}
