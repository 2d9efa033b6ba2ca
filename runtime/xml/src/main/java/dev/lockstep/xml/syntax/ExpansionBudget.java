package dev.lockstep.xml.syntax;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;

/** Counts the bytes that entities and default values add to one input. */
public final class ExpansionBudget {
    /** What opening an external entity counts as, in bytes of expansion. */
    public static final int COST_OF_OPENING = 1000;

    /** What each use costs beyond its text, so that floods of empty entities count too. */
    private static final int OVERHEAD = 20;

    private final XmlOptions options;
    private final long allowance;
    private final long amplification;
    private final int maxExpansions;
    private final LongSupplier documentBytes;
    private final Set<String> read = new HashSet<>();
    private long external;
    private long expanded;
    private long expansions;

    /** {@code documentBytes} gives how much of the document has been parsed. */
    public ExpansionBudget(XmlOptions options, LongSupplier documentBytes) {
        this.options = options;
        this.allowance = options.limit(XmlLimit.ENTITY_ALLOWANCE);
        this.amplification = options.limit(XmlLimit.ENTITY_AMPLIFICATION);
        this.maxExpansions = options.limit(XmlLimit.ENTITY_EXPANSIONS);
        this.documentBytes = documentBytes;
    }

    public void reset() {
        expanded = 0;
        external = 0;
        forgetWhatWasRead();
    }

    /** For the next document of a sequence, which may well name the same external DTD. */
    public void forgetWhatWasRead() {
        read.clear();
        expansions = 0;
    }

    /** Of the document and its external entities. */
    public long bytesRead() {
        return documentBytes.getAsLong() + external;
    }

    /** Throws {@link MalformedException} if this use is one too many. */
    public void charge(long bytes) {
        expanded += bytes + OVERHEAD;
        if (expanded > allowance && expanded / Math.max(1, bytesRead()) >= amplification) {
            throw MalformedException.beyond(XmlLimit.ENTITY_AMPLIFICATION, options);
        }
    }

    /** Counts a reference to a declared entity, and throws {@link MalformedException} if it is one too many. */
    public void countExpansion() {
        if (++expansions > maxExpansions && maxExpansions != Integer.MAX_VALUE) {
            throw MalformedException.beyond(XmlLimit.ENTITY_EXPANSIONS, options);
        }
    }

    /** An external entity is part of the document the first time that it is read, and expansion after that. */
    public void chargeRereading(String entity, long bytes) {
        if (read.add(entity)) {
            external += bytes;
        } else {
            charge(bytes);
        }
    }
}
