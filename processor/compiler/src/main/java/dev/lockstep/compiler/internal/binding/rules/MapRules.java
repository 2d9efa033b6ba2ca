package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.KeyedBy;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.rules.GetterRules.Checked;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.FieldRules.Items;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A {@code Map} is checked as the list of its values, and then lowered to a list of entries. An entry is a struct of a key and
 * a value, which are both read from the last element on the map's path.
 */
final class MapRules {
    private MapRules() {}

    static boolean isMap(JavaMethod getter) {
        return getter.returns().rawName().equals("java.util.Map")
                && getter.returns().arguments().size() == 2;
    }

    /** Those of any getter. */
    static Items itemsOf(JavaMethod getter) {
        if (!isMap(getter)) {
            return Items.of(getter.returns());
        }
        JavaType key = getter.returns().arguments().get(0);
        if (!key.is("java.lang.String")) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "the keys of a Map are strings, and not " + key.name(),
                    "Return a Map from String. For keys of another type, return a List of a record that has the key and the value.");
        }
        return new Items(Field.Count.LIST, getter.returns().arguments().get(1));
    }

    /** Any getter but that of a map stays as it is. */
    static Checked lower(Checked values, NestingRules nesting, Scope scope) {
        JavaMethod method = values.getter().method();
        if (!values.getter().isMap()) {
            if (method.has(KeyedBy.class)) {
                throw new FaultException(
                        Fault.Tag.TYPE,
                        "@KeyedBy means nothing for this type",
                        "Remove it, or return a Map from String.");
            }
            return values;
        }
        Mapping list = values.mapping();
        requireEntries(list);
        Route route = list.route();
        JavaClass entryType = method.returns().declaration().orElseThrow().nested().stream()
                .filter(type -> type.simpleName().equals("Entry"))
                .findFirst()
                .orElseThrow();
        int entry =
                nesting.add(new NestingRules.Use(entryType, scope, List.of(key(method, list, scope), value(values))));
        Field entries = new Field(
                list.field().name(),
                Field.Count.LIST,
                new ItemType.Nested(entry),
                OptionalInt.empty(),
                list.field().maxItems());
        Route elements = new Route(route.steps(), new Route.Element(), route.text());
        return new Checked(
                new Mapping(entries, List.of(elements), Notation.Fixed.XML_SCHEMA, Optional.empty()), values.getter());
    }

    private static void requireEntries(Mapping list) {
        if (list.field().item() instanceof ItemType.Choice) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "the values of a Map cannot be a choice",
                    "Return a List, and give each alternative a getter for its key.");
        } else if (list.spaced()) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "a Map cannot be @SpaceSeparated",
                    "Remove it. For a list in each entry, make the values records that have one.");
        } else if (list.route().steps().isEmpty()) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "each entry of a Map has an element of its own, and '"
                            + list.route().text() + "' leads to none",
                    "Write * for the children of this element, or name them.");
        }
    }

    private static Checked key(JavaMethod method, Mapping list, Scope scope) {
        Route values = list.route();
        Route route = PathParser.fromElement(
                method.annotation(KeyedBy.class).map(KeyedBy::value).orElse("local-name()"), scope);
        if (!route.steps().isEmpty() || !(route.target() instanceof Route.Attribute)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "a key is an attribute of its entry's element, and '" + route.text() + "' is not one",
                    "Write it as in @KeyedBy(\"@name\"). For any other key, return a List of a record that has the key and the value.");
        } else if (route.target().equals(Route.Attribute.LOCAL_NAME)
                && !values.last().name().local().equals(Name.ANY)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "every key of this Map would be '" + values.last().name().local() + "'",
                    "End the path's elements in *, as in properties/*, or name the attribute that is the key with @KeyedBy.");
        }
        Field field = new Field(
                "key", Field.Count.ONE, Scalar.Plain.STRING, list.field().capacity(), OptionalInt.empty());
        return new Checked(
                new Mapping(field, List.of(route), Notation.Fixed.XML_SCHEMA, Optional.empty()),
                new FieldGetter(field, method, method.returns().arguments().get(0)));
    }

    private static Checked value(Checked values) {
        Mapping list = values.mapping();
        boolean hasLength = list.field().item() instanceof Scalar scalar && scalar.hasLength();
        Field field = new Field(
                "value",
                Field.Count.ONE,
                list.field().item(),
                hasLength ? list.field().capacity() : OptionalInt.empty(),
                OptionalInt.empty());
        Route route = new Route(List.of(), list.route().target(), list.route().text());
        return new Checked(
                new Mapping(field, List.of(route), list.notation(), Optional.empty(), list.assumedZone(), false),
                new FieldGetter(field, values.getter().method(), values.getter().item()));
    }
}
