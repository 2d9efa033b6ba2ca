package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import java.util.Locale;

/**
 * Bounds what a binding reads more than once. Where records or values lie inside one another, each gets its own copy of
 * what they share, so memory and time could grow with the square of the document, or faster.
 *
 * <p>Repeats spend a credit that the document's bytes earn. The credit never passes the allowance, so a long harmless
 * stretch cannot pay for a burst.
 */
final class RereadBudget {
    // What things count as, in bytes of text. They keep to the proportions of the memory that each takes.
    static final int ITEM = 32;
    static final int FIELD = 64;
    private static final int RUN = 12;

    /** So many runs meet at an element in bindings that repeat nothing. */
    private static final int FREE_RUNS = 4;

    /** A fault spells out the names of all the open elements, which is a cost only where they are very many. */
    private static final int FREE_PATH = 1000;

    private final Engine engine;
    private final long allowance;
    private final long amplification;
    private long credit;
    private long earnedUpTo;

    /** What the current taker has bound from the start tag, and whether an earlier one bound anything. */
    private long taken;

    private boolean tagTaken;

    RereadBudget(Engine engine, XmlOptions options) {
        this.engine = engine;
        this.allowance = options.limit(XmlLimit.REPEAT_ALLOWANCE);
        this.amplification = options.limit(XmlLimit.REPEAT_AMPLIFICATION);
        this.credit = allowance;
    }

    void reset() {
        credit = allowance;
        earnedUpTo = 0;
    }

    /** At a start tag, which so many runs will look at. It needs no call for a tag that has one taker. */
    void startTag(int runs) {
        tagTaken = false;
        taken = 0;
        if (runs > FREE_RUNS) {
            spend((long) RUN * (runs - FREE_RUNS));
        }
    }

    void take(long cost) {
        taken += cost;
    }

    /** A run or a new record is done with the start tag. The first to bind anything from it repeats nothing. */
    void endTaker() {
        if (taken > 0) {
            if (tagTaken) {
                spend(taken);
            }
            tagTaken = true;
            taken = 0;
        }
    }

    /** Before a piece of text is copied to one more value. */
    void repeatText(int length) {
        spend(length);
    }

    void keepPath(String path) {
        if (path.length() > FREE_PATH) {
            spend(path.length() - FREE_PATH);
        }
    }

    private void spend(long cost) {
        long read = engine.bytesRead();
        long earned = amplification * Math.min(read - earnedUpTo, allowance);
        earnedUpTo = read;
        credit = Math.min(allowance, credit + earned) - cost;
        if (credit < 0) {
            throw engine.errorAtElement(String.format(
                    Locale.ROOT,
                    "records or values that lie inside one another repeat more than %,d bytes, beyond %,d for each byte"
                            + " of the document; bind text() or a path without //, or raise the limit XmlLimit.%s or"
                            + " XmlLimit.%s",
                    allowance,
                    amplification,
                    XmlLimit.REPEAT_ALLOWANCE,
                    XmlLimit.REPEAT_AMPLIFICATION));
        }
    }
}
