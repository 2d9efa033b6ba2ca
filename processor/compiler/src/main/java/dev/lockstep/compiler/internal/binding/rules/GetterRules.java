package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Scalar;
import dev.lockstep.compiler.internal.declaration.Interface;
import dev.lockstep.compiler.internal.declaration.JavaType;
import dev.lockstep.compiler.internal.declaration.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Makes a field of one getter. */
final class GetterRules<E> {
    /** The most that {@code @Capacity} and {@code @MaxItems} may say. */
    private static final int MOST_ROOM = 1 << 24;

    private static final Map<String, String> PRIMITIVE_OPTIONALS = Map.of(
            "java.util.OptionalInt", "int", "java.util.OptionalLong", "long", "java.util.OptionalDouble", "double");

    record Checked<E>(Field field, BoundInterface.Getter<E> getter) {}

    private record Items<E>(Field.Count count, TypeUse<E> type) {}

    private final Mirror<E> mirror;
    private final NestingRules<E> nesting;

    GetterRules(Mirror<E> mirror, NestingRules<E> nesting) {
        this.mirror = mirror;
        this.nesting = nesting;
    }

    Checked<E> check(E heir, Method<E> method, Scope scope) {
        checkSignature(method);
        E origin = method.origin();
        Optional<Converter<E>> converter = mirror.converter(origin);
        Items<E> items = items(mirror.returned(heir, origin), converter.flatMap(Converter::makes));
        NestingRules.requireVisible(items.type());
        Optional<Scalar> scalar = new ScalarRules<>(mirror).check(origin, items.type());
        Optional<Route> given =
                mirror.annotation(origin, At.class).map(at -> PathParser.fromElement(at.value(), scope));
        String name = GetterNames.of(method.name(), items.type().name());
        if (given.isEmpty()) {
            requireNoHiddenPath(heir, method, name);
        }
        List<Field.Source> sources;
        if (scalar.isPresent()) {
            Route route = given.orElseGet(() -> NestingRules.child(name, scope));
            checkRepeats(items.count(), route);
            sources = List.of(new Field.Value(route, scalar.get()));
        } else if (items.type().kind() == TypeUse.Kind.SEALED_INTERFACE) {
            sources = nesting.choice(items.type(), given, scope);
        } else {
            sources = List.of(
                    nesting.nested(items.type(), given.orElseGet(() -> NestingRules.child(name, scope)), scope));
        }
        Field field = new Field(
                method.name(),
                items.count(),
                sources,
                defaultText(origin, items.count(), scalar),
                room(
                        "@Capacity",
                        method.capacity(),
                        scalar.filter(CRules::needsCapacity).isPresent(),
                        "a String, Bytes or byte[]"),
                room(
                        "@MaxItems",
                        mirror.annotation(origin, MaxItems.class).stream()
                                .mapToInt(MaxItems::value)
                                .findFirst(),
                        items.count() == Field.Count.LIST,
                        "a List"));
        return new Checked<>(
                field,
                new BoundInterface.Getter<>(
                        method, items.type().name(), items.type().element(), converter.map(Converter::origin)));
    }

    private static void checkSignature(Method<?> method) {
        if (!method.parameters().isEmpty()
                || method.generic()
                || method.returns().kind() == JavaType.Kind.VOID) {
            throw new Objection(
                    Objection.Tag.INTERFACE,
                    method.name() + " is not a getter",
                    "Each abstract method of a binding returns a value and has no parameters. Make any other a default method.");
        } else if (Set.of("clone", "finalize").contains(method.name())) {
            throw new Objection(
                    Objection.Tag.INTERFACE,
                    "a getter cannot be called " + method.name() + ", as a method of Object is",
                    "Rename it, and add @At(\"" + method.name() + "\").");
        }
    }

    /** Annotations are not inherited, so such a getter would look elsewhere than the one it overrides, and find nothing. */
    private void requireNoHiddenPath(E heir, Method<E> method, String name) {
        Interface<E> type = mirror.declaration(heir);
        Stream.concat(Stream.of(type), type.ancestors().stream())
                .filter(owner -> owner.methods().contains(method))
                .flatMap(owner -> owner.supers().stream())
                .flatMap(parent -> parent.members().stream())
                .filter(overridden -> overridden.signature().equals(method.signature()))
                .flatMap(overridden -> mirror.annotation(overridden.origin(), At.class).stream())
                .map(At::value)
                .filter(path -> !path.equals(name))
                .findFirst()
                .ifPresent(path -> {
                    throw new Objection(
                            Objection.Tag.PATH,
                            method.name() + " overrides a getter with the path '" + path + "', and has no @At itself",
                            "A getter that is declared again inherits no annotations. Repeat @At(\"" + path
                                    + "\") and any others that you want, or give it another path.");
                });
    }

    /** A converter may make a whole list from one text. */
    private Items<E> items(TypeUse<E> returned, Optional<String> converted) {
        String primitive = PRIMITIVE_OPTIONALS.get(returned.name());
        if (converted.equals(Optional.of(returned.name()))
                || (primitive == null && returned.arguments().isEmpty())) {
            return new Items<>(Field.Count.ONE, returned);
        } else if (primitive != null) {
            return new Items<>(Field.Count.OPTIONAL, TypeUse.plain(primitive));
        }
        return switch (returned.rawName()) {
            case "java.util.Optional" ->
                new Items<>(Field.Count.OPTIONAL, returned.arguments().get(0));
            case "java.util.List" ->
                new Items<>(Field.Count.LIST, returned.arguments().get(0));
            default -> new Items<>(Field.Count.ONE, returned);
        };
    }

    private static void checkRepeats(Field.Count count, Route route) {
        if (count == Field.Count.LIST && route.steps().isEmpty()) {
            throw new Objection(
                    Objection.Tag.PATH,
                    "an element has only one '" + route.text() + "', so that cannot be a List",
                    "Return one value or an Optional. To split the text into items, use @Convert with a converter that makes the List.");
        }
    }

    private Optional<String> defaultText(E method, Field.Count count, Optional<Scalar> scalar) {
        Optional<String> text = mirror.annotation(method, Default.class).map(Default::value);
        if (text.isEmpty()) {
            return text;
        } else if (scalar.isEmpty()) {
            throw new Objection(
                    Objection.Tag.TYPE,
                    "a nested binding cannot have a @Default",
                    "Return an Optional of it, or give defaults to its getters.");
        } else if (count != Field.Count.ONE) {
            throw new Objection(
                    Objection.Tag.TYPE,
                    "an Optional or a List cannot have a @Default, since it is empty when nothing is there",
                    "Remove @Default, or return the plain type.");
        }
        Defaults.check(scalar.get(), text.get());
        return text;
    }

    private static OptionalInt room(String annotation, OptionalInt given, boolean applies, String home) {
        if (given.isPresent() && !applies) {
            throw new Objection(
                    Objection.Tag.TYPE,
                    annotation + " means nothing for this type",
                    "Remove it: it belongs on " + home + ".");
        } else if (given.isPresent() && (given.getAsInt() < 1 || given.getAsInt() > MOST_ROOM)) {
            throw new Objection(
                    Objection.Tag.VALUE,
                    annotation + " is " + given.getAsInt(),
                    String.format(Locale.ROOT, "Give a number from 1 to %,d.", MOST_ROOM));
        }
        return given;
    }
}
