package dev.lockstep.html.token;

import org.jspecify.annotations.Nullable;

/** A DOCTYPE. A part that is missing, as opposed to empty, is null. */
public record DoctypeToken(
        @Nullable String name,
        @Nullable String publicId,
        @Nullable String systemId,
        boolean forceQuirks,
        long start,
        long end) {}
