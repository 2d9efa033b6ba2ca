package dev.lockstep.c.internal;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Field.Count;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes XML bindings without javac. A name with a prefix {@code p} is in the namespace {@code urn:p}.
 *
 * @param namespace of the elements that have no prefix
 * @param capacity of every string
 * @param maxItems of every list
 */
record Bindings(String namespace, int capacity, int maxItems) {
    static final Scalar STRING = Scalar.Plain.STRING;
    static final Scalar DOUBLE = Scalar.Plain.DOUBLE;
    static final Scalar SHORT = new Scalar.Integral(new Storage.Int(2, true));
    static final Scalar INSTANT = Scalar.Temporal.INSTANT;
    static final Spelled BASE64 = new Spelled(Scalar.Binary.BYTES, Notation.Fixed.BASE64);
    static final Spelled HEX = new Spelled(Scalar.Binary.BYTES, Notation.Fixed.HEX);

    /** A scalar that is not in XML Schema's form. */
    record Spelled(Scalar scalar, Notation notation) {
        static Spelled enumeration(String type, List<String> constants, List<String> spellings) {
            return new Spelled(new Scalar.Enumeration(type, constants), new Notation.Spellings(spellings));
        }
    }

    private static final Pattern STEP = Pattern.compile("(/*)(@?[\\w:*]+(?:\\(\\))?)(?:\\[@([\\w:]+)='([^']*)'])?");

    static XmlBinding trackPoints() {
        Bindings gpx = new Bindings("http://www.topografix.com/GPX/1/1", 0, 0);
        return gpx.of(
                "/gpx/trk/trkseg/trkpt",
                shape(
                        "TrackPoint",
                        gpx.value("lat", Count.ONE, "@lat", DOUBLE),
                        gpx.value("lon", Count.ONE, "@lon", DOUBLE),
                        gpx.value("ele", Count.OPTIONAL, "ele", DOUBLE),
                        gpx.value("time", Count.OPTIONAL, "time", INSTANT)));
    }

    XmlBinding of(String records, Shape... shapes) {
        return XmlBinding.of(route(records), List.of(shapes), Map.of(), Optional.of("only read here"));
    }

    static Shape shape(String name, Mapping... fields) {
        return Shape.of(
                name, List.of(fields), IntStream.range(0, fields.length).boxed().toList(), false);
    }

    static Shape strict(Shape shape) {
        return Shape.of(shape.javaType(), shape.mappings(), shape.writeOrder(), true);
    }

    Mapping value(String name, Count count, String path, Scalar scalar) {
        return value(name, count, path, new Spelled(scalar, Notation.Fixed.XML_SCHEMA));
    }

    Mapping value(String name, Count count, String path, Spelled type) {
        return new Mapping(field(name, count, type.scalar()), List.of(route(path)), type.notation(), Optional.empty());
    }

    Mapping defaulted(String name, String path, Scalar scalar, String text) {
        return defaulted(name, path, new Spelled(scalar, Notation.Fixed.XML_SCHEMA), text);
    }

    Mapping defaulted(String name, String path, Spelled type, String text) {
        return new Mapping(
                field(name, Count.ONE, type.scalar()), List.of(route(path)), type.notation(), Optional.of(text));
    }

    /** With several paths it is a choice, of consecutive shapes. */
    Mapping nested(String name, Count count, int firstShape, String... paths) {
        ItemType item = paths.length == 1
                ? new ItemType.Nested(firstShape)
                : new ItemType.Choice(IntStream.range(firstShape, firstShape + paths.length)
                        .boxed()
                        .toList());
        return new Mapping(
                field(name, count, item),
                Stream.of(paths).map(this::route).toList(),
                Notation.Fixed.XML_SCHEMA,
                Optional.empty());
    }

    /** Writes the binding and the shared files, and gives the names of all the sources. */
    static String write(Workbench bench, XmlBinding binding, String name, Plan.Shape shape) {
        CBackend.xmlSupport(shape).forEach(bench::write);
        return CBackend.xmlSupport(shape).keySet().stream()
                .filter(file -> file.endsWith(".c"))
                .collect(Collectors.joining(" ", "", " " + bench.write(CBackend.generate(binding, name, shape))));
    }

    private Field field(String name, Count count, ItemType item) {
        return new Field(name, count, item, given(capacity), given(maxItems));
    }

    private static OptionalInt given(int number) {
        return number == 0 ? OptionalInt.empty() : OptionalInt.of(number);
    }

    private Route route(String path) {
        List<Route.Step> steps = new ArrayList<>();
        Route.Target target = new Route.Element();
        Matcher step = STEP.matcher(path);
        while (step.find()) {
            String word = step.group(2);
            if (word.startsWith("@")) {
                target = new Route.Attribute(name(word.substring(1), ""));
            } else if (word.equals("text()")) {
                target = new Route.Text();
            } else {
                steps.add(new Route.Step(
                        step.group(1).equals("//"),
                        word.equals("*") ? Name.ANY_ELEMENT : name(word, namespace),
                        step.group(3) == null ? List.of() : List.of(condition(step.group(3), step.group(4)))));
            }
        }
        return new Route(steps, target, path);
    }

    private Route.Condition condition(String attribute, String value) {
        return attribute.equals("xsi:type")
                ? Route.Condition.ofType(name(value, namespace))
                : new Route.Condition(name(attribute, ""), value);
    }

    private static Name name(String word, String otherwise) {
        int colon = word.indexOf(':');
        return new Name(colon < 0 ? otherwise : "urn:" + word.substring(0, colon), word.substring(colon + 1));
    }
}
