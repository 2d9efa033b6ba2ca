package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Scalar;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Makes a field of one getter. */
final class GetterRules {
    /** The most that {@code @Capacity} and {@code @MaxItems} may say. */
    private static final int MOST_ROOM = 1 << 24;

    private static final Map<String, String> PRIMITIVE_OPTIONALS = Map.of(
            "java.util.OptionalInt", "int", "java.util.OptionalLong", "long", "java.util.OptionalDouble", "double");

    record Checked(Field field, BoundInterface.Getter getter) {}

    private record Items(Field.Count count, JavaType type) {}

    private final NestingRules nesting;

    GetterRules(NestingRules nesting) {
        this.nesting = nesting;
    }

    Checked check(JavaClass heir, JavaMethod method, Scope scope) {
        checkSignature(method);

        Optional<Converter> converter = Converter.of(method);
        Items items = items(method.returns(), converter.flatMap(Converter::makes));
        nesting.requireVisible(items.type());
        Optional<Scalar> scalar = new ScalarRules(nesting.packageName()).check(method, items.type());
        Optional<Route> given = method.annotation(At.class).map(at -> PathParser.fromElement(at.value(), scope));
        String name = GetterNames.of(method.name(), items.type().name());
        if (given.isEmpty()) {
            requireNoHiddenPath(heir, method, name);
        }
        List<Field.Source> sources;
        if (scalar.isPresent()) {
            Route route = given.orElseGet(() -> NestingRules.child(name, scope));
            checkRepeats(items.count(), route);
            sources = List.of(new Field.Value(route, scalar.get()));
        } else if (items.type().declaration().orElseThrow().isSealed()) {
            sources = nesting.choice(items.type().declaration().orElseThrow(), given, scope);
        } else {
            sources = List.of(nesting.nested(
                    items.type().declaration().orElseThrow(),
                    given.orElseGet(() -> NestingRules.child(name, scope)),
                    scope));
        }
        Field field = new Field(
                method.name(),
                items.count(),
                sources,
                defaultText(method, items.count(), scalar),
                room(
                        "@Capacity",
                        method.annotation(Capacity.class).stream()
                                .mapToInt(Capacity::value)
                                .findFirst(),
                        scalar.filter(CRules::needsCapacity).isPresent(),
                        "a String, Bytes or byte[]"),
                room(
                        "@MaxItems",
                        method.annotation(MaxItems.class).stream()
                                .mapToInt(MaxItems::value)
                                .findFirst(),
                        items.count() == Field.Count.LIST,
                        "a List"));
        return new Checked(
                field,
                new BoundInterface.Getter(
                        method,
                        items.type().name(),
                        items.type().declaration(),
                        converter.flatMap(found -> found.type().declaration())));
    }

    private static void checkSignature(JavaMethod method) {
        if (!method.parameters().isEmpty()
                || method.isGeneric()
                || method.returns().is("void")) {
            throw new FaultException(
                    Fault.Tag.INTERFACE,
                    method.name() + " is not a getter",
                    "Each abstract method of a binding returns a value and has no parameters. Make any other a default method.");
        } else if (Set.of("clone", "finalize").contains(method.name())) {
            throw new FaultException(
                    Fault.Tag.INTERFACE,
                    "a getter cannot be called " + method.name() + ", as a method of Object is",
                    "Rename it, and add @At(\"" + method.name() + "\").");
        }
    }

    /** Annotations are not inherited, so such a getter would look elsewhere than the one it overrides, and find nothing. */
    private void requireNoHiddenPath(JavaClass heir, JavaMethod method, String name) {
        heir.overriddenBy(method).stream()
                .flatMap(overridden -> overridden.annotation(At.class).stream())
                .map(At::value)
                .filter(path -> !path.equals(name))
                .findFirst()
                .ifPresent(path -> {
                    throw new FaultException(
                            Fault.Tag.PATH,
                            method.name() + " overrides a getter with the path '" + path + "', and has no @At itself",
                            "A getter that is declared again inherits no annotations. Repeat @At(\"" + path
                                    + "\") and any others that you want, or give it another path.");
                });
    }

    /** A converter may make a whole list from one text. */
    private Items items(JavaType returned, Optional<String> converted) {
        String primitive = PRIMITIVE_OPTIONALS.get(returned.name());
        if (converted.equals(Optional.of(returned.name()))
                || (primitive == null && returned.arguments().isEmpty())) {
            return new Items(Field.Count.ONE, returned);
        } else if (primitive != null) {
            return new Items(Field.Count.OPTIONAL, new JavaType.Primitive(primitive));
        }
        return switch (returned.rawName()) {
            case "java.util.Optional" ->
                new Items(Field.Count.OPTIONAL, returned.arguments().get(0));
            case "java.util.List" ->
                new Items(Field.Count.LIST, returned.arguments().get(0));
            default -> new Items(Field.Count.ONE, returned);
        };
    }

    private static void checkRepeats(Field.Count count, Route route) {
        if (count == Field.Count.LIST && route.steps().isEmpty()) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "an element has only one '" + route.text() + "', so that cannot be a List",
                    "Return one value or an Optional. To split the text into items, use @Convert with a converter that makes the List.");
        }
    }

    private Optional<String> defaultText(JavaMethod method, Field.Count count, Optional<Scalar> scalar) {
        Optional<String> text = method.annotation(Default.class).map(Default::value);
        if (text.isEmpty()) {
            return text;
        } else if (scalar.isEmpty()) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "a nested binding cannot have a @Default",
                    "Return an Optional of it, or give defaults to its getters.");
        } else if (count != Field.Count.ONE) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "an Optional or a List cannot have a @Default, since it is empty when nothing is there",
                    "Remove @Default, or return the plain type.");
        }
        Defaults.check(scalar.get(), text.get());
        return text;
    }

    private static OptionalInt room(String annotation, OptionalInt given, boolean applies, String home) {
        if (given.isPresent() && !applies) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    annotation + " means nothing for this type",
                    "Remove it: it belongs on " + home + ".");
        } else if (given.isPresent() && (given.getAsInt() < 1 || given.getAsInt() > MOST_ROOM)) {
            throw new FaultException(
                    Fault.Tag.VALUE,
                    annotation + " is " + given.getAsInt(),
                    String.format(Locale.ROOT, "Give a number from 1 to %,d.", MOST_ROOM));
        }
        return given;
    }
}
