package dev.lockstep.dynamic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lockstep.annotations.AssumeZone;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.DatePattern;
import dev.lockstep.annotations.Rfc822;
import dev.lockstep.annotations.SpaceSeparated;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.XmlDateTime;
import dev.lockstep.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Zones that are assumed or absent, and lists in one text. */
class XmlScalarsTest {
    @XmlBinding("/r")
    interface Moments {
        List<XmlDateTime> either();

        @AssumeZone("UTC")
        List<Instant> utc();

        @AssumeZone("Europe/Paris")
        List<ZonedDateTime> paris();

        @AssumeZone("-05:00")
        Optional<OffsetTime> time();

        @AssumeZone("Asia/Tokyo")
        @Rfc822
        Optional<OffsetDateTime> mail();

        @AssumeZone("Europe/Paris")
        @DatePattern("dd/MM/uuuu HH:mm")
        Optional<Instant> patterned();
    }

    @XmlBinding("/r")
    interface Lists {
        @At("@class")
        @SpaceSeparated
        List<String> classes();

        @At("pos")
        @SpaceSeparated
        List<Double> position();

        @At("pos/@unit")
        Optional<String> unit();
    }

    private static final XmlBinder<Moments> MOMENTS = DynamicXmlBinding.of(Moments.class, MethodHandles.lookup());
    private static final XmlBinder<Lists> LISTS = DynamicXmlBinding.of(Lists.class, MethodHandles.lookup());

    @Test
    void anXmlDateTimeIsWrittenAsItCame() throws IOException {
        String document = "<r><either>2026-03-05T04:10:09</either><either>2026-03-05T04:10:09.000+00:00</either></r>";

        assertThat(written(MOMENTS, read(MOMENTS, document))).isEqualTo(document);
        refuses(MOMENTS, "<r><either>2026-02-30T04:10:09</either></r>", "/r/either: expected a day that exists");
    }

    @Test
    void aZoneIsAssumedOnlyWhereThereIsNone() throws IOException {
        Moments read = read(MOMENTS, """
                <r><utc>2026-03-05T04:10:09.095</utc><utc>2026-03-05T04:10:09+01:00</utc>
                <paris>2026-07-05T04:10:09</paris><paris>2026-07-05T04:10:09Z</paris><time>09:30</time>
                <mail>5 Mar 2026 04:10</mail><patterned>05/03/2026 04:10</patterned></r>""");

        assertThat(read.utc()).hasToString("[2026-03-05T04:10:09.095Z, 2026-03-05T03:10:09Z]");
        assertThat(read.paris()).hasToString("[2026-07-05T04:10:09+02:00[Europe/Paris], 2026-07-05T04:10:09Z]");
        assertThat(read.time().orElseThrow()).hasToString("09:30-05:00");
        assertThat(read.mail().orElseThrow()).hasToString("2026-03-05T04:10+09:00");
        assertThat(read.patterned().orElseThrow()).hasToString("2026-03-05T03:10:00Z");
        assertThat(read(MOMENTS, written(MOMENTS, read))).isEqualTo(read);
    }

    @Test
    void aTimeIsNotGuessedWhereClocksChange() {
        refuses(MOMENTS, "<r><paris>2026-03-29T02:30:00</paris></r>", "which clocks in Europe/Paris skip");
        refuses(MOMENTS, "<r><patterned>25/10/2026 02:30</patterned></r>", "which clocks in Europe/Paris show twice");
    }

    @Test
    void aListIsSplitAtAnyBlanksAndWrittenWithOne() throws IOException {
        Lists read = read(LISTS, "<r class=' a  b&amp;c&#9;d'><pos>\n 1.5\t-2<!-- -->0\r\n<![CDATA[3]]> </pos></r>");

        assertThat(read.classes()).containsExactly("a", "b&c", "d");
        assertThat(read.position()).containsExactly(1.5, -20.0, 3.0);
        assertThat(read(LISTS, written(LISTS, read))).isEqualTo(read);
        assertThat(written(LISTS, read)).startsWith("<r class=\"a b&amp;c d\"><pos>1.5 -20");
        assertThat(written(LISTS, read(LISTS, "<r class=' '><pos/></r>"))).isEqualTo("<r/>");
        assertThat(written(LISTS, read(LISTS, "<r><pos unit='m'/></r>"))).isEqualTo("<r><pos unit=\"m\"/></r>");
    }

    @Test
    void aListIsOneTextOfGoodItems() {
        refuses(LISTS, "<r><pos>1 x 3</pos></r>", "found \"x\"");
        refuses(LISTS, "<r><pos>1</pos><pos>2</pos></r>", "expected only one text with the items of position()");
        refuses(LISTS, "<r><pos>1 <b>2</b></pos></r>", "expected only text for position()");
    }

    @Test
    void anItemThatWouldNotReadBackIsRefused() {
        record Own(List<String> classes, List<Double> position, Optional<String> unit) implements Lists {}

        for (String item : Arrays.asList("b c", "b\n", "", null)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> written(LISTS, new Own(Arrays.asList("a", item), List.of(), Optional.empty())))
                    .withMessageStartingWith("Cannot write Lists[0].classes[1]: ");
        }
    }

    private static <T> T read(XmlBinder<T> binder, String document) throws IOException {
        return binder.read(document.getBytes(UTF_8));
    }

    private static <T> String written(XmlBinder<T> binder, T value) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        XmlWriter xml = XmlWriter.to(out);
        binder.write(value, xml);
        xml.finish();
        return out.toString(UTF_8).strip();
    }

    private static void refuses(XmlBinder<?> binder, String document, String message) {
        assertThatExceptionOfType(XmlBindingException.class)
                .isThrownBy(() -> read(binder, document))
                .withMessageContaining(message);
    }
}
