package dev.lockstep.xml.rpc;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The specification shows one form of date, and servers send most of the others in ISO 8601. */
final class RpcDates {
    private static final Pattern FORMS = Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)[T ](\\d\\d):?(\\d\\d):?(\\d\\d)"
            + "(?:[.,](?<fraction>\\d{1,9})0*+)?(?<zone>Z|[+-]\\d\\d(?::?\\d\\d)?)?");
    /** MySQL's way to say that there is no date, which servers on it pass on. */
    private static final Pattern ZERO = Pattern.compile("0000-?00-?00[T ]00:?00:?00Z?");

    private static final DateTimeFormatter WRITTEN = new DateTimeFormatterBuilder()
            .appendPattern("uuuuMMdd'T'HH:mm:ss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .toFormatter(Locale.ROOT);

    private RpcDates() {}

    static @Nullable Temporal parse(String text) {
        if (ZERO.matcher(text).matches()) {
            return null;
        }
        Matcher date = FORMS.matcher(text);
        if (!date.matches()) {
            throw new IllegalArgumentException("expected a date and time such as 19980717T14:08:55");
        }
        String fraction = date.group("fraction");
        int nanos = fraction == null ? 0 : Integer.parseInt(fraction + "0".repeat(9 - fraction.length()));
        try {
            LocalDateTime local = LocalDateTime.of(
                    field(date, 1),
                    field(date, 2),
                    field(date, 3),
                    field(date, 4),
                    field(date, 5),
                    field(date, 6),
                    nanos);
            String zone = date.group("zone");
            return zone == null ? local : local.atOffset(ZoneOffset.of(zone));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("there is no such date, time or offset", e);
        }
    }

    static String format(LocalDateTime date) {
        if (date.getYear() < 0 || date.getYear() > 9999) {
            throw new IllegalArgumentException("XML-RPC has only the years 0 to 9999, not " + date.getYear());
        }
        return WRITTEN.format(date);
    }

    static String format(OffsetDateTime date) {
        // The offsets of old local times have seconds, which ISO 8601 cannot say.
        boolean wholeMinutes = date.getOffset().getTotalSeconds() % 60 == 0;
        OffsetDateTime shown = wholeMinutes ? date : date.withOffsetSameInstant(ZoneOffset.UTC);
        return format(shown.toLocalDateTime()) + shown.getOffset().getId();
    }

    private static int field(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }
}
