package dev.lockstep.xml.tools.schema;

import com.sun.xml.xsom.XSFacet;
import com.sun.xml.xsom.XSSimpleType;
import com.sun.xml.xsom.XSVariety;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.helpers.NamespaceSupport;

/** A simple type: how it treats blanks, and what its lengths and patterns say of a value. Threads may share it. */
final class SimpleType {
    /** A value with no fault is not {@code sure} to be valid if the type has rules that only the JDK applies. */
    record Verdict(@Nullable String fault, boolean sure) {
        static final Verdict VALID = new Verdict(null, true);
        static final Verdict UNSURE = new Verdict(null, false);
    }

    /** Whether a value has one of these depends on the rest of the document, or on a pattern inside the JDK. */
    private static final Set<String> LEFT_TO_JDK = Set.of("ID", "IDREF", "ENTITY", "QName", "NOTATION", "language");

    private static final Set<String> LENGTHS = Set.of("length", "minLength", "maxLength");
    private static final Pattern BLANKS = Pattern.compile("[ \t\r\n]+");
    private static final int MAX_QUOTED = 200;

    private final String name;
    private final String builtIn;
    private final String primitive;
    private final String whiteSpace;
    private final @Nullable SimpleType item;
    private final List<SimpleType> members = new ArrayList<>();

    /** For each step of the derivation, its facets' values by their name. */
    private final List<Map<String, List<String>>> steps = new ArrayList<>();

    private final Map<String, XsdRegex> regexes = new ConcurrentHashMap<>();
    private final boolean hasPattern;
    private final boolean readsCharacters;
    private final boolean countsGroup;

    SimpleType(XSSimpleType type) {
        XSSimpleType base = type;
        for (; base.isRestriction() && !isBuiltIn(base); base = base.getSimpleBaseType()) {
            Map<String, List<String>> facets = new LinkedHashMap<>();
            for (XSFacet facet : base.asRestriction().getDeclaredFacets()) {
                facets.computeIfAbsent(facet.getName(), first -> new ArrayList<>())
                        .add(facet.getValue().value);
            }
            steps.add(facets);
        }
        name = type.isGlobal() ? "type '" + type.getName() + "'" : "its type";
        builtIn = isBuiltIn(base) ? base.getName() : "";
        item = type.getVariety() == XSVariety.LIST
                ? new SimpleType(type.getBaseListType().getItemType())
                : null;
        if (base.isUnion()) {
            base.asUnion().forEach(member -> members.add(new SimpleType(member)));
        }
        XSSimpleType root =
                item == null && members.isEmpty() && !builtIn.equals("anySimpleType") ? type.getPrimitiveType() : null;
        primitive = root == null ? "string" : root.getName();
        whiteSpace = declared("whiteSpace")
                .findFirst()
                .map(String::strip)
                .orElse(
                        switch (builtIn) {
                            case "string", "anySimpleType" -> "preserve";
                            case "normalizedString" -> "replace";
                            default -> members.isEmpty() ? "collapse" : "preserve";
                        });
        hasPattern = builtIn.equals("language") || declared("pattern").findAny().isPresent();
        readsCharacters = hasPattern
                || LENGTHS.stream().flatMap(this::declared).findAny().isPresent()
                || Stream.concat(Stream.ofNullable(item), members.stream()).anyMatch(SimpleType::readsCharacters);
        countsGroup = declared("pattern").anyMatch(pattern -> pattern.contains("){"))
                || Stream.concat(Stream.ofNullable(item), members.stream()).anyMatch(SimpleType::countsGroup);
    }

    private static boolean isBuiltIn(XSSimpleType type) {
        return type.isGlobal() && type.getTargetNamespace().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    }

    private Stream<String> declared(String facet) {
        return steps.stream().flatMap(step -> step.getOrDefault(facet, List.of()).stream());
    }

    /** Whether it, or a type that it is made of, has a length or a pattern. */
    boolean readsCharacters() {
        return readsCharacters;
    }

    /** Whether it, or a type that it is made of, has a pattern that may repeat a group a counted number of times. */
    boolean countsGroup() {
        return countsGroup;
    }

    /** The length of the longest part of a value that may meet a pattern. */
    int longestMatched(String value) {
        if (hasPattern) {
            return normalised(value).length();
        } else if (item != null) {
            return items(value).mapToInt(item::longestMatched).max().orElse(0);
        }
        return members.stream()
                .mapToInt(member -> member.longestMatched(value))
                .max()
                .orElse(0);
    }

    Verdict judge(String written, BuiltInTypes builtIns) {
        String value = normalised(written);
        boolean sure = true;
        if (!members.isEmpty()) {
            SimpleType member = memberFor(value, builtIns);
            if (member == null) {
                return fault("datatype-valid.1.2.3", value, "is not a value of any member of " + name);
            }
            sure = member.judge(value, builtIns).sure();
            value = member.normalised(value);
        } else if (item != null) {
            sure = builtIn.isEmpty() || !value.isEmpty();
            for (String one : items(value).toList()) {
                Verdict verdict = item.judge(one, builtIns);
                if (verdict.fault() != null) {
                    return verdict;
                }
                sure &= verdict.sure();
            }
        } else if (LEFT_TO_JDK.contains(builtIn)
                ? !builtIns.accepts("NMTOKEN", value)
                : !builtIns.accepts(builtIn, value)) {
            return fault("datatype-valid.1.2.1", value, "is not a valid value for '" + builtIn + "'");
        } else if (primitive.equals("QName") || primitive.equals("NOTATION")) {
            return Verdict.UNSURE;
        } else {
            sure = !LEFT_TO_JDK.contains(builtIn);
        }
        for (Map<String, List<String>> step : steps) {
            for (Map.Entry<String, List<String>> facet : step.entrySet()) {
                Verdict verdict = apply(facet.getKey(), facet.getValue(), value);
                if (verdict.fault() != null) {
                    return verdict;
                }
                sure &= verdict.sure();
            }
        }
        return sure ? Verdict.VALID : Verdict.UNSURE;
    }

    private @Nullable SimpleType memberFor(String value, BuiltInTypes builtIns) {
        return members.stream()
                .filter(member -> member.judge(value, builtIns).fault() == null)
                .findFirst()
                .orElse(null);
    }

    private Verdict apply(String facet, List<String> given, String value) {
        boolean holds;
        String has = "";
        if (LENGTHS.contains(facet)) {
            long length = length(value);
            int order = Long.compare(length, Long.parseLong(given.get(0).strip()));
            holds = order == 0 || facet.equals(order < 0 ? "maxLength" : "minLength");
            has = "with length = '" + length + "' ";
        } else if (facet.equals("pattern")) {
            holds = given.stream()
                    .anyMatch(pattern ->
                            regexes.computeIfAbsent(pattern, XsdRegex::new).matches(value));
        } else if (facet.equals("enumeration")
                && (primitive.equals("string") || primitive.equals("anyURI"))
                && item == null
                && members.isEmpty()) {
            holds = given.stream().map(this::normalised).anyMatch(value::equals);
        } else {
            return facet.equals("whiteSpace") ? Verdict.VALID : Verdict.UNSURE;
        }
        return holds
                ? Verdict.VALID
                : fault(
                        facet + "-valid",
                        value,
                        has + "is not facet-valid with respect to " + facet + " '" + String.join("|", given) + "' for "
                                + name);
    }

    private long length(String value) {
        if (item != null) {
            return items(value).count();
        }
        return switch (primitive) {
            case "hexBinary" -> value.length() / 2;
            case "base64Binary" ->
                value.chars().filter(c -> c != ' ' && c != '=').count() * 3 / 4;
            default -> value.codePointCount(0, value.length());
        };
    }

    private static Verdict fault(String rule, String value, String reason) {
        String quoted = value.codePointCount(0, value.length()) <= MAX_QUOTED
                ? value
                : value.substring(0, value.offsetByCodePoints(0, MAX_QUOTED)) + "...";
        return new Verdict("cvc-" + rule + ": Value '" + quoted + "' " + reason + ".", true);
    }

    /** A text that equal values share, however they are written, and that no other value has. */
    String identity(String written, BuiltInTypes builtIns, NamespaceSupport namespaces) {
        String value = normalised(written);
        if (item != null) {
            return items(value)
                    .map(one -> item.identity(one, builtIns, namespaces))
                    .collect(Collectors.joining(" "));
        }
        SimpleType member = members.isEmpty() ? null : memberFor(value, builtIns);
        return member != null
                ? member.identity(value, builtIns, namespaces)
                : primitive + ":" + Canonical.of(primitive, value, namespaces);
    }

    private String normalised(String value) {
        return switch (whiteSpace) {
            case "preserve" -> value;
            case "replace" -> value.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
            default ->
                value.chars().anyMatch(XmlRules::isBlank) ? items(value).collect(Collectors.joining(" ")) : value;
        };
    }

    private static Stream<String> items(String value) {
        return BLANKS.splitAsStream(value).filter(one -> !one.isEmpty());
    }
}
