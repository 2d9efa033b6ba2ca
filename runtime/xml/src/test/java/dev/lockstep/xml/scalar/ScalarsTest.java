package dev.lockstep.xml.scalar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import dev.lockstep.generated.BadValue;
import dev.lockstep.generated.FloatWriter;
import dev.lockstep.generated.Numbers;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeFactory;
import org.junit.jupiter.api.Test;

/** The types that C also has are compared with the JDK and with C among the differential tests. */
class ScalarsTest {
    private interface Reader<T> {
        T read(byte[] text, int from, int to);
    }

    private static final Reader<Long> INSTANT = (text, from, to) -> Times.epochSecond(text, from, to, null);
    private static final Reader<OffsetDateTime> OFFSET_DATE_TIME =
            (text, from, to) -> Times.offsetDateTime(text, from, to, null);
    private static final Reader<ZonedDateTime> ZONED_DATE_TIME =
            (text, from, to) -> Times.zonedDateTime(text, from, to, null);
    private static final Reader<OffsetTime> OFFSET_TIME = (text, from, to) -> Times.offsetTime(text, from, to, null);
    private static final Reader<OffsetDateTime> RFC_822 =
            (text, from, to) -> Rfc822.read(text, from, to, null).toOffsetDateTime();

    @Test
    void saysWhatWasExpected() {
        refuses((t, from, to) -> Numbers.readInteger(t, from, to, 1, true), "from -128 to 127", "128", "1.0", "");
        refuses((t, from, to) -> Numbers.readInteger(t, from, to, 8, false), "from 0 to 18446744073709551615", "-1");
        refuses(Numbers::readDouble, "a number such as", "1,5", "0x10", "1d", "Infinity");
        refuses(Numbers::readFloat, "to 3.4028235E38", "1e39");
        refuses(INSTANT, "LocalDateTime", "2024-05-17T09:30:00");
        refuses(INSTANT, "days 01 to 28", "2023-02-29T09:30:00Z");
        refuses(Times::localDateTime, "OffsetDateTime", "2024-05-17T09:30:00Z");
        refuses(Times::localTime, "OffsetTime", "09:30:00+01:00");
        refuses(OFFSET_TIME, "LocalTime", "09:30:00");
        refuses(Times::localDate, "2024-05-17", "2024-5-17", "24-05-17", "02024-05-17", "2024-05-17T00:00:00");
        refuses(Times::monthDay, "days 01 to 29", "--02-30");
        refuses(ZONED_DATE_TIME, "known time zone", "2024-05-17T09:30:00Z[Nowhere]");
        refuses(Scalars::readUri, "character 2", "a b");
        refuses(Scalars::readChar, "one character", "", "ab", "\ud83d\ude00");
    }

    @Test
    void writesNumbersPlainlyAndBriefly() {
        assertThat(List.of(0.0001, -0.0, 100.0, 2e23, 0.1 + 0.2, Double.MIN_VALUE, Double.NEGATIVE_INFINITY).stream()
                        .map(FloatWriter::write))
                .containsExactly("0.0001", "-0", "100", "2E23", "0.30000000000000004", "5E-324", "-INF");
        assertThat(FloatWriter.write(0.1f)).isEqualTo("0.1");
        assertThat(Numbers.writeInteger((byte) 200, 1, false)).isEqualTo("200");
        assertThat(Numbers.writeBigDecimal(new BigDecimal("1.0E-8"))).isEqualTo("0.000000010");
    }

    @Test
    void aDecimalIsWrittenPlainOrRefusedAtOnce() {
        assertThat(Stream.of("1E+2", "-1.5E+3", "0E+2").map(BigDecimal::new).map(Numbers::writeBigDecimal))
                .containsExactly("100", "-1500", "0");
        assertThat(Numbers.writeBigDecimal(new BigDecimal("1E+9999"))).hasSize(10_000);
        for (BigDecimal huge : List.of(
                new BigDecimal("1E+10000"),
                new BigDecimal("1E-9999"),
                new BigDecimal("1E+2000000000"),
                new BigDecimal("1E-2000000000"),
                new BigDecimal(BigInteger.ONE.shiftLeft(100_000_000)))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Numbers.writeBigDecimal(huge))
                    .withMessageContaining("10000 characters");
        }
    }

    @Test
    void bigNumbersKeepTheirScaleAndHaveALimit() {
        for (String text : List.of("1.50", "-1000", "1E-9998", "9".repeat(10_000))) {
            survives(new BigDecimal(text), Numbers::writeBigDecimal, Numbers::readBigDecimal);
        }
        survives(BigInteger.TEN.pow(9000).negate(), Numbers::writeBigInteger, Numbers::readBigInteger);
        refuses(Numbers::readBigInteger, "10000", "9".repeat(10_001));
        refuses(Numbers::readBigInteger, "whole number", "1.0", "\u0661");
        refuses(Numbers::readBigDecimal, "10000", "1E999999999", "1E-10001");
        refuses(Numbers::readBigDecimal, "a number", "1,5", ".", "NaN", "1E99999999999");
        assertThatIllegalArgumentException().isThrownBy(() -> Numbers.writeBigInteger(BigInteger.TEN.pow(10_000)));
    }

    @Test
    void charactersAndUrisSurvive() {
        for (char c : " a\u00e9\u20ac\ufffd".toCharArray()) {
            survives(c, Scalars::writeChar, Scalars::readChar);
        }
        assertThat(read(Scalars::readChar, " \u00e9\n")).isEqualTo('\u00e9');
        survives(URI.create("../caf\u00e9?q=a%20b#top"), Object::toString, Scalars::readUri);
    }

    @Test
    void whatATypeCannotHoldIsRefusedAndNotDropped() {
        refuses(Numbers::readFloat, "use double", "1e-46", "-1e-300");
        refuses(Numbers::readDouble, "use BigDecimal", "2e-324", "0." + "0".repeat(400) + "1");
        assertThat(read(Numbers::readDouble, "0.0e-999")).isZero();
        assertThat(read(Numbers::readDouble, "3e-324")).isEqualTo(Double.MIN_VALUE);
        refuses(INSTANT, "nanoseconds", "2024-05-17T09:30:00.0000000001Z");
        refuses(Times::localTime, "nanoseconds", "01:02:03.9999999999");
        refuses(Durations::readDuration, "nanoseconds", "PT0.0000000001S");
        assertThat(read(Durations::readDuration, "PT0.0000000010S")).isEqualTo(Duration.ofNanos(1));
    }

    @Test
    void readsTheCornersOfDatesAndTimes() {
        assertThat(read(Times::localDateTime, "2023-12-31T24:00:00")).isEqualTo("2024-01-01T00:00");
        assertThat(read(Times::localTime, "24:00:00.0")).isEqualTo(LocalTime.MIDNIGHT);
        assertThat(read(Times::localTime, " 01:02:03.99999999900 ")).isEqualTo("01:02:03.999999999");
        assertThat(read(Times::localDate, "12024-05-17-05:00")).isEqualTo(LocalDate.of(12_024, 5, 17));
        assertThat(read(Times::year, "2024-05:00")).isEqualTo(Year.of(2024));
        assertThat(TimeWriter.write(LocalDateTime.of(12_024, 5, 17, 9, 30))).isEqualTo("12024-05-17T09:30:00");
        assertThatIllegalArgumentException().isThrownBy(() -> TimeWriter.write(Instant.MAX));
        assertThatIllegalArgumentException().isThrownBy(() -> TimeWriter.write(OffsetTime.MAX));
    }

    @Test
    void datesAndTimesSurvive() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            Instant instant = Instant.ofEpochSecond(
                    random.nextLong() >> random.nextInt(9, 34), i % 2 * random.nextInt(1_000_000_000));
            OffsetDateTime moment = instant.atOffset(ZoneOffset.ofTotalSeconds(60 * random.nextInt(-840, 841)));
            survives(moment, TimeWriter::write, OFFSET_DATE_TIME);
            survives(moment.toZonedDateTime(), TimeWriter::write, ZONED_DATE_TIME);
            survives(moment.toLocalDateTime(), TimeWriter::write, Times::localDateTime);
            survives(moment.toLocalDate(), TimeWriter::write, Times::localDate);
            survives(moment.toLocalTime(), TimeWriter::write, Times::localTime);
            survives(moment.toOffsetTime(), TimeWriter::write, OFFSET_TIME);
            survives(YearMonth.from(moment), TimeWriter::write, Times::yearMonth);
            survives(Year.from(moment), TimeWriter::write, Times::year);
            survives(MonthDay.from(moment), TimeWriter::write, Times::monthDay);
            survives(moment.withYear(i * 10).withNano(0), Rfc822::write, RFC_822);
        }
        ZonedDateTime repeatedHour = ZonedDateTime.of(2024, 10, 27, 2, 30, 0, 0, ZoneId.of("Europe/Paris"));
        assertThat(read(ZONED_DATE_TIME, TimeWriter.write(repeatedHour.withLaterOffsetAtOverlap())))
                .hasToString("2024-10-27T02:30+01:00[Europe/Paris]");
    }

    @Test
    void durationsAndPeriodsAreXmlSchemas() {
        Random random = new Random(1);
        DatatypeFactory jdk = DatatypeFactory.newDefaultInstance();
        for (int i = 0; i < 1000; i++) {
            long millis = random.nextLong() >> random.nextInt(20, 64);
            Duration duration = Duration.ofMillis(millis);
            Duration size = duration.abs();
            String text = (millis < 0 ? "-P" : "P") + size.toDays() + "D"
                    + size.minusDays(size.toDays()).toString().substring(1);
            assertThat(read(Durations::readDuration, jdk.newDuration(text).toString()))
                    .isEqualTo(duration);
            assertThat(jdk.newDuration(Durations.write(duration)).getSign()).isEqualTo(Long.signum(millis));
            survives(duration.plusNanos(i), Durations::write, Durations::readDuration);
        }
        survives(Duration.ofSeconds(Long.MIN_VALUE), Durations::write, Durations::readDuration);
        survives(Duration.ofSeconds(Long.MAX_VALUE, 999_999_999), Durations::write, Durations::readDuration);
        for (Period period : List.of(Period.ZERO, Period.of(1, 14, 40), Period.of(Integer.MIN_VALUE, 0, -1))) {
            survives(period, Durations::write, Durations::readPeriod);
        }
        refuses(Durations::readDuration, "such as", "P", "PT", "P1DT", "PTS", "PT.S", "PT-1S", "pt1s", "P1W", "PT1,5S");
        refuses(Durations::readDuration, "Period", "P1M");
        refuses(Durations::readDuration, "at most", "P999999999999999D", "PT99999999999999999999S");
        refuses(Durations::readPeriod, "Duration", "P1DT1H");
        refuses(Durations::readPeriod, "at most", "P2147483648D");
        assertThatIllegalArgumentException().isThrownBy(() -> Durations.write(Period.of(1, -1, 0)));
    }

    @Test
    void readsDatesAsFeedsSpellThem() {
        for (String text : List.of(
                "Sat, 07 Sep 2002 09:30:00 GMT",
                "7 Sep 02 9:30 UT",
                "Saturday,7 September 2002 09:30 Z",
                "sat,  07 SEPT 2002 05:30:00 EDT",
                "Mon, 07 Sep 2002 10:30:00 +01:00",
                "07-Sep-2002 01:30:00 -0800 (PST)",
                "Sat, 07 Sep 2002\n 11:30:00 GMT+0200")) {
            assertThat(read(RFC_822, text).toInstant()).as(text).isEqualTo("2002-09-07T09:30:00Z");
        }
        assertThat(read(RFC_822, "1 Jan 99 00:00 PST")).hasToString("1999-01-01T00:00-08:00");
        assertThat(Rfc822.write(Instant.EPOCH)).isEqualTo("Thu, 01 Jan 1970 00:00:00 GMT");
        refuses(RFC_822, "exist", "31 Apr 2024 09:30 GMT", "1 Apr 2024 25:00 GMT");
        refuses(RFC_822, "a zone", "1 Apr 2024 09:30", "1 Apr 2024 09:30 IST", "1 Apr 2024 09:30 +0160");
        refuses(RFC_822, "such as", "1 Mai 2024 09:30 GMT", "2024-04-01");
    }

    @Test
    void aPatternNeverDropsAZone() {
        String optional = "uuuu-MM-dd HH:mm[XXX]['['VV']']";
        assertThat(read(pattern(optional, LocalDateTime::from), "2024-05-17 09:30"))
                .isEqualTo("2024-05-17T09:30");
        assertThat(read(pattern(optional, Instant::from), "2024-05-17 09:30+02:00"))
                .isEqualTo("2024-05-17T07:30:00Z");
        assertThat(read(pattern("HH:mm[XXX]", OffsetTime::from), "09:30+02:00")).hasToString("09:30+02:00");
        for (TemporalQuery<?> local : List.<TemporalQuery<?>>of(
                LocalDateTime::from, LocalDate::from, LocalTime::from, YearMonth::from, Year::from, MonthDay::from)) {
            refuses(
                    pattern(optional, local),
                    "with no zone",
                    "2024-05-17 09:30+02:00",
                    "2024-05-17 09:30Z",
                    "2024-05-17 09:30[Europe/Paris]");
        }
    }

    @Test
    void patternsAreStrict() {
        assertThat(read(pattern("dd/MM/yyyy", LocalDate::from), " 29/02/2024 ")).isEqualTo("2024-02-29");
        assertThat(read(pattern("'day' d MMMM yyyy", LocalDate::from), "day 1 March 2024"))
                .isEqualTo("2024-03-01");
        assertThat(read(pattern("d MMM yyyy", LocalDate::from), "1 Sep 2024")).isEqualTo("2024-09-01");
        refuses(pattern("dd/MM/yyyy", LocalDate::from), "that exists", "29/02/2023");
        refuses(pattern("dd/MM/yyyy", LocalDate::from), "dd/MM/yyyy", "2023-02-01");
        refuses(pattern("yyyyMMdd HHmm", Instant::from), "LocalDateTime", "20240229 0930");
        String zoned = "yyyy-MM-dd HH:mm:ss Z";
        survives(
                Instant.ofEpochSecond(1_700_000_000),
                new TimePattern(zoned, null)::write,
                pattern(zoned, Instant::from));
    }

    @Test
    void readingPrimitivesAllocatesNothing() {
        byte[] tie = ("9007199254740993." + "0".repeat(900) + "1").getBytes(UTF_8);
        byte[] time = "2024-05-17T09:30:00.25+02:00".getBytes(UTF_8);
        byte[] into = new byte[16];
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            Numbers.readDouble(tie, 0, tie.length);
            Numbers.readDouble(tie, 10, 20);
            Numbers.readFloat(tie, 0, tie.length);
            Numbers.readInteger(tie, 0, 16, 8, true);
            Scalars.readBoolean(tie, 1, 2);
            Binary.readHex(tie, 0, 16, into, 0);
            Binary.readBase64(tie, 0, 16, into, 0);
            Times.epochSecond(time, 0, time.length, null);
            Times.nano(time, 0, time.length);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    private static <T> Reader<T> pattern(String pattern, TemporalQuery<T> type) {
        return (text, from, to) -> new TimePattern(pattern, null).read(text, from, to, type);
    }

    private static <T> T read(Reader<T> reader, String text) {
        byte[] bytes = ("." + text + "1").getBytes(UTF_8);
        return reader.read(bytes, 1, bytes.length - 1);
    }

    /** Also cuts the text at every place, where it must be read or refused without looking past its end. */
    private static <T> void survives(T value, Function<T, String> writer, Reader<T> reader) {
        String text = writer.apply(value);
        assertThat(read(reader, text)).as(text).isEqualTo(value);
        for (int length = 0; length < Math.min(text.length(), 50); length++) {
            byte[] cut = text.substring(0, length).getBytes(UTF_8);
            try {
                reader.read(cut, 0, cut.length);
            } catch (BadValue e) {
                assertThat(e.expected()).isNotBlank();
            }
        }
    }

    private static void refuses(Reader<?> reader, String expected, String... texts) {
        for (String text : texts) {
            assertThatExceptionOfType(BadValue.class)
                    .as(text)
                    .isThrownBy(() -> read(reader, text))
                    .withMessageContaining(expected);
        }
    }
}
