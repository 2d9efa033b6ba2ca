package dev.lockstep.xml.compose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Bytes;
import dev.lockstep.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    private static final List<String> PIECES =
            List.of("a", " ", "\n", "\r", "\r\n", "\t", "<", "&amp;", "]]>", "\"", "'", "é", "\u0085", "\u2028", "😀");

    private final Random random = new Random(1);

    @Test
    void whatIsWrittenReadsBackEqual() throws IOException {
        for (int round = 0; round < 200; round++) {
            List<Written.Every> records = several(this::every);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            WrittenEveryXml.write(records, out);
            assertThat(WrittenEveryXml.readAll(out.toByteArray())).isEqualTo(records);
        }
    }

    @Test
    void viewsAreWrittenAndBuiltFromAsTheyPass() throws IOException {
        List<Written.Every> records = Stream.generate(this::every).limit(40).toList();
        ByteArrayOutputStream first = new ByteArrayOutputStream();
        WrittenEveryXml.write(records, first);

        ByteArrayOutputStream second = new ByteArrayOutputStream();
        List<WrittenEveryXml.Builder> builders = new ArrayList<>();
        try (XmlWriter xml = XmlWriter.to(second, StandardCharsets.US_ASCII)) {
            xml.start("urn:all", "all").start("of").attribute("v", "1");
            WrittenEveryXml.forEachView(first.toByteArray(), view -> {
                builders.add(WrittenEveryXml.builder(view));
                try {
                    WrittenEveryXml.writeElement(view, xml);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            xml.end().end();
        }
        assertThat(WrittenEveryXml.readAll(second.toByteArray())).isEqualTo(records);
        assertThat(builders.stream().map(WrittenEveryXml.Builder::build)).isEqualTo(records);
    }

    private Written.Every every() {
        Instant at = Instant.ofEpochSecond(random.nextLong() >> random.nextInt(12, 40), random.nextInt(1_000_000_000));
        OffsetDateTime moment = at.atOffset(ZoneOffset.ofTotalSeconds(60 * random.nextInt(-840, 841)));
        Instant recent = Instant.ofEpochSecond(random.nextInt());
        WrittenEveryXml.Builder builder = WrittenEveryXml.builder()
                .yes(random.nextBoolean())
                .small((byte) random.nextInt())
                .port((short) random.nextInt())
                .big(random.nextLong())
                .letter(letter())
                .initial(letter())
                .ratio(Float.intBitsToFloat(random.nextInt()))
                .real(real())
                .label(text())
                .note(maybe(this::text))
                .raw(Bytes.copyOf(text()))
                .price(BigDecimal.valueOf(random.nextLong(), random.nextInt(0, 30)))
                .huge(new BigInteger(200, random).subtract(BigInteger.TWO.pow(199)))
                .id(new UUID(random.nextLong(), random.nextLong()))
                .link(URI.create(random.nextBoolean() ? "" : "../é?a=1&b=" + random.nextInt()))
                .at(at)
                .offset(moment)
                .zoned(recent.atZone(ZoneId.of("Europe/Paris")).plusYears(50))
                .local(moment.toLocalDateTime())
                .date(moment.toLocalDate())
                .time(moment.toLocalTime())
                .clock(moment.toOffsetTime())
                .month(YearMonth.from(moment))
                .year(Year.from(moment))
                .birthday(MonthDay.from(moment))
                .took(Duration.ofNanos(random.nextLong()))
                .age(Period.of(random.nextInt(99), random.nextInt(99), random.nextInt(99))
                        .multipliedBy(random.nextInt(-1, 2)))
                .published(recent)
                .day(LocalDate.ofInstant(recent, ZoneOffset.UTC))
                .blob(Bytes.wrap(bytes()))
                .keys(several(this::bytes))
                .width(random.nextInt(1000))
                .tags(several(this::text))
                .shorts(several(() -> (short) random.nextInt()))
                .tree(maybe(() -> tree(3)));
        maybe(random::nextInt).ifPresent(builder::count);
        maybe(random::nextLong).ifPresent(builder::total);
        maybe(this::real).ifPresent(builder::share);
        maybe(this::text).ifPresent(builder::title);
        maybe(() -> Written.Kind.WAY).ifPresent(builder::kind);
        return builder.build();
    }

    private Written.Tree tree(int depth) {
        Supplier<Written.Item> item = () -> depth > 0 && random.nextBoolean()
                ? tree(depth - 1)
                : WrittenEveryXml.leafBuilder().text(text()).build();
        return WrittenEveryXml.treeBuilder()
                .text(text())
                .items(several(item))
                .best(maybe(item))
                .build();
    }

    private double real() {
        double[] edges = {0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Double.MAX_VALUE};
        return random.nextBoolean() ? edges[random.nextInt(edges.length)] : Double.longBitsToDouble(random.nextLong());
    }

    private char letter() {
        return "a \t\n\r<é€".charAt(random.nextInt(8));
    }

    private String text() {
        return String.join("", several(() -> PIECES.get(random.nextInt(PIECES.size()))));
    }

    private byte[] bytes() {
        byte[] bytes = new byte[random.nextInt(6)];
        random.nextBytes(bytes);
        return bytes;
    }

    private <T> Optional<T> maybe(Supplier<T> maker) {
        return random.nextBoolean() ? Optional.of(maker.get()) : Optional.empty();
    }

    private <T> List<T> several(Supplier<T> maker) {
        return Stream.generate(maker).limit(random.nextInt(4)).toList();
    }
}
