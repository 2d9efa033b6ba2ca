package dev.lockstep.xml.tools.schema;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.Duration;
import javax.xml.namespace.QName;
import org.xml.sax.helpers.NamespaceSupport;

/** One spelling for each value of a primitive type, so that keys can be hashed. */
final class Canonical {
    private static final DatatypeFactory DATATYPES = DatatypeFactory.newDefaultInstance();
    private static final Pattern DECIMAL = Pattern.compile("(?:\\+|(-))?0*+([0-9]*+)(?:\\.([0-9]*+))?");

    /** Longer dates and durations are compared as written, since their numbers take quadratic time to read. */
    private static final int MAX_TIME = 1_000;

    private Canonical() {}

    /** What is no value of the type stays as it is: that error has been reported. */
    static String of(String primitive, String value, NamespaceSupport namespaces) {
        try {
            return switch (primitive) {
                case "decimal" -> decimal(value);
                case "float" -> Float.toString(Float.parseFloat(value) + 0f);
                case "double" -> Double.toString(Double.parseDouble(value) + 0d);
                case "boolean" -> value.replace("1", "true").replace("0", "false");
                case "hexBinary" -> value.toUpperCase(Locale.ROOT);
                case "base64Binary" -> value.replace(" ", "");
                case "QName", "NOTATION" -> name(value, namespaces).toString();
                case "dateTime", "time" -> value.length() > MAX_TIME ? value : time(value);
                case "date", "gYearMonth", "gYear", "gMonthDay", "gMonth", "gDay" ->
                    value.replace("+00:00", "Z").replace("-00:00", "Z");
                case "duration" -> value.length() > MAX_TIME ? value : duration(DATATYPES.newDuration(value));
                default -> value;
            };
        } catch (IllegalArgumentException | IllegalStateException invalid) {
            return value;
        }
    }

    static QName name(String written, NamespaceSupport namespaces) {
        int colon = written.indexOf(':');
        return new QName(namespaces.getURI(written.substring(0, Math.max(colon, 0))), written.substring(colon + 1));
    }

    private static String decimal(String value) {
        Matcher parts = DECIMAL.matcher(value);
        if (!parts.matches()) {
            return value;
        }
        String digits = parts.group(2) + "." + Objects.requireNonNullElse(parts.group(3), "");
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        return (end > 1 && parts.group(1) != null ? "-" : "") + digits.substring(0, end);
    }

    private static String time(String value) {
        var written = DATATYPES.newXMLGregorianCalendar(value);
        var time = written.getTimezone() == DatatypeConstants.FIELD_UNDEFINED ? written : written.normalize();
        BigDecimal fraction = Objects.requireNonNullElse(time.getFractionalSecond(), BigDecimal.ZERO);
        time.setFractionalSecond(null);
        return time.toXMLFormat() + fraction.stripTrailingZeros();
    }

    private static String duration(Duration value) {
        BigDecimal months = field(value, DatatypeConstants.YEARS, 12).add(field(value, DatatypeConstants.MONTHS, 1));
        BigDecimal seconds = field(value, DatatypeConstants.DAYS, 86_400)
                .add(field(value, DatatypeConstants.HOURS, 3_600))
                .add(field(value, DatatypeConstants.MINUTES, 60))
                .add(field(value, DatatypeConstants.SECONDS, 1));
        return months + "M" + seconds.stripTrailingZeros();
    }

    private static BigDecimal field(Duration value, DatatypeConstants.Field field, long unit) {
        return new BigDecimal(Objects.toString(value.getField(field), "0"))
                .multiply(BigDecimal.valueOf(unit * value.getSign()));
    }
}
