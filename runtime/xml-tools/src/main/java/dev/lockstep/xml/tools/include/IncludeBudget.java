package dev.lockstep.xml.tools.include;

import dev.lockstep.xml.internal.produce.Origin;

/** What one reading has included so far. */
final class IncludeBudget {
    private final IncludeSettings settings;
    private long count;
    private long size;

    IncludeBudget(IncludeSettings settings) {
        this.settings = settings;
    }

    void chargeOpening(Origin at) {
        if (++count > settings.maxCount()) {
            throw at.error("more than " + settings.maxCount() + " includes; XmlIncludes.withMaxCount raises the limit");
        }
    }

    void charge(long characters, Origin at) {
        size += characters;
        if (size > settings.maxSize()) {
            throw at.error("more than " + settings.maxSize()
                    + " characters are included; XmlIncludes.withMaxSize raises the limit");
        }
    }
}
