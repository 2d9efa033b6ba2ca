package dev.lockstep.dynamic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.annotations.Base64Binary;
import dev.lockstep.annotations.DatePattern;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.HexBinary;
import dev.lockstep.annotations.Rfc822;
import dev.lockstep.annotations.Unsigned;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.binding.rules.BindingRules;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.XmlDateTime;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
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
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.annotation.AnnotationDescription;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.DynamicType;
import org.junit.jupiter.api.Test;

/** The compiler cannot call the XML library, so this holds its check of defaults to what that library reads. */
class XmlDefaultsTest {
    private static final String TEXTS = """
            0|1|+1|-0|-1|007|255|256|1.|.5|1e3|1E+400|1e-400|1e-46|0e-400|INF|+INF|-INF|NaN|Infinity|1d|0x1|true|True|x|xy| 1 |a b
            AQID|AQ==|AQ|AR==|A Q I D|0aFF|0a FF|123e4567-e89b-12d3-a456-426614174000|1-1-1-1-1
            2020|-0001|20200|+2020|2020Z|2020-05|2020-13|2020-05+01:00|--02-29|--02-30|2020-02-29|2021-02-29|2020-02-29Z
            10:00|10:00:00|24:00:00|24:00:01|10:00:60|10:00:00.5|10:00:00.|10:00:00Z|10:00:00+15:00|10:00:00+01
            2020-02-29T10:00:00|2020-02-29T10:00:00Z|2020-02-29t10:00:00z|2020-02-29T10:00Z|2020-02-29T24:00:00-14:00
            PT0.1234567891S|PT.1234567890S|10:00:00.1234567890|2020-02-29T10:00:00.1234567891Z|2020-02-29T10:00:00+01:00[Europe/Paris]|12020-02-29T10:00:00Z
            P1D|-P1D|P-1D|+P1D|P1W|P1Y2M|P0Y1DT2H|P1DT0S|PT1.5S|PT1,5S|PT|p1d
            Sat, 07 Sep 2002 09:42:31 GMT|7-Sep-02 9:42 +0100|31 Sep 2002 09:42 GMT|7 Sep 2002 09:42|7 Foo 2002 09:42 Z
            7 Sep 2002 09:42 CET|29/02/2020|29/02/2021""";

    /** Documents may have these, but a default is in the standard form. */
    private static final Set<String> LOOSE =
            Set.of("10:00", "10:00:00+01", "2020-02-29t10:00:00z", "2020-02-29T10:00Z", "7 Sep 2002 09:42 CET");

    @XmlBinding("/r")
    interface Required {
        boolean truth();

        char letter();

        @Unsigned
        byte octet();

        int whole();

        float single();

        double real();

        BigInteger big();

        BigDecimal decimal();

        UUID uuid();

        URI uri();

        @Base64Binary
        byte[] base64();

        @HexBinary
        byte[] hex();

        Instant instant();

        OffsetDateTime offset();

        ZonedDateTime zoned();

        LocalDateTime local();

        XmlDateTime either();

        LocalDate date();

        LocalTime time();

        OffsetTime offsetTime();

        YearMonth month();

        Year year();

        MonthDay day();

        Duration duration();

        Period period();

        @Rfc822
        Instant mail();

        @DatePattern("dd/MM/yyyy")
        LocalDate patterned();
    }

    @Test
    void aDefaultIsAcceptedJustIfItCanBeRead() throws IOException {
        Set<String> disagreements = new TreeSet<>();
        XmlBinder<Listed> binder = DynamicXmlBinding.of(Listed.class, MethodHandles.lookup());
        for (String text : TEXTS.split("[|\n]", -1)) {
            Set<String> refused = refusedWithDefault(text);
            for (Method getter : Required.class.getMethods()) {
                boolean loose = LOOSE.contains(text) || (getter.getName().equals("mail") && text.startsWith("2020-"));
                if (refused.contains(getter.getName()) && loose) {
                    continue;
                }
                if (reads(binder, getter.getName(), text) == refused.contains(getter.getName())) {
                    disagreements.add(
                            getter.getName() + (refused.contains(getter.getName()) ? " refuses " : " accepts ") + text);
                }
            }
        }
        assertThat(disagreements).isEmpty();
    }

    @XmlBinding("/r")
    interface Listed {
        List<Boolean> truth();

        List<Character> letter();

        @Unsigned
        List<Byte> octet();

        List<Integer> whole();

        List<Float> single();

        List<Double> real();

        List<BigInteger> big();

        List<BigDecimal> decimal();

        List<UUID> uuid();

        List<URI> uri();

        @Base64Binary
        List<byte[]> base64();

        @HexBinary
        List<byte[]> hex();

        List<Instant> instant();

        List<OffsetDateTime> offset();

        List<ZonedDateTime> zoned();

        List<LocalDateTime> local();

        List<XmlDateTime> either();

        List<LocalDate> date();

        List<LocalTime> time();

        List<OffsetTime> offsetTime();

        List<YearMonth> month();

        List<Year> year();

        List<MonthDay> day();

        List<Duration> duration();

        List<Period> period();

        @Rfc822
        List<Instant> mail();

        @DatePattern("dd/MM/yyyy")
        List<LocalDate> patterned();
    }

    private static boolean reads(XmlBinder<Listed> binder, String element, String text) throws IOException {
        try {
            binder.forEach(
                    "<r><%1$s>%2$s</%1$s></r>".formatted(element, text).getBytes(StandardCharsets.UTF_8), view -> {});
            return true;
        } catch (XmlBindingException e) {
            return false;
        }
    }

    /** The getters that the rules refuse when every one has this default. */
    private static Set<String> refusedWithDefault(String text) {
        AnnotationDescription given = AnnotationDescription.Builder.ofType(Default.class)
                .define("value", text)
                .build();
        DynamicType.Builder<?> copy = new ByteBuddy()
                .makeInterface()
                .name(XmlDefaultsTest.class.getPackageName() + ".Defaulted")
                .annotateType(Required.class.getAnnotations());
        for (Method getter : Required.class.getMethods()) {
            copy = copy.defineMethod(getter.getName(), getter.getGenericReturnType(), Visibility.PUBLIC)
                    .withoutCode()
                    .annotateMethod(getter.getAnnotations())
                    .annotateMethod(given);
        }
        try {
            BindingRules.check(
                    ReflectedClass.of(
                            copy.make().load(Required.class.getClassLoader()).getLoaded()),
                    false);
            return Set.of();
        } catch (FaultException e) {
            return e.faults().stream()
                    .map(fault -> ((Method) fault.origin()).getName())
                    .collect(Collectors.toSet());
        }
    }
}
