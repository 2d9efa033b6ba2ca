package dev.lockstep.differential.bindings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;

/** The source of a random binding that Java and C can both write. Each default is one that {@link RandomValues} makes. */
public final class RandomBinding {
    private record Kind(String marks, String type, String defaultText) {}

    private enum Holder {
        PLAIN,
        DEFAULT,
        OPTIONAL,
        LIST,
        SPACED
    }

    private static final List<Holder> SINGLE = List.of(Holder.PLAIN, Holder.DEFAULT, Holder.OPTIONAL, Holder.SPACED);
    private static final List<Holder> OF_INTERFACES = List.of(Holder.PLAIN, Holder.OPTIONAL, Holder.LIST);
    private static final List<Kind> KINDS = List.of(
            new Kind("@Capacity(40)", "String", " a&b"),
            new Kind("@Capacity(40)", "String", ""),
            new Kind("", "Boolean", "1"),
            new Kind("", "Boolean", "false"),
            new Kind("", "Byte", "-07"),
            new Kind("@Unsigned", "Short", "65535"),
            new Kind("", "Long", "-9223372036854775808"),
            new Kind("", "Float", "NaN"),
            new Kind("", "Double", "-0.0"),
            new Kind("", "Colour", "b<w"),
            new Kind("", "java.util.UUID", "00000000-0000-000A-0000-00000000000b"),
            new Kind("", "java.time.Instant", "1970-01-01T01:00:00+01:00"),
            new Kind("", "java.time.Year", "1970Z"),
            new Kind("", "java.time.YearMonth", "1970-01"),
            new Kind("", "java.time.MonthDay", "--01-01"),
            new Kind("", "java.time.LocalDate", "1970-01-01"),
            new Kind("", "java.time.LocalTime", "24:00:00"),
            new Kind("", "java.time.LocalDateTime", "1969-12-31T24:00:00"),
            new Kind("", "java.time.OffsetTime", "00:00:00+00:00"),
            new Kind("@AssumeZone(\"+01:00\")", "java.time.OffsetDateTime", "1970-01-01T00:00:00Z"),
            new Kind("", "dev.lockstep.xml.XmlDateTime", "1970-01-01T00:00:00.00-00:00"),
            new Kind("", "java.math.BigDecimal", "-.50"),
            new Kind("@HexBinary @Capacity(8)", "byte[]", "00ff"),
            new Kind("@Base64Binary @Capacity(8)", "byte[]", ""));
    private static final List<String> NAMESPACES = List.of("", "*", "urn:main", "urn:p", "urn:loose");
    private static final List<String> OF_ELEMENTS =
            List.of("", "", "", "p:", "ns1:", "{}", "{urn:loose}", "{urn:main}");
    private static final List<String> OF_ATTRIBUTES = List.of("", "", "p:", "xml:", "{urn:attribute}", "{urn:main}");
    private static final String TESTED = "m[{urn:loose}t/p:u[@k='>']='<&>' and w]/";
    private static final List<String> PARENTS = List.of(
            "a/",
            "a/",
            "p:b/",
            "{urn:loose}c/",
            "{}d/",
            "e[@k='1']/",
            "e[@k='<&>'][@p:l='']/",
            "k[@class~='x'][@class~='y'][not(@id)]/",
            "l[1]/",
            TESTED,
            "f[@{urn:fixed}t='x']/",
            "g[@k='1'][@xsi:type='T']/",
            "h[@xsi:type='{}T']/",
            "{urn:loose}i[@xsi:type='p:T']/",
            "p:j[@xsi:type='{urn:type}T']/");

    private final Random random;
    private final StringBuilder types = new StringBuilder();
    private final List<String> finished = new ArrayList<>();
    private int names;

    private RandomBinding(long seed) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** An interface of this name, whose C has the name in small letters. */
    public static String source(String name, long seed) {
        RandomBinding binding = new RandomBinding(seed);
        String path = "/" + binding.parents().replace(TESTED, "").replace("[1]", "") + binding.pick(OF_ELEMENTS) + "r"
                + binding.pick(List.of("", "", "[tested='yes']"));
        String getters = binding.getters(2);
        return """
                import dev.lockstep.annotations.*;
                import java.util.List;
                import java.util.Optional;

                @XmlBinding(value = "%s", namespace = "%s", prefixes = {"p=urn:p", "ns1=urn:q", "idle=urn:idle",
                        "xsi=http://www.w3.org/2001/XMLSchema-instance"})
                @EmitC(value = "%s", shape = EmitC.Shape.SMALL)
                public interface %s {
                %s
                enum Colour { RED, @Spelled("b<w") GREY }
                %s}
                """.formatted(
                        path, binding.pick(NAMESPACES), name.toLowerCase(Locale.ROOT), name, getters, binding.types);
    }

    private String getters(int depth) {
        StringBuilder getters = new StringBuilder();
        Set<String> withText = new HashSet<>();
        for (int count = random.nextInt(depth * 4 + 2) + depth; count > 0; count--) {
            String parents = parents();
            String name = (char) ('a' + random.nextInt(26)) + "g" + names++;
            int what = random.nextInt(depth > 0 ? 10 : 7);
            if (what < 2) {
                getters.append(scalar(parents + "@" + pick(OF_ATTRIBUTES) + name, name, pick(SINGLE)));
            } else if (what < 4 && withText.add(parents)) {
                getters.append(scalar(parents + "text()", name, pick(SINGLE)));
            } else if (what < 5 && !parents.isEmpty() && withText.add(parents)) {
                // An element that must stay away if its text is absent, though a default is inside it.
                getters.append(getter(parents + "text()", "@Capacity(40)", "String", name, Holder.OPTIONAL))
                        .append(scalar(parents + pick(List.of("@", "")) + name, name + "d", Holder.DEFAULT));
            } else if (what < 7) {
                String target = random.nextInt(4) == 0 ? "/@v" : "";
                getters.append(
                        scalar(parents + pick(OF_ELEMENTS) + name + target, name, pick(List.of(Holder.values()))));
            } else if (what < 9) {
                String path = parents + pick(OF_ELEMENTS) + name;
                getters.append(getter(path, "", nested(depth), name, pick(OF_INTERFACES)));
            } else {
                Holder holder = pick(OF_INTERFACES);
                boolean byType = random.nextBoolean();
                // C tests no children on the way to a choice.
                String path = parents.replace(TESTED, "") + (byType ? pick(OF_ELEMENTS) + name : "*");
                boolean runs = !byType && holder == Holder.LIST && random.nextBoolean();
                String type = byType ? typedChoice() : choice(holder == Holder.LIST, runs);
                getters.append(getter(runs ? path.replace("*", name + "/*") : path, "", type, name, holder));
            }
        }
        return getters.toString();
    }

    private String scalar(String path, String name, Holder holder) {
        Kind kind = pick(KINDS);
        String marks = kind.marks() + (holder == Holder.DEFAULT ? " @Default(\"" + kind.defaultText() + "\")" : "");
        return getter(path, marks, kind.type(), name, holder);
    }

    private static String getter(String path, String marks, String item, String name, Holder holder) {
        String type =
                switch (holder) {
                    case PLAIN, DEFAULT -> item;
                    case OPTIONAL -> "Optional<" + item + ">";
                    case SPACED -> "@SpaceSeparated @MaxItems(3) List<" + item + ">";
                    case LIST -> "@MaxItems(3) List<" + item + ">";
                };
        return "    @At(\"" + path + "\") " + marks + " " + type + " " + name + "();\n";
    }

    /** An interface may be used again, and so under another default namespace. */
    private String nested(int depth) {
        if (!finished.isEmpty() && random.nextBoolean()) {
            return pick(finished);
        }
        String name = "Part" + names++;
        String marks = random.nextBoolean() ? "" : "@XmlBinding(namespace = \"" + pick(NAMESPACES) + "\") ";
        String getters = getters(depth - 1);
        types.append(marks + "interface " + name + " {\n" + getters + "}\n");
        if (depth == 1) {
            finished.add(name);
        }
        return name;
    }

    private String choice(boolean siblings, boolean runs) {
        String name = "Choice" + names++;
        types.append("sealed interface " + name + " {}\n");
        for (char letter = 'A'; letter <= 'C'; letter++) {
            String path = (siblings ? "" : parents().replace(TESTED, "")) + pick(OF_ELEMENTS) + "alternative" + names++;
            String getters = getters(0);
            types.append("@At(\"%s\") non-sealed interface %s extends %s {\n%s}\n"
                    .formatted(path, name + letter, name, getters));
        }
        if (runs) {
            types.append("@At(\"text()\") non-sealed interface %sText extends %s {\n%s}\n"
                    .formatted(name, name, getter(".", "@Capacity(40)", "String", "text", Holder.PLAIN)));
        }
        return name;
    }

    private String typedChoice() {
        String name = "Choice" + names++;
        types.append("sealed interface " + name + " {}\n");
        for (String type : List.of("", pick(OF_ELEMENTS) + "B", pick(OF_ELEMENTS) + "C")) {
            String alternative = name + "_" + names++;
            String getters = getters(0);
            types.append("@XsiType(\"%s\") non-sealed interface %s extends %s {\n%s}\n"
                    .formatted(type, alternative, name, getters));
        }
        return name;
    }

    /** C tests the children of only one step. */
    private String parents() {
        return (random.nextBoolean() ? pick(PARENTS) : "")
                + (random.nextInt(4) == 0 ? pick(PARENTS).replace(TESTED, "") : "");
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
