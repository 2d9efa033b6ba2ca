package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSFacet;
import com.sun.xml.xsom.XSSimpleType;
import com.sun.xml.xsom.XSVariety;
import dev.lockstep.cli.bind.model.Component.Room;
import dev.lockstep.cli.bind.model.Declaration.Enumeration;
import dev.lockstep.cli.bind.model.Gap;
import dev.lockstep.cli.bind.model.Item;
import dev.lockstep.cli.bind.model.Scalar;
import dev.lockstep.cli.bind.read.Documentation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Gives each simple type the narrowest Java type that holds all its values. */
final class SimpleTypes {
    /** An enum makes its constants in one method, which holds about this many. */
    private static final int MAX_CONSTANTS = 2_500;

    private static final Set<Item> BINARY = Set.of(Scalar.BASE64, Scalar.HEX);
    private static final Set<Item> ZONELESS = Set.of(Scalar.YEAR, Scalar.YEAR_MONTH, Scalar.MONTH_DAY);

    /** By the facets that list the constants, or for an anonymous type by its name and their spellings. */
    private final Map<List<?>, Enumeration> enums = new HashMap<>();

    /** @param wishes names for an enum, if the type has none */
    Text of(XSSimpleType type, List<String> wishes) {
        Facets facets = new Facets(type);
        if (type.getVariety() == XSVariety.LIST) {
            Text each = of(type.getBaseListType().getItemType(), namesOf(type, wishes));
            if (each.item() instanceof Enumeration words
                    && words.constants().stream()
                            .anyMatch(word -> word.spelling().matches("(?s).*\\s.*"))) {
                // No item can be such a constant, and a binding refuses a list that could not be written.
                each = Text.of(Scalar.STRING);
            }
            Room room = new Room(each.room().bytes(), Facets.bounded(facets.longest()));
            return new Text(each.item(), true, !facets.forbidsEmpty(), room, facets.described(), each.gap());
        }
        Optional<Enumeration> constants = enumOf(type, wishes);
        Item item = constants.isPresent() ? constants.get() : scalarOf(type);
        OptionalInt bytes = item == Scalar.STRING
                ? facets.textBytes()
                : BINARY.contains(item) ? Facets.bounded(facets.longest()) : OptionalInt.empty();
        return new Text(
                item,
                false,
                BINARY.contains(item) && !facets.forbidsEmpty(),
                new Room(bytes, OptionalInt.empty()),
                constants.isPresent() ? List.of() : facets.described(),
                descendsFrom(type, "QName") || descendsFrom(type, "NOTATION")
                        ? Optional.of(Gap.QUALIFIED_NAME)
                        : Optional.of(Gap.ZONE).filter(unused -> ZONELESS.contains(item)));
    }

    private Optional<Enumeration> enumOf(XSSimpleType type, List<String> wishes) {
        List<XSFacet> listed = listed(type);
        Map<String, Enumeration.Constant> constants = new LinkedHashMap<>();
        for (XSFacet facet : listed) {
            String spelling = facet.getValue().value;
            if (spelling.isEmpty() || !spelling.equals(spelling.strip())) {
                // A binding strips an enum's text, and takes a blank one as absent.
                return Optional.empty();
            }
            constants.putIfAbsent(spelling, new Enumeration.Constant(spelling, Documentation.of(facet)));
        }
        if (constants.isEmpty() || constants.size() > MAX_CONSTANTS) {
            return Optional.empty();
        }
        XSSimpleType owner = type;
        while (listed(owner.getSimpleBaseType()).equals(listed)) {
            owner = owner.getSimpleBaseType();
        }
        List<String> names = namesOf(owner, namesOf(type, wishes));
        List<String> documentation = Documentation.of(owner);
        return Optional.of(enums.computeIfAbsent(
                owner.isGlobal() ? listed : List.of(names.get(0), List.copyOf(constants.values())),
                unused -> new Enumeration(names, documentation, List.copyOf(constants.values()))));
    }

    /** All the values of a type of words, or nothing if it has others. Numbers have many spellings. */
    private static List<XSFacet> listed(XSSimpleType type) {
        if (type == null || type.getVariety() == XSVariety.LIST || scalarOf(type) != Scalar.STRING) {
            return List.of();
        }
        List<XSFacet> own = new Facets(type).all(XSFacet.FACET_ENUMERATION);
        if (!own.isEmpty() || type.getVariety() != XSVariety.UNION) {
            return descendsFrom(type, "QName") || descendsFrom(type, "NOTATION") ? List.of() : own;
        }
        List<XSFacet> all = new ArrayList<>();
        for (XSSimpleType member : type.getBaseUnionType()) {
            List<XSFacet> some = listed(member);
            if (some.isEmpty()) {
                return List.of();
            }
            all.addAll(some);
        }
        return all;
    }

    private static Scalar scalarOf(XSSimpleType type) {
        if (type.getVariety() == XSVariety.UNION) {
            List<Scalar> members = new ArrayList<>();
            type.getBaseUnionType().forEach(member -> members.add(scalarOf(member)));
            return Set.copyOf(members).size() == 1 ? members.get(0) : Scalar.STRING;
        } else if (descendsFrom(type, "integer")) {
            Facets facets = new Facets(type);
            return facets.fits(Integer.SIZE - 1)
                    ? Scalar.INT
                    : facets.fits(Long.SIZE - 1) ? Scalar.LONG : Scalar.BIG_INTEGER;
        }
        XSSimpleType primitive = type.getVariety() == XSVariety.ATOMIC ? type.getPrimitiveType() : null;
        return switch (primitive == null ? "" : primitive.getName()) {
            case "boolean" -> Scalar.BOOLEAN;
            case "decimal" -> Scalar.BIG_DECIMAL;
            case "float" -> Scalar.FLOAT;
            case "double" -> Scalar.DOUBLE;
            case "base64Binary" -> Scalar.BASE64;
            case "hexBinary" -> Scalar.HEX;
            case "dateTime" -> Scalar.DATE_TIME;
            case "date" -> Scalar.DATE;
            case "time" -> Scalar.TIME;
            case "gYear" -> Scalar.YEAR;
            case "gYearMonth" -> Scalar.YEAR_MONTH;
            case "gMonthDay" -> Scalar.MONTH_DAY;
            // Java's URI refuses many an anyURI, and none of its durations has both months and hours.
            default -> Scalar.STRING;
        };
    }

    private static boolean descendsFrom(XSSimpleType type, String builtIn) {
        for (XSSimpleType at = type; at != null; at = at.getSimpleBaseType()) {
            if (Components.isBuiltIn(at) && at.getName().equals(builtIn)) {
                return true;
            }
        }
        return false;
    }

    private static List<String> namesOf(XSSimpleType type, List<String> otherwise) {
        return type.isGlobal() ? List.of(type.getName()) : otherwise;
    }
}
