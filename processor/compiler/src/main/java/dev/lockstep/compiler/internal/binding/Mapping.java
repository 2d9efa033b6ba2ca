package dev.lockstep.compiler.internal.binding;

import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a field is in XML, and how it is spelled.
 *
 * @param routes one for a scalar, and otherwise one to the element of each of the field's structs
 * @param notation of a scalar. A struct has {@code XML_SCHEMA}, which says nothing of it, or {@code SchemaTypes}
 * @param defaultText only for one scalar: read in place of a value that is absent or nil
 * @param assumedZone of a time that has none. One that never changes is a {@code ZoneOffset}
 * @param spaced whether the items of a list are all in one text, with blanks between them
 * @param up how many {@code ..} come before the routes, which then start at that ancestor
 */
public record Mapping(
        Field field,
        List<Route> routes,
        Notation notation,
        Optional<String> defaultText,
        Optional<ZoneId> assumedZone,
        boolean spaced,
        int up) {
    public Mapping(
            Field field,
            List<Route> routes,
            Notation notation,
            Optional<String> defaultText,
            Optional<ZoneId> assumedZone,
            boolean spaced) {
        this(field, routes, notation, defaultText, assumedZone, spaced, 0);
    }

    public Mapping(Field field, List<Route> routes, Notation notation, Optional<String> defaultText) {
        this(field, routes, notation, defaultText, Optional.empty(), false);
    }

    /** The same, from so many elements further up. */
    public Mapping above(int levels) {
        return new Mapping(field, routes, notation, defaultText, assumedZone, spaced, levels);
    }

    /** Whether the last step of a route is repeated for each item. */
    public boolean repeats() {
        return field.isList() && !spaced;
    }

    /** The only route, unless the field is a choice. */
    public Route route() {
        return routes.get(0);
    }

    /** Whether an alternative is a run of the text of the element that its route leads to. */
    public boolean isTextRun(int source) {
        return !(field.item() instanceof Scalar) && routes.get(source).target() instanceof Route.Text;
    }

    /** Whether it is the value of a map's entry, and a struct. No other struct shares the element of the one around it. */
    public boolean isOnSameElement() {
        return field.item() instanceof ItemType.Nested && route().steps().isEmpty();
    }

    /** A route as a writer sees it: a run of text is a child, as the other alternatives are. */
    public Route written(int source) {
        Route route = routes.get(source);
        if (isOnSameElement()) {
            return new Route(List.of(Route.Step.SELF), route.target(), route.text());
        } else if (!isTextRun(source)) {
            return route;
        }
        List<Route.Step> steps = Stream.concat(route.steps().stream(), Stream.of(Route.Step.TEXT))
                .toList();
        return new Route(steps, new Route.Element(), route.text());
    }

    /** Whether the last element of a route is for one item alone. */
    public boolean ownsElement() {
        return repeats() || !(field.item() instanceof Scalar);
    }

    /** What the default of a string or of binary data holds. */
    public byte[] defaultBytes() {
        String text = defaultText.orElse("");
        if (field.item() instanceof Scalar.Binary) {
            String digits = text.replaceAll("\\s", "");
            return notation == Notation.Fixed.HEX
                    ? HexFormat.of().parseHex(digits)
                    : Base64.getDecoder().decode(digits);
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
