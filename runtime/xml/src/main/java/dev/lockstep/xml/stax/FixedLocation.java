package dev.lockstep.xml.stax;

import dev.lockstep.xml.jaxp.Positions;
import javax.xml.stream.Location;
import org.jspecify.annotations.Nullable;

/** A location that stays as it is when the reader moves on. What is unknown is -1. */
record FixedLocation(
        long line,
        long column,
        long offset,
        @Nullable String publicId,
        @Nullable String systemId) implements Location {
    static FixedLocation copyOf(Location at) {
        return at instanceof FixedLocation place
                ? place
                : new FixedLocation(
                        at.getLineNumber(),
                        at.getColumnNumber(),
                        at.getCharacterOffset(),
                        at.getPublicId(),
                        at.getSystemId());
    }

    @Override
    public int getLineNumber() {
        return Positions.narrow(line);
    }

    @Override
    public int getColumnNumber() {
        return Positions.narrow(column);
    }

    @Override
    public int getCharacterOffset() {
        return Positions.narrow(offset);
    }

    @Override
    public @Nullable String getPublicId() {
        return publicId;
    }

    @Override
    public @Nullable String getSystemId() {
        return systemId;
    }

    @Override
    public String toString() {
        return (systemId == null ? "" : systemId + ": ") + "line " + line + ", column " + column;
    }
}
