package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.AssumeZone;
import dev.lockstep.annotations.DatePattern;
import dev.lockstep.annotations.Rfc822;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.value.Scalar;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Checks the forms of dates and times. */
final class Dates {
    private static final ZonedDateTime SAMPLE =
            ZonedDateTime.of(2021, 11, 23, 15, 47, 58, 0, ZoneId.of("Europe/Paris"));

    private Dates() {}

    static TextType check(Scalar.Temporal type, JavaMethod method) {
        Optional<ZoneId> zone = method.annotation(AssumeZone.class).map(assumed -> zone(type, assumed.value()));
        Optional<String> pattern = method.annotation(DatePattern.class).map(DatePattern::value);
        return new TextType(type, notation(type, pattern, method.has(Rfc822.class), zone), zone);
    }

    private static ZoneId zone(Scalar.Temporal type, String name) {
        ZoneId zone;
        try {
            zone = ZoneId.of(name).normalized();
        } catch (DateTimeException e) {
            throw new FaultException(
                    Fault.Tag.VALUE,
                    "'" + name + "' is not a zone",
                    "Write UTC, an offset such as +01:00, or a region such as Europe/Paris.");
        }
        if (zone instanceof ZoneOffset offset) {
            if (offset.getTotalSeconds() % 60 != 0 || Math.abs(offset.getTotalSeconds()) > 14 * 3600) {
                throw new FaultException(
                        Fault.Tag.VALUE,
                        "XML Schema has no offset " + name,
                        "Give whole minutes from -14:00 to +14:00.");
            }
        } else if (type == Scalar.Temporal.OFFSET_TIME) {
            throw new FaultException(
                    Fault.Tag.VALUE,
                    "the offset of " + name + " depends on the date, which an OffsetTime does not have",
                    "Give an offset such as +01:00, or return LocalTime.");
        }
        return zone;
    }

    private static Notation notation(
            Scalar.Temporal type, Optional<String> pattern, boolean rfc822, Optional<ZoneId> zone) {
        if (pattern.isPresent()) {
            checkPattern(type, pattern.get(), zone);
            return new Notation.TimePattern(pattern.get());
        } else if (rfc822 && !isZoned(type)) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "@Rfc822 is for a moment in time, with its zone",
                    "Return Instant, OffsetDateTime or ZonedDateTime.");
        }
        return rfc822 ? Notation.Fixed.RFC_822 : Notation.Fixed.XML_SCHEMA;
    }

    /** A pattern is of use only if what it prints has all that the type needs. */
    private static void checkPattern(Scalar.Temporal type, String pattern, Optional<ZoneId> zone) {
        TemporalQuery<TemporalAccessor> query = query(type);
        try {
            DateTimeFormatter formatter = formatter(pattern);
            Objects.requireNonNull(query.queryFrom(withZone(formatter.parse(formatter.format(SAMPLE)), zone)));
        } catch (IllegalArgumentException e) {
            throw new FaultException(
                    Fault.Tag.VALUE,
                    "'" + pattern + "' is not a date pattern: " + e.getMessage(),
                    "Use the letters of java.time.format.DateTimeFormatter, and put other letters in single quotes.");
        } catch (DateTimeException e) {
            throw new FaultException(
                    Fault.Tag.VALUE,
                    "the pattern '" + pattern + "' does not give all that the getter's type needs",
                    "A date needs uuuu, MM and dd (YYYY and DD mean other things), a time needs HH, or hh with a, and a"
                            + " moment needs both and a zone such as XXX. With no zone, add @AssumeZone or return LocalDateTime.");
        }
        if (isLocal(type) && needsZone(pattern)) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "the pattern '" + pattern + "' has a zone or an offset, which the getter's type would lose",
                    "Return OffsetDateTime, Instant or OffsetTime. To drop the zone on purpose, use @Convert.");
        }
    }

    private static boolean needsZone(String pattern) {
        try {
            return formatter(pattern).format(SAMPLE.toLocalDateTime()).isEmpty();
        } catch (DateTimeException e) {
            return true;
        }
    }

    /** Throws {@link DateTimeException} unless the text fits the pattern. */
    static void parse(Scalar.Temporal type, String pattern, Optional<ZoneId> zone, String text) {
        formatter(pattern).parse(text, fields -> {
            if (isLocal(type) && fields.query(TemporalQueries.zone()) != null) {
                throw new DateTimeException("the type would lose the zone");
            }
            return withZone(fields, zone).query(query(type));
        });
    }

    private static TemporalAccessor withZone(TemporalAccessor fields, Optional<ZoneId> assumed) {
        if (assumed.isEmpty() || fields.query(TemporalQueries.zone()) != null) {
            return fields;
        }
        ZoneId zone = assumed.get();
        if (fields.query(TemporalQueries.localDate()) == null) {
            return zone instanceof ZoneOffset offset ? LocalTime.from(fields).atOffset(offset) : fields;
        }
        LocalDateTime time = LocalDateTime.from(fields);
        return zone.getRules().getTransition(time) == null ? time.atZone(zone) : fields;
    }

    static boolean hasZone(Scalar.Temporal type) {
        return !isLocal(type);
    }

    /** False if the pattern has a part that the type drops, such as an hour for a date. */
    static boolean canWrite(Scalar.Temporal type, String pattern) {
        try {
            return !formatter(pattern).format(query(type).queryFrom(SAMPLE)).isEmpty();
        } catch (DateTimeException e) {
            return false;
        }
    }

    private static DateTimeFormatter formatter(String pattern) {
        DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        // Strict resolving refuses 30 February, and wants an era beside y.
        return new DateTimeFormatterBuilder()
                .append(formatter)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    private static boolean isLocal(Scalar.Temporal type) {
        return !isZoned(type) && type != Scalar.Temporal.OFFSET_TIME;
    }

    private static boolean isZoned(Scalar.Temporal type) {
        return type == Scalar.Temporal.INSTANT
                || type == Scalar.Temporal.OFFSET_DATE_TIME
                || type == Scalar.Temporal.ZONED_DATE_TIME;
    }

    private static TemporalQuery<TemporalAccessor> query(Scalar.Temporal type) {
        return switch (type) {
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> ZonedDateTime::from;
            case LOCAL_DATE_TIME, XML_DATE_TIME -> LocalDateTime::from;
            case LOCAL_DATE, XML_DATE -> LocalDate::from;
            case LOCAL_TIME, XML_TIME -> LocalTime::from;
            case OFFSET_TIME -> OffsetTime::from;
            case YEAR_MONTH -> YearMonth::from;
            case YEAR -> Year::from;
            case MONTH_DAY -> MonthDay::from;
            case DURATION, PERIOD ->
                throw new FaultException(
                        Fault.Tag.TYPE,
                        "a length of time has no date pattern",
                        "Remove @DatePattern to read XML Schema's form, such as PT1H30M, or use @Convert.");
        };
    }
}
