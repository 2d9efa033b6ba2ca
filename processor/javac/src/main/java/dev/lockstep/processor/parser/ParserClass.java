package dev.lockstep.processor.parser;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.lockstep.compiler.internal.declaration.Binding;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.processor.mirror.ElementClass;
import dev.lockstep.processor.mirror.Mirrors;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Writes what the user sees of a parser class: its name, constructor, getters and setters. {@link MachineCode} adds the rest. */
public final class ParserClass {
    public static final ClassName BASE = ClassName.get("dev.lockstep.generated", "AbstractParser");

    /** Warnings that the user's own declarations would provoke here, where the user cannot suppress them. */
    private static final AnnotationSpec QUIET = AnnotationSpec.builder(SuppressWarnings.class)
            .addMember(
                    "value",
                    "{$L}",
                    Stream.of("deprecation", "exports", "removal", "serial")
                            .map(name -> CodeBlock.of("$S", name))
                            .collect(CodeBlock.joining(", ")))
            .build();

    private final ProcessingEnvironment environment;
    private final TypeElement grammar;
    private final Binding binding;
    private final Plan plan;
    private final NameAllocator members = new NameAllocator();
    private final TypeSpec.Builder parser;
    private final Map<Output, FieldSpec> enumValues = new HashMap<>();

    public ParserClass(ProcessingEnvironment environment, Binding binding, Plan plan) {
        this.environment = environment;
        this.grammar = (TypeElement) binding.type().origin();
        this.binding = binding;
        this.plan = plan;
        this.parser = TypeSpec.classBuilder(nameFor(grammar));
    }

    /** {@code NmeaParser} for {@code Nmea}, and {@code GpsNmeaParser} for {@code Gps.Nmea}. */
    public static ClassName nameFor(TypeElement grammar) {
        ClassName name = ClassName.get(grammar);
        return ClassName.get(name.packageName(), String.join("", name.simpleNames()) + "Parser");
    }

    public JavaFile write() {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        if (Mirrors.nesting(grammar).stream()
                .allMatch(type -> type.getModifiers().contains(Modifier.PUBLIC))) {
            parser.addModifiers(Modifier.PUBLIC);
            constructor.addModifiers(Modifier.PUBLIC);
        }
        parser.addJavadoc("Parses the grammar of {@link $T}.\n", ClassName.get(grammar))
                .addAnnotation(QUIET)
                .addModifiers(Modifier.FINAL)
                .superclass(BASE)
                .addSuperinterface(grammar.asType())
                .addOriginatingElement(grammar);

        Optional<HookFields> hooks =
                binding.hooks().map(set -> new HookFields(environment.getTypeUtils(), set, members));
        reserveNames();
        qualifyHiddenTypes();
        MachineCode machine =
                new MachineCode(plan, members, name -> hooks.orElseThrow().call(name));
        constructor.addStatement("super($L)", machine.startBlock());
        hooks.ifPresent(fields -> fields.addTo(parser, constructor));
        Declarations declared = plan.declarations();
        declared.inputVariables().forEach(input -> constructor.addCode(machine.initialising(input)));
        parser.addMethod(constructor.addStatement("reset()").build());
        Map<String, Output> outputs =
                declared.outputs().stream().collect(Collectors.toMap(Output::name, output -> output));
        for (JavaMethod getter : binding.getters()) {
            Output output = Objects.requireNonNull(outputs.get(getter.name()));
            addGetter(getter, output, machine.field(output));
        }
        for (Variable input : declared.inputVariables()) {
            addSetter(Objects.requireNonNull(binding.setters().get(input.name())), input, machine.field(input));
        }
        binding.finishCodes()
                .ifPresent(codes -> addCodeGetter(
                        Binding.FINISH_CODE,
                        codes,
                        declared.finishCodes(),
                        "The code that the parser finished with, or null if it has not finished with one."));
        binding.yieldCodes()
                .ifPresent(codes -> addCodeGetter(
                        Binding.YIELD_CODE,
                        codes,
                        declared.yieldCodes(),
                        "The code that the parser has just yielded, or null if it has not just yielded one."));
        machine.addTo(parser);

        return JavaFile.builder(nameFor(grammar).packageName(), parser.build())
                .addFileComment("Generated by Lockstep from $L. Do not edit.", grammar.getQualifiedName())
                .indent("    ")
                .build();
    }

    /** Keeps our members from overriding the user's default methods, and from hiding constants, types and packages. */
    private void reserveNames() {
        Set<String> taken = new TreeSet<>(Set.of(Objects.class.getSimpleName()));
        binding.type().members().stream().filter(JavaMethod::isDefault).forEach(method -> taken.add(method.name()));
        ElementFilter.fieldsIn(environment.getElementUtils().getAllMembers(grammar))
                .forEach(constant -> taken.add(constant.getSimpleName().toString()));
        Stream<TypeMirror> codes = Stream.concat(binding.finishCodes().stream(), binding.yieldCodes().stream())
                .map(type -> ElementClass.elementOf(type).asType());
        Stream<TypeMirror> returned = Stream.concat(
                binding.getters().stream().map(this::returnType),
                binding.setters().values().stream().map(this::parameterType));
        Stream.of(Stream.of(grammar.asType()), returned, codes)
                .flatMap(types -> types)
                .filter(type -> type.getKind() == TypeKind.DECLARED)
                .map(type -> ClassName.get(Mirrors.element(type)))
                .forEach(name -> {
                    taken.add(name.topLevelClassName().simpleName());
                    taken.add(name.canonicalName().split("\\.", 2)[0]);
                });
        if (plan.declarations().variables().stream().anyMatch(variable -> variable.storage() instanceof Storage.Real)) {
            taken.addAll(List.of("Float", "Double"));
        }
        taken.forEach(members::newName);
    }

    /**
     * JavaPoet knows that the interface's nested types hide imports, but for {@code Failure.Kind} it looks only at the
     * inner name, and would import a {@code Failure} that is hidden.
     */
    private void qualifyHiddenTypes() {
        if (ElementFilter.typesIn(environment.getElementUtils().getAllMembers(grammar)).stream()
                .anyMatch(type -> type.getSimpleName().contentEquals("Failure"))) {
            parser.alwaysQualify("Kind");
        }
    }

    private void addGetter(JavaMethod getter, Output output, String field) {
        TypeName type = TypeName.get(returnType(getter));
        CodeBlock value;
        if (output instanceof Variable variable && variable.storage() instanceof Storage.Choice choice) {
            value = CodeBlock.of("$N[this.$N]", values(output, type, choice), field);
        } else if (type.equals(TypeName.FLOAT)) {
            value = CodeBlock.of("$T.intBitsToFloat(this.$N)", Float.class, field);
        } else if (type.equals(TypeName.DOUBLE)) {
            value = CodeBlock.of("$T.longBitsToDouble(this.$N)", Double.class, field);
        } else if (type.equals(TypeName.BYTE) || type.equals(TypeName.SHORT)) {
            value = CodeBlock.of("($T) this.$N", type, field);
        } else {
            value = CodeBlock.of("this.$N", field);
        }
        parser.addMethod(MethodSpec.methodBuilder(getter.name())
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(type)
                .addStatement("return $L", value)
                .build());
    }

    private void addSetter(JavaMethod setter, Variable input, String field) {
        TypeName type = TypeName.get(parameterType(setter));
        MethodSpec.Builder method = MethodSpec.methodBuilder(setter.name())
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameter(type, "value");
        if (input.storage() instanceof Storage.Choice choice) {
            method.addStatement("$T.requireNonNull(value, $S)", Objects.class, input.name())
                    .addStatement("int index = 0")
                    .addStatement("while ($N[index] != value) index++", values(input, type, choice))
                    .addStatement("this.$N = index", field);
        } else if (input.storage() instanceof Storage.Int size && !size.signed() && size.bytes() < Integer.BYTES) {
            method.addStatement("this.$N = value & 0x$L", field, Long.toHexString(size.max()));
        } else {
            method.addStatement("this.$N = value", field);
        }
        parser.addMethod(method.build());
    }

    private FieldSpec values(Output output, TypeName type, Storage.Choice choice) {
        return enumValues.computeIfAbsent(
                output, unused -> addConstants(output.name() + "Values", type, choice.values()));
    }

    private void addCodeGetter(String name, JavaClass codes, List<String> order, String javadoc) {
        TypeName type = TypeName.get(ElementClass.elementOf(codes).asType());
        parser.addMethod(MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC)
                .returns(type)
                .addStatement("int index = $NIndex()", name)
                .addStatement("return index < 0 ? null : $N[index]", addConstants(name + "s", type, order))
                .build());
    }

    /** An enum's constants by name, in the machine's order, which a grammar file may have made differ from the enum's. */
    private FieldSpec addConstants(String camelCaseName, TypeName type, List<String> constants) {
        String name = camelCaseName.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
        CodeBlock items = constants.stream()
                .map(constant -> CodeBlock.of("$T.$N", type, constant))
                .collect(CodeBlock.joining(",$W"));
        FieldSpec field = FieldSpec.builder(
                        ArrayTypeName.of(type),
                        members.newName(name),
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                .initializer("{$L}", items)
                .build();
        parser.addField(field);
        return field;
    }

    private TypeMirror returnType(JavaMethod getter) {
        return asMember(getter).getReturnType();
    }

    private TypeMirror parameterType(JavaMethod setter) {
        return asMember(setter).getParameterTypes().get(0);
    }

    private ExecutableType asMember(JavaMethod method) {
        return (ExecutableType)
                environment.getTypeUtils().asMemberOf((DeclaredType) grammar.asType(), (Element) method.origin());
    }
}
