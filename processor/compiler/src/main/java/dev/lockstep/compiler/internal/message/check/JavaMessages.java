package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import dev.lockstep.annotations.Unsigned;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Faults;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.LayoutStep;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.FieldRules;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.Struct;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes Java types as the checker needs them, and refuses those that no layout could fill. */
public final class JavaMessages {
    private static final Map<String, String> PRIMITIVE_LISTS = Map.of(
            "dev.lockstep.IntList", "int",
            "dev.lockstep.LongList", "long",
            "dev.lockstep.FloatList", "float",
            "dev.lockstep.DoubleList", "double");

    private static final Set<Scalar> OTHER_SCALARS = Set.of(
            Scalar.Plain.BOOLEAN,
            Scalar.Plain.FLOAT,
            Scalar.Plain.DOUBLE,
            Scalar.Plain.STRING,
            Scalar.Plain.BYTES,
            Scalar.Plain.BIG_DECIMAL);

    private final Function<JavaClass, Declaration.Message> texts;
    private final String packageName;
    private final Map<JavaClass, Described> described = new LinkedHashMap<>();

    /** The package is that of the code that will name the types. */
    public JavaMessages(Function<JavaClass, Declaration.Message> texts, String packageName) {
        this.texts = texts;
        this.packageName = packageName;
    }

    public MessageType of(JavaClass type) {
        if (!described.containsKey(type)) {
            requireUsable(type);
            described.put(type, new Described(type, texts.apply(type)));
        }
        return described.get(type);
    }

    /** The getters behind a checked layout. */
    public ValueModel values(Layout layout) {
        Map<String, Described> byName = new HashMap<>();
        described.values().forEach(each -> byName.put(each.name(), each));
        return new ValueModel(layout.structs().stream()
                .map(struct ->
                        Objects.requireNonNull(byName.get(struct.javaType())).javaStruct(struct))
                .toList());
    }

    /** The types with a layout that the getters of one name directly, as alternatives too. It judges nothing. */
    public static List<JavaClass> heldBy(JavaClass type) {
        return FieldRules.gettersOf(type).stream()
                .flatMap(getter -> innermost(getter.returns()).declaration().stream())
                .flatMap(held -> held.isSealed() ? alternativesOf(held).stream() : Stream.of(held))
                .filter(held -> held.has(Message.class))
                .toList();
    }

    private void requireUsable(JavaClass type) {
        String name = type.simpleName();
        String complaint = "";
        String remedy = "";
        if (type.kind() != JavaClass.Kind.INTERFACE && type.kind() != JavaClass.Kind.RECORD) {
            complaint = " is neither an interface nor a record";
            remedy = "Make it one.";
        } else if (type.isSealed()) {
            complaint = " is sealed, so it cannot have a layout of its own";
            remedy = "Put @Message on its alternatives, and on a type that has it as a field, as in body: choice u8;";
        } else if (!type.typeParameters().isEmpty()) {
            complaint = " has type parameters";
            remedy = "Remove them, or put @Message on a subtype that gives them.";
        } else if (!type.isVisibleFrom(packageName)) {
            complaint = " cannot be seen by generated code in the package '" + packageName + "'";
            remedy = "Make it public, or at least not private if it is in that package.";
        }
        if (!complaint.isEmpty()) {
            throw new FaultException(Place.of(type.origin()), Fault.Tag.INTERFACE, name + complaint, remedy);
        }
    }

    private static Optional<JavaType> itemOfList(JavaType type) {
        FieldRules.Items items = FieldRules.Items.of(type);
        return items.count() == Field.Count.LIST
                ? Optional.of(items.type())
                : Optional.ofNullable(PRIMITIVE_LISTS.get(type.name())).map(JavaType.Primitive::new);
    }

    private static JavaType innermost(JavaType type) {
        JavaType inner = itemOfList(type).orElse(FieldRules.Items.of(type).type());
        return inner.equals(type) ? type : innermost(inner);
    }

    /** Through any sealed types between, and sorted by name. */
    private static List<JavaClass> alternativesOf(JavaClass sealed) {
        return sealed.permitted().stream()
                .flatMap(each -> each.isSealed() ? alternativesOf(each).stream() : Stream.of(each))
                .distinct()
                .sorted(Comparator.comparing(JavaClass::name))
                .toList();
    }

    private static MessageType.Blame blame(Place place) {
        return (problem, message, remedy) -> new FaultException(
                place,
                switch (problem) {
                    case TYPE -> Fault.Tag.TYPE;
                    case VALUE, DUPLICATE -> Fault.Tag.VALUE;
                    case LIMIT -> Fault.Tag.C;
                    default -> Fault.Tag.INTERFACE;
                },
                message,
                remedy);
    }

    private MessageType.Member member(JavaMethod getter) {
        getter.requireResolved();
        MessageType.Blame blame = blame(Place.of(getter.origin()));
        if (!getter.parameters().isEmpty() || getter.isGeneric()) {
            throw blame.fault(
                    Problem.INTERFACE,
                    getter.name() + " is not a getter",
                    "A field takes no parameters. Make any other method a default method.");
        }
        FieldRules.Items items = FieldRules.Items.of(getter.returns());
        boolean isOptional = items.count() == Field.Count.OPTIONAL;
        JavaType content = isOptional ? items.type() : getter.returns();
        Scalar leaf = Scalar.Binary.of(innermost(content))
                .or(() -> Scalar.of(innermost(content), false))
                .orElse(new Scalar.Opaque());
        if (getter.has(Unsigned.class) && !(leaf instanceof Scalar.Integral)) {
            throw blame.fault(
                    Problem.TYPE, "@Unsigned means nothing for this type", "Remove it: it belongs on an integer.");
        }
        Field.Count count = itemOfList(content).isPresent() ? Field.Count.LIST : Field.Count.ONE;
        Faults faults = new Faults();
        Optional<FieldGetter> rooms =
                faults.attempt(getter, () -> FieldRules.getter(getter, new FieldRules.Items(count, content), leaf));
        faults.requireNone();
        return new MessageType.Member(
                getter.name(),
                isOptional,
                holds(content, getter, rooms.orElseThrow().field(), blame),
                blame);
    }

    private MessageType.Holds holds(JavaType type, JavaMethod getter, Field rooms, MessageType.Blame blame) {
        String typeName = type.name().replaceAll("\\b\\p{Ll}\\w*\\.", "");
        Optional<JavaType> item = itemOfList(type);
        Optional<JavaClass> declared = type.declaration();
        if (item.isPresent()) {
            return new MessageType.Holds.ListOf(holds(item.get(), getter, rooms, blame), typeName, rooms.maxItems());
        } else if (!type.isVisibleFrom(packageName)) {
            throw blame.fault(Problem.TYPE, typeName + " cannot be seen by generated code", "Make it public.");
        }
        Optional<Scalar> scalar = Scalar.of(type, getter.has(Unsigned.class))
                .filter(each -> each instanceof Scalar.Integral
                        || each instanceof Scalar.Enumeration
                        || OTHER_SCALARS.contains(each))
                .or(() -> Scalar.Binary.of(type));
        if (scalar.isPresent()) {
            List<MessageType.Tagged> constants = type.is(JavaClass.Kind.ENUM)
                    ? declared.orElseThrow().constants().stream()
                            .map(each -> tagged(each, each.name()))
                            .toList()
                    : List.of();
            return new MessageType.Holds.Leaf(scalar.get(), typeName, rooms.capacity(), constants);
        } else if (declared.filter(each -> each.has(Message.class)).isPresent()) {
            return new MessageType.Holds.Nested(of(declared.get()));
        } else if (declared.filter(each -> each.isSealed() && each.kind() == JavaClass.Kind.INTERFACE)
                        .isPresent()
                && declared.get().typeParameters().isEmpty()) {
            return choice(declared.get());
        }
        throw blame.fault(
                Problem.TYPE,
                "a message cannot hold " + typeName,
                "A field is an integer, boolean, float, double, BigDecimal, String, Bytes, byte[] or enum; a type that has"
                        + " @Message; a sealed interface of such types; or a List or an Optional of these.");
    }

    private MessageType.Holds choice(JavaClass sealed) {
        List<JavaClass> alternatives = alternativesOf(sealed);
        for (JavaClass alternative : alternatives) {
            if (!alternative.has(Message.class)) {
                throw new FaultException(
                        Place.of(alternative.origin()),
                        Fault.Tag.INTERFACE,
                        alternative.simpleName() + " is an alternative of " + sealed.simpleName()
                                + ", and has no layout",
                        "Give it @Message. One with no bytes has @Message(\"\").");
            }
        }
        return new MessageType.Holds.Choice(
                sealed.simpleName(),
                alternatives.stream().map(this::of).toList(),
                alternatives.stream()
                        .map(each -> tagged(each, each.simpleName()))
                        .toList());
    }

    private static MessageType.Tagged tagged(dev.lockstep.compiler.internal.mirror.Declaration declared, String name) {
        Tag tag = declared.annotation(Tag.class)
                .orElseThrow(() -> new FaultException(
                        Place.of(declared.origin()),
                        Fault.Tag.INTERFACE,
                        name + " has no tag, so nothing on the wire could stand for it",
                        "Give it one, as in @Tag(1) or @Tag(text = \"GGA\")."));
        MessageType.Blame blame = blame(Place.of(declared.origin(), Tag.class));
        List<Interval> numbers = new ArrayList<>();
        LongStream.of(tag.value()).forEach(value -> numbers.add(Interval.of(value, value)));
        if (tag.range().length == 2) {
            numbers.add(Interval.of(tag.range()[0], tag.range()[1]));
        } else if (tag.range().length > 0) {
            throw blame.fault(Problem.VALUE, "a range is two numbers", "Give the first and the last: range = {1, 9}.");
        }
        List<String> words = Stream.of(tag.text())
                .map(word -> new String(word.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1))
                .toList();
        return new MessageType.Tagged(name, new Tags(List.copyOf(numbers), words, tag.other()), blame);
    }

    private final class Described implements MessageType {
        private final JavaClass type;
        private final Declaration.Message text;
        private final Map<String, JavaMethod> getters = new HashMap<>();
        private @Nullable SortedMap<String, Member> members;

        Described(JavaClass type, Declaration.Message text) {
            this.type = type;
            this.text = text;
        }

        @Override
        public String name() {
            return type.name();
        }

        @Override
        public String simpleName() {
            return type.simpleName();
        }

        @Override
        public List<LayoutStep> steps() {
            return text.body();
        }

        @Override
        public Location at() {
            return text.name().at();
        }

        /** Not before it is asked for, since types refer to each other in circles. */
        @Override
        public SortedMap<String, Member> members() {
            if (members == null) {
                SortedMap<String, Member> found = new TreeMap<>();
                for (JavaMethod getter : FieldRules.gettersOf(type)) {
                    JavaMethod namesake = getters.put(getter.name(), getter);
                    found.put(getter.name(), member(getter));
                    if (namesake != null && !namesake.returns().equals(getter.returns())) {
                        throw new FaultException(
                                Place.of(type.origin()),
                                Fault.Tag.INTERFACE,
                                simpleName() + " inherits " + getter.name() + "() with two different types",
                                "Declare it here too, with the type that you mean.");
                    }
                }
                members = found;
            }
            return members;
        }

        ValueModel.JavaStruct javaStruct(Struct struct) {
            List<FieldGetter> fields = new ArrayList<>();
            for (Field field : struct.fields()) {
                JavaMethod getter = Objects.requireNonNull(getters.get(field.name()));
                fields.add(new FieldGetter(field, getter, innermost(getter.returns())));
            }
            return new ValueModel.JavaStruct(type, List.copyOf(fields));
        }
    }
}
