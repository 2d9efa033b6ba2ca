import dev.lockstep.Bytes;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Base64Binary;
import dev.lockstep.annotations.Convert;
import dev.lockstep.annotations.DatePattern;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.HexBinary;
import dev.lockstep.annotations.Rfc822;
import dev.lockstep.annotations.Spelled;
import dev.lockstep.annotations.Unsigned;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlConverter;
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
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;

/** Every kind of getter, declared out of alphabetical order. A change here needs a new recording. */
@XmlBinding("/cargo")
public interface Cargo {
    String XML = """
            <cargo sealed="true" tiny="-8" small="-300" count="70000" large="9000000000" octet="200" ratio="0.25"
                   weight="NaN" letter="é" boxed="7" label="café" raw="tea" code="cafe" blob="dGVh" kind="dry"
                   id="123e4567-e89b-12d3-a456-426614174000" price="12.50" serial="123456789012345678901234567890"
                   link="urn:quay:7" at="2026-03-14T06:15:00.25Z" offset="2026-03-14T06:15:00+01:00"
                   local="2026-03-14T06:15:00" day="2026-03-14" time="06:15:00" zoneTime="06:15:00+01:00"
                   month="2026-03" year="2026" birthday="--03-14" stay="PT1H30M" term="P1Y2D" due="14/03/2026"
                   posted="Sat, 14 Mar 2026 06:15:00 GMT" language="nl-BE">
              <tag>one</tag><tag>two</tag><size>1</size><size>2</size><key>00ff</key>
              <owner name="Ada"/><crate depth="3"/><barrel litres="1.5"/>
              <part name="outer"><part name="inner"/></part>
            </cargo>""";

    @At("@sealed") boolean isSealed();
    @At("@label") String getLabel();
    @At("@tiny") byte tiny();
    @At("@small") short small();
    @At("@count") int count();
    @At("@large") long large();
    @At("@octet") @Unsigned byte octet();
    @At("@ratio") float ratio();
    @At("@weight") double weight();
    @At("@letter") char letter();
    @At("@boxed") Integer boxed();
    @At("@raw") Bytes raw();
    @At("@code") @HexBinary Bytes code();
    @At("@blob") @Base64Binary byte[] blob();
    @At("@kind") Kind kind();
    @At("@id") UUID id();
    @At("@price") BigDecimal price();
    @At("@serial") BigInteger serial();
    @At("@link") URI link();
    @At("@at") Instant at();
    @At("@offset") OffsetDateTime offset();
    @At("@offset") ZonedDateTime zoned();
    @At("@local") LocalDateTime local();
    @At("@day") LocalDate day();
    @At("@time") LocalTime time();
    @At("@zoneTime") OffsetTime zoneTime();
    @At("@month") YearMonth month();
    @At("@year") Year year();
    @At("@birthday") MonthDay birthday();
    @At("@stay") Duration stay();
    @At("@term") Period term();
    @At("@due") @DatePattern("dd/MM/uuuu") LocalDate due();
    @At("@posted") @Rfc822 Instant posted();
    @At("@language") @Convert(Language.class) Locale language();
    @At("@absent") @Default("5") int defaulted();
    @At("@absent") Optional<String> noText();
    @At("@absent") OptionalInt noNumber();
    @At("@label") Optional<String> someText();
    @At("@raw") Optional<Bytes> someBytes();
    @At("@count") OptionalInt someInt();
    @At("@large") OptionalLong someLong();
    @At("@ratio") OptionalDouble someDouble();
    @At("tag") List<String> tags();
    @At("tag") List<Bytes> rawTags();
    @At("size") List<Integer> sizes();
    @At("key") @HexBinary List<byte[]> keys();
    @At("absent") List<String> nothing();
    Part owner();
    Optional<Part> part();
    List<Holder> holders();

    enum Kind { @Spelled("wet") WET, @Spelled("dry") DRY }

    interface Part {
        @At("part") List<Part> parts();
        @At("@name") String name();
    }

    sealed interface Holder {}

    non-sealed interface Crate extends Holder {
        @At("@depth") int depth();
    }

    non-sealed interface Barrel extends Holder {
        @At("@litres") double litres();
    }

    final class Language implements XmlConverter<Locale> {
        @Override
        public Locale read(String text) {
            return Locale.forLanguageTag(text);
        }
    }
}
