package dev.lockstep.processor.binding;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.Declarations;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Outline;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Scalar;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.processor.mirror.ElementClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes the class that says where each getter is written. It is loaded only by an application that writes. */
final class LayoutClass {
    private static final ClassName WRITER = Library.WIRING.peerClass("RecordWriter");
    private static final ClassName LAYOUT = Library.WIRING.peerClass("Layout");
    private static final ClassName PLACE = Library.WIRING.peerClass("Place");
    private static final ClassName FORM = Library.WIRING.peerClass("Form");

    private final BoundTypes types;
    private final BoundInterface bound;
    private final XmlBinding binding;
    private final ClassName name;
    private final String field;
    private final String owner;

    LayoutClass(BoundTypes types, BoundInterface bound) {
        this.types = types;
        this.bound = bound;
        this.binding = bound.binding();
        this.name = types.outer().nestedClass(types.newMember("Layouts"));
        this.field = types.newScope().newName("WRITER");
        this.owner = types.newScope().newName("it");
    }

    /** The expression for the writer. */
    CodeBlock writer() {
        return CodeBlock.of("$T.$N", name, field);
    }

    TypeSpec write() {
        List<MethodSpec> layouts = IntStream.range(0, binding.shapes().size())
                .mapToObj(this::layout)
                .toList();
        TypeName writer = ParameterizedTypeName.get(WRITER, types.root().name());
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(FieldSpec.builder(writer, field, Modifier.STATIC, Modifier.FINAL)
                        .initializer(
                                "new $T($>$>\n$T.binder(),\n$L,\n$T.of($L),\n$L)$<$<",
                                writer,
                                types.outer(),
                                place(
                                        binding.records().steps(),
                                        binding.records().target()),
                                List.class,
                                strings(prefixes()),
                                layouts.stream()
                                        .map(layout -> CodeBlock.of("$N()", layout))
                                        .collect(CodeBlock.joining(", ")))
                        .build())
                .addMethods(layouts)
                .build();
    }

    private Stream<String> prefixes() {
        return Declarations.of(binding).entrySet().stream()
                .flatMap(declaration -> Stream.of(declaration.getKey(), declaration.getValue()));
    }

    private MethodSpec layout(int index) {
        Shape shape = binding.shapes().get(index);
        TypeName type = ParameterizedTypeName.get(LAYOUT, interfaceOf(index));
        String layout = types.newScope().newName("layout");
        MethodSpec.Builder method = MethodSpec.methodBuilder("shape" + index)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(type)
                .addStatement("$1T $2N = new $1T($3T.class)", type, layout, interfaceOf(index));
        // One statement each, since javac overflows its stack on a chain of hundreds of calls.
        List<List<Field.Source>> sources = new ArrayList<>();
        for (int number = 0; number < shape.fields().size(); number++) {
            Field each = shape.fields().get(number);
            sources.add(sources(each, bound.shapes().get(index).getters().get(number)));
            CodeBlock targets = sources.get(number).stream()
                    .map(source -> target(each, source))
                    .collect(CodeBlock.joining(",\n"));
            method.addStatement("$1N.add($2N -> $2N.$3N(),\n$4L)", layout, owner, each.name(), targets);
        }
        outline(Outline.of(shape), shape, sources).forEach(call -> method.addStatement("$N.$L", layout, call));
        return method.addStatement("return $N", layout).build();
    }

    /** The calls that tell the layout an outline. It has each field's sources in the order given. */
    private static List<CodeBlock> outline(Outline outline, Shape shape, List<List<Field.Source>> sources) {
        List<CodeBlock> calls = new ArrayList<>();
        outline.values().forEach(field -> calls.add(CodeBlock.of("value($L)", field)));
        for (Outline.Child child : outline.children()) {
            if (child instanceof Outline.Shared shared) {
                calls.add(CodeBlock.of("start($L)", place(List.of(shared.step()), new Route.Element())));
                calls.addAll(outline(shared.content(), shape, sources));
                calls.add(CodeBlock.of("end()"));
            } else if (child instanceof Outline.Items items) {
                CodeBlock targets = items.sources().stream()
                        .map(shape.fields().get(items.field()).sources()::get)
                        .map(source ->
                                CodeBlock.of("$L", sources.get(items.field()).indexOf(source)))
                        .collect(CodeBlock.joining(", "));
                calls.add(CodeBlock.of("items($L, $L)", items.field(), targets));
            }
        }
        return calls;
    }

    /** A choice tests its subtypes in the order that {@code copyOf} does. */
    private List<Field.Source> sources(Field each, BoundInterface.Getter getter) {
        if (each.sources().size() == 1) {
            return each.sources();
        }
        List<ClassName> order = types.alternatives(
                ClassName.get(ElementClass.elementOf(getter.item().orElseThrow())));
        return each.sources().stream()
                .sorted(Comparator.comparingInt(source -> order.indexOf(interfaceOf(((Field.Nested) source).shape()))))
                .toList();
    }

    private ClassName interfaceOf(int shape) {
        return ClassName.get(
                (TypeElement) bound.shapes().get(shape).declaration().origin());
    }

    private CodeBlock target(Field each, Field.Source source) {
        List<Route.Step> steps = source.route().steps();
        boolean ownElement = each.count() == Field.Count.LIST || source instanceof Field.Nested;
        CodeBlock place = place(
                ownElement ? List.of(steps.get(steps.size() - 1)) : List.of(),
                source.route().target());
        return source instanceof Field.Nested nested
                ? CodeBlock.of("new $T($L, $L)", LAYOUT.nestedClass("Nested"), place, nested.shape())
                : CodeBlock.of(
                        "new $T($L, $T.$L)",
                        LAYOUT.nestedClass("Text"),
                        place,
                        FORM,
                        form(((Field.Value) source).scalar()));
    }

    private static CodeBlock place(List<Route.Step> steps, Route.Target target) {
        CodeBlock.Builder code = CodeBlock.builder().add("$T.HERE", PLACE);
        for (Route.Step step : steps) {
            Stream<String> conditions = step.conditions().stream()
                    .filter(condition -> condition.type().isEmpty())
                    .flatMap(condition -> Stream.concat(words(condition.attribute()), Stream.of(condition.value())));
            code.add(".child($L)", strings(Stream.concat(words(step.name()), conditions)));
            step.type().ifPresent(type -> code.add(".typed($L)", strings(words(type))));
        }
        if (target instanceof Route.Attribute attribute) {
            code.add(".attribute($L)", strings(words(attribute.name())));
        }
        return code.build();
    }

    private static Stream<String> words(Name name) {
        return Stream.of(name.writtenNamespace(), name.local());
    }

    private CodeBlock form(Scalar scalar) {
        if (scalar instanceof Scalar.Integral integral) {
            return CodeBlock.of(
                    "integer($L, $L)",
                    integral.storage().bytes(),
                    integral.storage().signed());
        } else if (scalar instanceof Scalar.Binary binary) {
            return CodeBlock.of(binary.hex() ? "HEX" : "BASE64");
        } else if (scalar instanceof Scalar.Enumeration choice) {
            return CodeBlock.of(
                    "constants($L)",
                    strings(IntStream.range(0, choice.constants().size())
                            .filter(i -> !choice.constants()
                                    .get(i)
                                    .equals(choice.spellings().get(i)))
                            .boxed()
                            .flatMap(i -> Stream.of(
                                    choice.constants().get(i),
                                    choice.spellings().get(i)))));
        } else if (scalar instanceof Scalar.Converted converted) {
            return CodeBlock.of(
                    "converted(new $T())",
                    Objects.requireNonNull(types.converters().get(converted.converterType())));
        } else if (scalar instanceof Scalar.Temporal time) {
            return switch (time.form()) {
                case PATTERN -> CodeBlock.of("pattern($S)", time.pattern().orElseThrow());
                case RFC_822 -> CodeBlock.of("RFC_822");
                case XML_SCHEMA ->
                    switch (time.type()) {
                        case DURATION, PERIOD -> CodeBlock.of(time.type().name());
                        default -> CodeBlock.of("TEMPORAL");
                    };
            };
        }
        return CodeBlock.of(((Scalar.Plain) scalar).name());
    }

    private static CodeBlock strings(Stream<String> texts) {
        return texts.map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(", "));
    }
}
