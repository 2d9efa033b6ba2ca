package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;

/** The limits on one DTD. A check that is given no position throws {@link MalformedException}. */
final class DtdLimits {
    /** About the memory that a name or a declaration takes beyond its text. */
    private static final int COST_OF_KEEPING = 50;

    private final XmlOptions options;
    private final ExpansionBudget expansion;

    /** What is left for the DTD with all its entities expanded, since all that it declares is kept. */
    private long room;

    DtdLimits(Dtd.Context context) {
        this.options = context.options();
        this.expansion = context.expansion();
        this.room = options.limit(XmlLimit.VALUE_LENGTH);
    }

    long room() {
        return room;
    }

    void take(long bytes) {
        room -= bytes;
        if (room < 0) {
            throw MalformedException.beyond(XmlLimit.VALUE_LENGTH, options);
        }
    }

    void expand(String replacement) {
        long bytes = utf8Length(replacement);
        expansion.charge(bytes);
        take(bytes);
    }

    /** For something that is about to be read and kept, and costs extra if an entity multiplies it. */
    void keep(EntityFrame in) {
        try {
            if (in.isInternal()) {
                expansion.charge(COST_OF_KEEPING);
            }
        } catch (MalformedException malformed) {
            throw in.errorAt(in.at, malformed.reason());
        }
    }

    static long utf8Length(String text) {
        long bytes = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            bytes += Character.isSurrogate(c) ? 2 : Characters.utf8Width(c);
        }
        return bytes;
    }
}
