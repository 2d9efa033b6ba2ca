package dev.lockstep.differential.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The JDK says what each value is, and XML Schema's forms say which texts have one. */
class AgainstJdkTest {
    private static final DatatypeFactory DATATYPES = DatatypeFactory.newDefaultInstance();

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ANY, names = "U?INT.*|BOOL|FLOAT|DOUBLE|TIMESTAMP|UUID|BASE64|HEX")
    void readsWhatTheJdkReadsAndWritesItBack(Kind kind) {
        int accepted = 0;
        for (String text : kind.texts()) {
            String[] answer = kind.inJava(text).split(" ", -1);
            assertThat(answer[0]).as(text).isEqualTo(byJdk(kind, text.replaceAll("^[ \t\r\n]+|[ \t\r\n]+\\z", "")));
            if (answer.length > 1) {
                assertThat(byJdk(kind, answer[1])).as(answer[1]).isEqualTo(answer[0]);
                assertThat(kind.inJava(answer[1]).split(" ", -1)).isEqualTo(answer);
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(Texts.ROUNDS / 20);
    }

    private static String byJdk(Kind kind, String text) {
        try {
            return switch (kind) {
                case BOOL -> inForm(text, "true|false|1|0").matches("true|1") ? "1" : "0";
                case FLOAT -> Kind.show(Float.parseFloat(real(text, Float.MAX_VALUE)));
                case DOUBLE -> Kind.show(Double.parseDouble(real(text, Double.MAX_VALUE)));
                case TIMESTAMP -> Kind.show(instant(text));
                case UUID ->
                    UUID.fromString(inForm(text, "\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\p{XDigit}{8}"))
                            .toString()
                            .replace("-", "");
                case BASE64 -> base64(text.replaceAll("[ \t\r\n]", ""));
                case HEX -> inForm(text, "(\\p{XDigit}{2})*").toLowerCase(Locale.ROOT);
                default -> integer(kind, new BigInteger(inForm(text, "[+-]?\\d+")));
            };
        } catch (IllegalArgumentException | DateTimeException e) {
            return Kind.REFUSED;
        }
    }

    private static String real(String text, double max) {
        if (text.matches("[+-]?INF|NaN")) {
            return text.replace("INF", "Infinity");
        }
        inForm(text, "[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
        double value = max == Float.MAX_VALUE ? Float.parseFloat(text) : Double.parseDouble(text);
        if (Math.abs(value) > max || (value == 0 && text.matches("[^eE]*[1-9].*"))) {
            throw new IllegalArgumentException("overflow or underflow");
        }
        return text;
    }

    private static String integer(Kind kind, BigInteger value) {
        boolean fits = kind.signed()
                ? value.bitLength() < kind.bits()
                : value.signum() >= 0 && value.bitLength() <= kind.bits();
        return fits ? Long.toHexString(value.longValue()) : Kind.REFUSED;
    }

    private static String base64(String text) {
        byte[] bytes = Base64.getDecoder().decode(text);
        return Base64.getEncoder().encodeToString(bytes).equals(text)
                ? HexFormat.of().formatHex(bytes)
                : Kind.REFUSED;
    }

    /** The JDK follows XML Schema 1.0, which has no year 0, so it reads only what follows the date. */
    private static Instant instant(String loose) {
        String text = loose.replaceFirst("(?<=\\d)[t ](?=\\d\\d:)", "T")
                .replaceFirst("(T\\d\\d:\\d\\d)(?![:.,\\d])", "$1:00")
                .replaceFirst("(:(14|29|44|59)):60", "$1:59")
                .replace(',', '.')
                .replaceFirst(" ?([Zz]|UTC|GMT)$", "Z")
                .replaceFirst(" ?([+-]\\d\\d)$", "$1:00")
                .replaceFirst(" ?([+-]\\d\\d):?(\\d\\d)$", "$1:$2");
        String[] parts = inForm(
                        text,
                        "-?([1-9]\\d{4,8}|\\d{4})-\\d\\d-\\d\\dT"
                                + "(([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d{1,9}0*)?|24:00:00(\\.0+)?)"
                                + "(Z|[+-]((0\\d|1[0-3]):[0-5]\\d|14:00))")
                .split("T", -1);
        int dash = parts[0].length() - 6;
        LocalDate date = LocalDate.of(
                Integer.parseInt(text, 0, dash, 10),
                Integer.parseInt(text, dash + 1, dash + 3, 10),
                Integer.parseInt(text, dash + 4, dash + 6, 10));
        XMLGregorianCalendar time = DATATYPES.newXMLGregorianCalendar("1970-01-01T" + parts[1]);
        long seconds = Math.floorDiv(time.toGregorianCalendar().getTimeInMillis(), 1000);
        long nanos = time.getFractionalSecond() == null
                ? 0
                : time.getFractionalSecond().movePointRight(9).longValue();
        Instant instant = Instant.ofEpochSecond(date.toEpochDay() * 86_400 + seconds, nanos);
        return OffsetDateTime.ofInstant(instant, ZoneOffset.UTC).toInstant();
    }

    private static String inForm(String text, String form) {
        if (!text.matches(form)) {
            throw new IllegalArgumentException(text);
        }
        return text;
    }
}
