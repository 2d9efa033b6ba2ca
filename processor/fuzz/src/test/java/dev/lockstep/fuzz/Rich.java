package dev.lockstep.fuzz;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.DatePattern;
import dev.lockstep.annotations.Rfc822;
import dev.lockstep.annotations.XmlBinding;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Adds what only Java has. */
@XmlBinding(value = "/a/r", prefixes = "p=u")
public interface Rich extends Reading {
    Optional<BigDecimal> decimal();

    Optional<BigInteger> integer();

    Optional<URI> uri();

    Optional<Character> letter();

    Optional<Duration> duration();

    Optional<Period> period();

    Optional<OffsetDateTime> offset();

    Optional<LocalDateTime> local();

    Optional<LocalDate> date();

    Optional<LocalTime> clock();

    Optional<OffsetTime> zoned();

    Optional<YearMonth> month();

    Optional<Year> year();

    Optional<MonthDay> day();

    @Rfc822
    Optional<ZonedDateTime> mail();

    @DatePattern("dd/MM/uuuu")
    Optional<LocalDate> pattern();

    @At("r")
    List<Rich> children();
}
