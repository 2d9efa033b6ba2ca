package dev.lockstep.workbench.value;

import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.xml.XmlDateTime;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The scalars that C holds as several integers: dates, times and UUIDs. As a {@link Value}, each is a list of those. */
final class Compounds {
    /**
     * One of the integers.
     *
     * @param access what follows the scalar in C
     * @param inJava takes it from the Java object
     */
    record Member(String access, ToLongFunction<Object> inJava) {}

    private static final Member YEAR = member(".year", ChronoField.YEAR);
    private static final Member MONTH = member(".month", ChronoField.MONTH_OF_YEAR);
    private static final Member DAY = member(".day", ChronoField.DAY_OF_MONTH);
    private static final List<Member> DATE = List.of(YEAR, MONTH, DAY);
    private static final List<Member> TIME = List.of(
            member(".hour", ChronoField.HOUR_OF_DAY),
            member(".minute", ChronoField.MINUTE_OF_HOUR),
            member(".second", ChronoField.SECOND_OF_MINUTE),
            member(".nanos", ChronoField.NANO_OF_SECOND));
    private static final List<Member> DATE_TIME = join(in(".date", DATE), in(".time", TIME));
    private static final List<Member> OFFSET =
            List.of(new Member(".offset_minutes", time -> fieldsOf(time).getLong(ChronoField.OFFSET_SECONDS) / 60));

    private Compounds() {}

    /** None, for any other item. */
    static List<Member> membersOf(ItemType item) {
        if (item == Scalar.Plain.UUID) {
            return IntStream.range(0, 2 * Long.BYTES)
                    .mapToObj(i -> new Member("[" + i + "]", id -> bytesOf((UUID) id)[i] & 0xff))
                    .toList();
        }
        return item instanceof Scalar.Temporal time ? membersOfTime(time) : List.of();
    }

    private static List<Member> membersOfTime(Scalar.Temporal type) {
        return switch (type) {
            case INSTANT ->
                List.of(
                        new Member(".seconds", moment -> ((Instant) moment).getEpochSecond()),
                        member(".nanos", ChronoField.NANO_OF_SECOND));
            case YEAR -> List.of(YEAR);
            case YEAR_MONTH -> List.of(YEAR, MONTH);
            case MONTH_DAY -> List.of(MONTH, DAY);
            case LOCAL_DATE -> DATE;
            case LOCAL_TIME -> TIME;
            case LOCAL_DATE_TIME -> DATE_TIME;
            case OFFSET_TIME -> join(in(".time", TIME), OFFSET);
            case OFFSET_DATE_TIME -> join(DATE_TIME, OFFSET);
            case XML_DATE_TIME ->
                join(
                        join(DATE_TIME, OFFSET),
                        List.of(new Member(
                                ".has_offset",
                                time -> ((XmlDateTime) time).offset().isPresent() ? 1 : 0)));
            case ZONED_DATE_TIME, DURATION, PERIOD, XML_DATE, XML_TIME -> List.of();
        };
    }

    private static Member member(String access, ChronoField field) {
        return new Member(access, time -> fieldsOf(time).getLong(field));
    }

    private static TemporalAccessor fieldsOf(Object time) {
        return time instanceof XmlDateTime any
                ? any.dateTime().atOffset(any.offset().orElse(ZoneOffset.UTC))
                : (TemporalAccessor) time;
    }

    private static byte[] bytesOf(UUID id) {
        return ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(id.getMostSignificantBits())
                .putLong(id.getLeastSignificantBits())
                .array();
    }

    private static List<Member> in(String struct, List<Member> members) {
        return members.stream()
                .map(member -> new Member(struct + member.access(), member.inJava()))
                .toList();
    }

    private static List<Member> join(List<Member> first, List<Member> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
