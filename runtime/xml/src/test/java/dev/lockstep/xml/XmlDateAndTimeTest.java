package dev.lockstep.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class XmlDateAndTimeTest {
    @Test
    void aDateKeepsItsZoneOrItsAbsence() {
        XmlDate zoned = new XmlDate("2024-05-17-05:00");

        assertThat(zoned).hasToString("2024-05-17-05:00");
        assertThat(zoned.date()).isEqualTo(LocalDate.of(2024, 5, 17));
        assertThat(zoned.offset()).contains(ZoneOffset.ofHours(-5));
        assertThat(XmlDate.of(LocalDate.of(2024, 5, 17)).offset()).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> new XmlDate("2024-02-30"));
    }

    @Test
    void aTimeKeepsItsZoneOrItsAbsence() {
        XmlTime zoned = new XmlTime("09:30:00.50Z");

        assertThat(zoned).hasToString("09:30:00.50Z");
        assertThat(zoned.time()).isEqualTo(LocalTime.of(9, 30, 0, 500_000_000));
        assertThat(zoned.offset()).contains(ZoneOffset.UTC);
        assertThat(new XmlTime("09:30:00").offset()).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> new XmlTime("25:00:00"));
    }
}
