package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Default;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.FieldRules;
import dev.lockstep.compiler.internal.value.FieldRules.Items;
import dev.lockstep.compiler.internal.value.ItemType;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes a field of one getter. */
final class GetterRules {
    record Checked(Mapping mapping, FieldGetter getter) {}

    private final NestingRules nesting;

    GetterRules(NestingRules nesting) {
        this.nesting = nesting;
    }

    Checked check(JavaClass heir, JavaMethod method, Scope scope) {
        checkSignature(method);

        // A converter may make a whole list from one text.
        boolean whole = Converter.of(method)
                .flatMap(Converter::makes)
                .filter(method.returns()::is)
                .isPresent();
        Items items = whole ? new Items(Field.Count.ONE, method.returns()) : MapRules.itemsOf(method);
        nesting.requireVisible(items.type());
        Optional<TextType> text = new ScalarRules(nesting.packageName()).check(method, items.type());
        boolean spaced = SpacedLists.check(method, items.count(), text);
        Optional<PathParser.Climbing> path =
                method.annotation(At.class).map(at -> PathParser.fromGetter(at.value(), scope));
        Optional<Route> given = path.map(PathParser.Climbing::route);
        String name = GetterNames.of(method, items.type());
        if (given.isEmpty()) {
            requireNoHiddenPath(heir, method, name);
        }
        Optional<JavaClass> declared = items.type().declaration();
        List<Route> routes;
        ItemType item;
        Notation notation = text.map(TextType::notation).orElse(Notation.Fixed.XML_SCHEMA);
        if (text.isEmpty() && declared.orElseThrow().isSealed()) {
            ChoiceRules.Choice choice = ChoiceRules.check(
                    nesting, declared.orElseThrow(), given, () -> NestingRules.child(name, scope), scope);
            List<NestingRules.Child> children = choice.children();
            notation = choice.notation();
            routes = children.stream().map(NestingRules.Child::route).toList();
            item = new ItemType.Choice(
                    children.stream().map(NestingRules.Child::shape).toList());
        } else {
            Route route = given.orElseGet(() -> NestingRules.child(name, scope));
            routes = List.of(route);
            item = text.isPresent()
                    ? text.get().scalar()
                    : new ItemType.Nested(
                            nesting.nested(declared.orElseThrow(), route, scope).shape());
            if (!spaced && !MapRules.isMap(method)) {
                checkRepeats(items.count(), route);
            }
        }
        Optional<String> defaultText = defaultText(method, items.count(), text);
        FieldGetter getter = FieldRules.getter(method, items, item);
        Checked checked = MapRules.lower(
                new Checked(
                        new Mapping(
                                getter.field(),
                                routes,
                                notation,
                                defaultText,
                                text.flatMap(TextType::assumedZone),
                                spaced),
                        getter),
                nesting,
                scope);
        return new Checked(
                checked.mapping().above(path.map(PathParser.Climbing::up).orElse(0)), checked.getter());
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

    private static void checkRepeats(Field.Count count, Route route) {
        if (count == Field.Count.LIST && route.steps().isEmpty()) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "an element has only one '" + route.text() + "', so that cannot be a List",
                    "Return one value or an Optional. To split the text into items, add @SpaceSeparated, or use @Convert with a converter that makes the List.");
        }
    }

    private Optional<String> defaultText(JavaMethod method, Field.Count count, Optional<TextType> scalar) {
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
}
