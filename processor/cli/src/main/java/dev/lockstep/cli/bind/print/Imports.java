package dev.lockstep.cli.bind.print;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Base64Binary;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.HexBinary;
import dev.lockstep.annotations.InnerXml;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.OuterXml;
import dev.lockstep.annotations.SpaceSeparated;
import dev.lockstep.annotations.Spelled;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.annotations.XsiType;
import dev.lockstep.xml.XmlDate;
import dev.lockstep.xml.XmlDateTime;
import dev.lockstep.xml.XmlTime;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The imports of one file. No generated type has the name of one, so each can go by its simple name. */
final class Imports {
    private static final Set<String> NAMES = Stream.of(
                    At.class,
                    Base64Binary.class,
                    BigDecimal.class,
                    BigInteger.class,
                    Bytes.class,
                    Capacity.class,
                    Default.class,
                    HexBinary.class,
                    InnerXml.class,
                    OuterXml.class,
                    List.class,
                    MaxItems.class,
                    MonthDay.class,
                    Optional.class,
                    OptionalDouble.class,
                    OptionalInt.class,
                    OptionalLong.class,
                    SpaceSeparated.class,
                    Spelled.class,
                    XmlBinding.class,
                    XmlDate.class,
                    XmlDateTime.class,
                    XmlTime.class,
                    XsiType.class,
                    Year.class,
                    YearMonth.class)
            .map(Class::getSimpleName)
            .collect(Collectors.toUnmodifiableSet());

    private final SortedSet<String> used = new TreeSet<>();

    static boolean mayName(String simpleName) {
        return NAMES.contains(simpleName);
    }

    String name(Class<?> type) {
        if (!type.getPackageName().equals("java.lang")) {
            used.add(type.getName());
        }
        return type.getSimpleName();
    }

    /** With a blank line after them, if there are any. */
    String text() {
        return used.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining())
                + (used.isEmpty() ? "" : "\n");
    }
}
