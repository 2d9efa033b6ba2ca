package dev.lockstep.xml.engine;

import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.dtd.UnreadReason;
import java.util.function.Predicate;

/**
 * The departures from reading a DTD as XML says, which SAX and StAX let an application ask for.
 *
 * @param applied false to check the DOCTYPE and then carry on as if there were none
 * @param expands false to report each reference in content as a skipped entity
 * @param skips whether a reference whose text is unknown is reported as a skipped entity, and not refused
 * @param subsets for a document that names no external subset, or has no DOCTYPE
 */
public record DtdPolicy(boolean applied, boolean expands, Predicate<UnreadReason> skips, Dtd.Subsets subsets) {
    static final DtdPolicy STANDARD = new DtdPolicy(true, true, gap -> false, Dtd.Subsets.NONE);
}
