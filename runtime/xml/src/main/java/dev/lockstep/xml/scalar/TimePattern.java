package dev.lockstep.xml.scalar;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A {@link DateTimeFormatter}'s pattern, read strictly and alike in every locale. It is safe to share. */
public final class TimePattern {
    private final String pattern;
    private final DateTimeFormatter formatter;
    private final @Nullable ZoneId assumed;

    /** @throws IllegalArgumentException if the pattern is not valid */
    public TimePattern(String pattern, @Nullable ZoneId assumed) {
        this.assumed = assumed;
        this.pattern = pattern;
        String letters = pattern.replaceAll("'[^']*'", " ");
        // The root locale has only abbreviations for months and days.
        boolean fullNames = letters.matches("(?s).*(MMMM|LLLL|EEEE).*");
        this.formatter = DateTimeFormatter.ofPattern(
                        letters.contains("G") ? pattern : withoutEra(pattern), fullNames ? Locale.ENGLISH : Locale.ROOT)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    /** Read strictly, {@code y} is a year of an era, and makes no date without one. {@code u} is what people mean. */
    private static String withoutEra(String pattern) {
        StringBuilder changed = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            quoted ^= c == '\'';
            changed.append(c == 'y' && !quoted ? 'u' : c);
        }
        return changed.toString();
    }

    /** Reads the type that a query such as {@code LocalDate::from} gives. */
    public <T> T read(byte[] text, int from, int to, TemporalQuery<T> type) {
        String form = "a date or time in the pattern " + pattern;
        TemporalAccessor fields;
        try {
            fields = formatter.parse(AsciiText.trimmed(text, from, to));
        } catch (DateTimeException e) {
            throw new BadValue(e.getCause() == null ? form : form + " that exists");
        }
        T value;
        try {
            value = type.queryFrom(withZone(fields));
        } catch (DateTimeException e) {
            boolean onlyZoneMissing = fields.query(TemporalQueries.localDate()) != null
                    && fields.query(TemporalQueries.localTime()) != null
                    && fields.query(TemporalQueries.zone()) == null;
            throw new BadValue(form
                    + (onlyZoneMissing
                            ? " with a zone (to read times without one, add @AssumeZone or use LocalDateTime)"
                            : " with every field that its type needs"));
        }
        if (fields.query(TemporalQueries.zone()) != null && !keepsZone(value)) {
            throw new BadValue(
                    form + " with no zone (to read times with one, use OffsetDateTime, Instant or OffsetTime)");
        }
        return value;
    }

    private TemporalAccessor withZone(TemporalAccessor fields) {
        if (assumed == null || fields.query(TemporalQueries.zone()) != null) {
            return fields;
        }
        LocalTime time = LocalTime.from(fields);
        LocalDate date = fields.query(TemporalQueries.localDate());
        if (date != null) {
            return Zones.place(date.atTime(time), assumed);
        }
        return assumed instanceof ZoneOffset offset ? time.atOffset(offset) : fields;
    }

    private static boolean keepsZone(Object value) {
        return value instanceof Instant
                || (value instanceof TemporalAccessor time && time.isSupported(ChronoField.OFFSET_SECONDS));
    }

    /** Writes the fields that the pattern has, and no others. An instant is written in the assumed zone, or in UTC. */
    public String write(TemporalAccessor value) {
        try {
            ZoneId zone = assumed == null ? ZoneOffset.UTC : assumed;
            return formatter.format(
                    value instanceof Instant instant ? TimeWriter.inUtc(instant).atZoneSameInstant(zone) : value);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("cannot write " + value + " in the pattern " + pattern, e);
        }
    }
}
