package dev.lockstep.xml;

import dev.lockstep.generated.BadValue;
import dev.lockstep.xml.scalar.TimeWriter;
import dev.lockstep.xml.scalar.Times;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * XML Schema's {@code date}, which may have a zone that a {@code LocalDate} would lose. It is written as it was read.
 *
 * @param text always in XML Schema's form
 */
public record XmlDate(String text) implements Serializable {
    /** @throws IllegalArgumentException if the text is no date */
    public XmlDate {
        try {
            dateOf(text);
        } catch (BadValue bad) {
            throw new IllegalArgumentException(bad.getMessage() + ", found \"" + text + "\"", bad);
        }
        text = text.strip();
    }

    /** One without a zone. */
    public static XmlDate of(LocalDate date) {
        return new XmlDate(TimeWriter.write(date));
    }

    /** The date as written, whatever the zone. */
    public LocalDate date() {
        return dateOf(text);
    }

    /** The zone, if there is one. */
    public Optional<ZoneOffset> offset() {
        String zone = text.substring(text.indexOf('-', 1) + "-05-17".length());
        return zone.isEmpty() ? Optional.empty() : Optional.of(ZoneOffset.of(zone));
    }

    @Override
    public String toString() {
        return text;
    }

    private static LocalDate dateOf(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Times.localDate(bytes, 0, bytes.length);
    }
}
