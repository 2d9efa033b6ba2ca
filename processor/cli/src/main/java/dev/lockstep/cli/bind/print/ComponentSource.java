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
import dev.lockstep.cli.bind.model.Component;
import dev.lockstep.cli.bind.model.Declaration;
import dev.lockstep.cli.bind.model.Scalar;
import dev.lockstep.xml.XmlDate;
import dev.lockstep.xml.XmlDateTime;
import dev.lockstep.xml.XmlTime;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Prints the annotations and the types of components, for one file. */
record ComponentSource(TypeNames names, Paths paths, Escapes escapes, Imports imports) {
    private static final Map<Scalar, Class<?>> OPTIONALS =
            Map.of(Scalar.INT, OptionalInt.class, Scalar.LONG, OptionalLong.class, Scalar.DOUBLE, OptionalDouble.class);
    private static final Map<Scalar, Class<?>> NOTATIONS = Map.of(
            Scalar.BASE64,
            Base64Binary.class,
            Scalar.HEX,
            HexBinary.class,
            Scalar.INNER_XML,
            InnerXml.class,
            Scalar.OUTER_XML,
            OuterXml.class);

    String declaration(String name, Component component) {
        List<String> words = new ArrayList<>();
        if (!(component.item() instanceof Declaration.Choice && component.path().equals(Component.Path.SELF))) {
            words.add(annotation(At.class, escapes.literal(paths.of(component.path()))));
        }
        if (component.count() == Component.Count.SPACE_SEPARATED) {
            words.add("@" + imports.name(SpaceSeparated.class));
        }
        if (component.item() instanceof Scalar scalar) {
            Optional.ofNullable(NOTATIONS.get(scalar)).ifPresent(notation -> words.add("@" + imports.name(notation)));
        }
        component.defaultText().ifPresent(text -> words.add(annotation(Default.class, escapes.literal(text))));
        component.room().bytes().ifPresent(most -> words.add(annotation(Capacity.class, String.valueOf(most))));
        component.room().items().ifPresent(most -> words.add(annotation(MaxItems.class, String.valueOf(most))));
        return String.join(" ", words) + (words.isEmpty() ? "" : " ") + type(component) + " " + name;
    }

    String annotation(Class<?> type, String arguments) {
        return "@" + imports.name(type) + "(" + arguments + ")";
    }

    String type(Component component) {
        return switch (component.count()) {
            case ONE -> component.item() instanceof Scalar scalar ? imports.name(classOf(scalar)) : boxed(component);
            case OPTIONAL ->
                Optional.ofNullable(component.item() instanceof Scalar scalar ? OPTIONALS.get(scalar) : null)
                        .map(imports::name)
                        .orElseGet(() -> imports.name(Optional.class) + "<" + boxed(component) + ">");
            case LIST, SPACE_SEPARATED -> imports.name(List.class) + "<" + boxed(component) + ">";
        };
    }

    private String boxed(Component component) {
        return component.item() instanceof Scalar scalar
                ? imports.name(MethodType.methodType(classOf(scalar)).wrap().returnType())
                : names.of((Declaration) component.item());
    }

    private static Class<?> classOf(Scalar scalar) {
        return switch (scalar) {
            case BOOLEAN -> boolean.class;
            case INT -> int.class;
            case LONG -> long.class;
            case FLOAT -> float.class;
            case DOUBLE -> double.class;
            case BIG_INTEGER -> BigInteger.class;
            case BIG_DECIMAL -> BigDecimal.class;
            case STRING, INNER_XML, OUTER_XML -> String.class;
            case BASE64, HEX -> Bytes.class;
            case DATE_TIME -> XmlDateTime.class;
            case DATE -> XmlDate.class;
            case TIME -> XmlTime.class;
            case YEAR -> Year.class;
            case YEAR_MONTH -> YearMonth.class;
            case MONTH_DAY -> MonthDay.class;
        };
    }
}
