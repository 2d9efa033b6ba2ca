package dev.lockstep.xml;

import dev.lockstep.generated.BadValue;
import dev.lockstep.xml.scalar.TimeWriter;
import dev.lockstep.xml.scalar.Times;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * XML Schema's {@code time}, which may have a zone or not. It is read, written and compared as an {@link XmlDateTime} is.
 *
 * @param text always in XML Schema's form
 */
public record XmlTime(String text) implements Serializable {
    private static final String ANY_DAY = "2000-01-01T";

    /** @throws IllegalArgumentException if the text is no time of day */
    public XmlTime {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            Times.offsetTime(bytes, 0, bytes.length, ZoneOffset.UTC);
        } catch (BadValue bad) {
            throw new IllegalArgumentException(bad.getMessage() + ", found \"" + text + "\"", bad);
        }
        text = onAnyDay(text.strip()).text().substring(ANY_DAY.length());
    }

    /** One without a zone. */
    public static XmlTime of(LocalTime time) {
        return new XmlTime(TimeWriter.write(time));
    }

    /**
     * One with a zone.
     *
     * @throws IllegalArgumentException unless the offset is whole minutes from -14:00 to +14:00
     */
    public static XmlTime of(OffsetTime time) {
        return new XmlTime(TimeWriter.write(time));
    }

    /** The time as written, whatever the zone. */
    public LocalTime time() {
        return onAnyDay(text).dateTime().toLocalTime();
    }

    /** The zone, if there is one. */
    public Optional<ZoneOffset> offset() {
        return onAnyDay(text).offset();
    }

    @Override
    public String toString() {
        return text;
    }

    private static XmlDateTime onAnyDay(String time) {
        return new XmlDateTime(ANY_DAY + time);
    }
}
