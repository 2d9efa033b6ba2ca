package dev.lockstep.xml.scalar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lockstep.generated.BadValue;
import dev.lockstep.xml.XmlDateTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates as documents really spell them. */
class LooseDatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-05T04:10:10+0000        | 2026-03-05T04:10:10+00:00
            2026-03-05T04:10:10-0330        | 2026-03-05T04:10:10-03:30
            2026-03-05T04:10:10+01          | 2026-03-05T04:10:10+01:00
            2026-03-05T04:10Z               | 2026-03-05T04:10:00Z
            2026-03-05T04:10-05:00          | 2026-03-05T04:10:00-05:00
            2026-03-05t04:10:10z            | 2026-03-05T04:10:10Z
            2026-03-05 04:10:10 +0100       | 2026-03-05T04:10:10+01:00
            2026-03-05 04:10:10 UTC         | 2026-03-05T04:10:10Z
            2026-03-05T04:10:10,50Z         | 2026-03-05T04:10:10.50Z
            2016-12-31T23:59:60.25Z         | 2016-12-31T23:59:59.25Z
            2017-01-01T05:29:60+05:30       | 2017-01-01T05:29:59+05:30
            2026-02-28T24:00Z               | 2026-03-01T00:00:00Z
            2026-03-05T04:10:10.1000000000Z | 2026-03-05T04:10:10.100000000Z
            """)
    void readsTheLooserFormsOfIso8601(String text, String standard) {
        byte[] bytes = text.getBytes(UTF_8);
        OffsetDateTime expected = OffsetDateTime.parse(standard);

        assertThat(Times.offsetDateTime(bytes, 0, bytes.length, null)).hasToString(expected.toString());
        assertThat(Times.epochSecond(bytes, 0, bytes.length, null)).isEqualTo(expected.toEpochSecond());
        assertThat(Times.nanoOfInstant(bytes, 0, bytes.length)).isEqualTo(expected.getNano());
        assertThat(new XmlDateTime(text)).hasToString(standard);
        assertThat(fromFeed(text)).isEqualTo(expected.toInstant());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-05",
                "2026-03-05T04Z",
                "2026-03-05T04:10.5Z",
                "2026-03-05T04:10:Z",
                "2026-03-05T04:10:60Z",
                "2026-03-05T23:59:61Z",
                "2026-03-05T04:10:10+1",
                "2026-03-05T04:10:10+100",
                "2026-03-05T04:10:10+0160",
                "2026-03-05T04:10:10+1401",
                "2026-03-05T04:10:10Z+01:00",
                "05/03/2026 04:10:10Z"
            })
    void refusesWhatIsUnclearOrDoesNotExist(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new XmlDateTime(text))
                .withMessageContaining(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thu, Mar 05 2026 04:10:09 MST",
                "March 5th, 2026 at 6:10:09 AM EST",
                "Mar 5, 2026 12:10:09 p.m. CET",
                "5 Mar 2026 12:10:09 AM -1100",
                "Thu, 05 Mar 2026 13:10:09 CEST",
                "Thu, 05 Mar, 2026 20:40:09 ACST",
                "Thu, 05 Mar 2026 14:10:09 MSK",
                "Thu, 05 Mar 2026 11:10:09.000 gmt",
                "Thu, 05 Mar 2026 13:10:09 GMT+2",
                "Thu, 05 Mar 2026 16:40:09 UTC +5:30",
                "Thu, 05 Mar 2026 11:10:09 +0000 GMT",
                "Thu Mar 05 2026 12:10:09 GMT+0100 (Central European Standard Time)",
                "Thu Mar 05 11:10:09 +0000 2026",
                "Thu Mar 05 20:10:09 JST 2026",
                "Thu Mar  5 12:10:09 2026 +0100",
                "2026-03-05 03:10:09 PST"
            })
    void readsTheDatesOfFeedsInAnyOrder(String text) {
        assertThat(fromFeed(text)).isEqualTo("2026-03-05T11:10:09Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thu, 05 Mar 2026 04:10:09 BST",
                "Thu, 05 Mar 2026 04:10:09 -0400 EST",
                "Thu, 05 Mar 2026 13:10:09 PM GMT",
                "Thu, 05 Mar 2026 04:10:09",
                "Thu, 05 Mar 2026",
                "Thu Mar 05 04:10:09 2026",
                "05 03 2026 04:10:09 GMT",
                "2026-03-05T04:10:09"
            })
    void neverGuessesAtTheDateOfAFeed(String text) {
        assertThatExceptionOfType(BadValue.class).isThrownBy(() -> fromFeed(text));
    }

    @Test
    void anXmlDateTimeKeepsItsZoneOrTheLackOfOne() {
        XmlDateTime local = new XmlDateTime("2026-07-05T04:10:09.500");
        XmlDateTime zoned = new XmlDateTime("2026-07-05T04:10:09-00:00");
        ZoneId paris = ZoneId.of("Europe/Paris");

        assertThat(local).hasToString("2026-07-05T04:10:09.500");
        assertThat(local.dateTime()).isEqualTo("2026-07-05T04:10:09.5");
        assertThat(local.offset()).isEmpty();
        assertThat(local.toInstant(paris)).isEqualTo("2026-07-05T02:10:09.5Z");
        assertThat(zoned).hasToString("2026-07-05T04:10:09-00:00");
        assertThat(zoned.offset()).contains(ZoneOffset.UTC);
        assertThat(zoned.toInstant(paris)).isEqualTo("2026-07-05T04:10:09Z");
        assertThat(XmlDateTime.of(LocalDateTime.of(2026, 7, 5, 4, 10))).hasToString("2026-07-05T04:10:00");
        assertThat(XmlDateTime.of(OffsetDateTime.parse("2026-07-05T04:10+02:00")))
                .hasToString("2026-07-05T04:10:00+02:00");
    }

    private static Instant fromFeed(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return Rfc822.read(bytes, 0, bytes.length, null).toInstant();
    }
}
