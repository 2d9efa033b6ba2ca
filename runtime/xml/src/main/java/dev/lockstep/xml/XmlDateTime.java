package dev.lockstep.xml;

import dev.lockstep.generated.BadValue;
import dev.lockstep.xml.scalar.TimeWriter;
import dev.lockstep.xml.scalar.Times;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * XML Schema's {@code dateTime}, which may have a zone or not. It is written as it was read, with the same digits in its
 * fraction and the same spelling of UTC. So, as with {@code BigDecimal}, two are equal only if they are spelled alike.
 *
 * @param text always in XML Schema's form
 */
public record XmlDateTime(String text) implements Serializable {
    /**
     * Takes what a binding reads. A looser form, such as {@code 2024-05-17 09:30+0200}, is put into XML Schema's.
     *
     * @throws IllegalArgumentException if the text is no date and time
     */
    public XmlDateTime {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            text = Times.respelled(bytes, 0, bytes.length);
        } catch (BadValue bad) {
            throw new IllegalArgumentException(bad.getMessage() + ", found \"" + text + "\"", bad);
        }
    }

    /** One without a zone. */
    public static XmlDateTime of(LocalDateTime dateTime) {
        return new XmlDateTime(TimeWriter.write(dateTime));
    }

    /**
     * A time with a zone.
     *
     * @throws IllegalArgumentException unless the offset is whole minutes from -14:00 to +14:00
     */
    public static XmlDateTime of(OffsetDateTime dateTime) {
        return new XmlDateTime(TimeWriter.write(dateTime));
    }

    /** The date and time as written, whatever the zone. */
    public LocalDateTime dateTime() {
        return Times.clockOf(bytes(), 0, text.length());
    }

    /** The zone, if there is one. */
    public Optional<ZoneOffset> offset() {
        return Times.offsetOf(bytes(), 0, text.length());
    }

    /** The moment. One without a zone is taken to be in that given, as by {@link LocalDateTime#atZone}. */
    public Instant toInstant(ZoneId assumed) {
        return dateTime()
                .atZone(offset().map(ZoneId.class::cast).orElse(assumed))
                .toInstant();
    }

    @Override
    public String toString() {
        return text;
    }

    private byte[] bytes() {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
