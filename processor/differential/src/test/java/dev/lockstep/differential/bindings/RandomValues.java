package dev.lockstep.differential.bindings;

import dev.lockstep.annotations.SpaceSeparated;
import dev.lockstep.xml.XmlDateTime;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Implements bound interfaces with getters that return something new on each call, often the default of their type. */
public final class RandomValues {
    private static final List<String> PIECES = List.of(
            "a",
            " ",
            "\t",
            "\n",
            "\r",
            "&",
            "<",
            "]]>",
            "\"",
            "'",
            "\u007f",
            "\u0085",
            "\u2028",
            "\ufffd",
            "\udbff\udfff");
    private static final Map<Class<?>, List<Object>> USUAL = Map.of(
            String.class, List.of(" a&b", ""),
            Boolean.class, List.of(true, false),
            Byte.class, List.of((byte) -7),
            Short.class, List.of((short) -1),
            Long.class, List.of(Long.MIN_VALUE),
            Float.class, List.of(Float.NaN, Float.NaN, 0.1f, Float.NEGATIVE_INFINITY),
            Double.class, List.of(-0.0, -0.0, -0.0, 0.0, 100.0, 1e21, 1e-10),
            UUID.class, List.of(new UUID(10, 11)),
            Instant.class, List.of(Instant.EPOCH),
            byte[].class, List.of(new byte[0], new byte[] {0, -1}));

    private final Random random;

    public RandomValues(long seed) {
        this.random = new Random(seed);
    }

    public Object of(Type type) {
        if (type instanceof ParameterizedType holder) {
            Stream<Object> items = Stream.generate(() -> of(holder.getActualTypeArguments()[0]));
            return holder.getRawType() == Optional.class
                    ? items.limit(random.nextInt(2)).findFirst()
                    : items.limit(random.nextInt(4)).toList();
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            return pick(List.of(plain.getEnumConstants()));
        } else if (plain.isInterface() && plain.isSealed()) {
            return of(pick(List.of(plain.getPermittedSubclasses())));
        } else if (plain.isInterface()) {
            return Proxy.newProxyInstance(
                    plain.getClassLoader(),
                    new Class<?>[] {plain},
                    (self, getter, none) -> getter.isAnnotationPresent(SpaceSeparated.class)
                            ? ((List<?>) of(getter.getGenericReturnType()))
                                    .stream().map(this::word).toList()
                            : of(getter.getGenericReturnType()));
        }
        boolean usual = random.nextBoolean();
        if (!USUAL.containsKey(plain)) {
            return plain == BigDecimal.class ? decimal(usual) : time(plain, usual);
        }
        return usual ? pick(USUAL.getOrDefault(plain, List.of())) : any(plain);
    }

    /** Items with blanks are refused, and would leave few documents to compare. */
    private Object word(Object item) {
        return item instanceof String text ? text.replaceAll("[ \t\r\n]", "") + "w" : item;
    }

    private BigDecimal decimal(boolean usual) {
        return usual
                ? new BigDecimal("-0.50")
                : BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(41));
    }

    private Object time(Class<?> type, boolean usual) {
        OffsetDateTime moment = usual
                ? Instant.EPOCH.atOffset(ZoneOffset.UTC)
                : ((Instant) any(Instant.class)).atOffset(ZoneOffset.ofTotalSeconds(60 * random.nextInt(-840, 841)));
        return switch (type.getSimpleName()) {
            case "Year" -> Year.from(moment);
            case "YearMonth" -> YearMonth.from(moment);
            case "MonthDay" -> MonthDay.from(moment);
            case "LocalDate" -> moment.toLocalDate();
            case "LocalTime" -> moment.toLocalTime();
            case "LocalDateTime" -> moment.toLocalDateTime();
            case "OffsetTime" -> moment.toOffsetTime();
            case "OffsetDateTime" -> moment;
            default ->
                usual
                        ? new XmlDateTime("1970-01-01T00:00:00.00-00:00")
                        : pick(List.of(XmlDateTime.of(moment), XmlDateTime.of(moment.toLocalDateTime())));
        };
    }

    private Object any(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "String" ->
                Stream.generate(() -> pick(PIECES)).limit(random.nextInt(9)).collect(Collectors.joining());
            case "Boolean" -> random.nextBoolean();
            case "Byte" -> (byte) random.nextInt();
            case "Short" -> (short) random.nextInt();
            case "Long" -> random.nextLong();
            case "Float" -> Float.intBitsToFloat(random.nextInt());
            case "Double" -> random.nextBoolean() ? random.nextGaussian() : Double.longBitsToDouble(random.nextLong());
            case "UUID" -> new UUID(random.nextLong(), random.nextLong());
            case "Instant" -> Instant.ofEpochSecond(random.nextLong() >> 24, random.nextInt(1000) * 1000L);
            default -> {
                byte[] bytes = new byte[random.nextInt(9)];
                random.nextBytes(bytes);
                yield bytes;
            }
        };
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
