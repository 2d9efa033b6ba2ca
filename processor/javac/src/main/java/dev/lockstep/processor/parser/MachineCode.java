package dev.lockstep.processor.parser;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass.Packing;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Literal;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import java.lang.constant.ClassDesc;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Prints the members that make a subclass of {@code AbstractParser} run a plan. */
final class MachineCode {
    private static final ClassName TABLES = ClassName.get("dev.lockstep.generated", "Tables");

    private final JvmClass parser;
    private final JavaNames names;
    private final CodePrinter printer;

    /**
     * Names the members, avoiding those that {@code memberNames} has already given out.
     *
     * @param hookCall gives the call for a hook or a span, with no semicolon. A span's bytes are {@code currentPiece()}
     */
    MachineCode(Plan plan, NameAllocator memberNames, Function<String, CodeBlock> hookCall) {
        this.parser = JvmClass.of(plan, false);
        this.names = new JavaNames(parser, memberNames);
        this.printer = new CodePrinter(names, hookCall);
    }

    /** The name of the private field that holds an output. */
    String field(Output output) {
        return names.of(Member.of(output));
    }

    /** The statement that gives an input its default. */
    CodeBlock initialising(Variable input) {
        Type type = input.storage().type();
        Literal value = new Literal(type, type.wrap(input.initial().orElse(0)), Literal.Notation.NUMBER);
        return CodeBlock.of("this.$N = $L;\n", field(input), printer.print(value));
    }

    /** The argument for the constructor of {@code AbstractParser}. */
    CodeBlock startBlock() {
        return printer.print(new Literal(Type.I32, parser.start(), Literal.Notation.BLOCK));
    }

    void addTo(TypeSpec.Builder type) {
        for (int id = 0; id < names.blocks().size(); id++) {
            type.addField(constant(TypeName.INT, names.blocks().get(id), CodeBlock.of("$L", id)));
        }
        parser.constants()
                .forEach(data -> type.addField(
                        constant(JavaNames.of(data.member().type()), names.of(data.member()), unpacked(data))));
        parser.fields().forEach(field -> type.addField(field(field)));
        parser.methods().forEach(method -> type.addMethod(method(method)));
        String expectations =
                parser.expectations().stream().map(text -> text + "\n").collect(Collectors.joining());
        type.addMethod(MethodSpec.methodBuilder("expectation")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(String.class)
                .addParameter(int.class, "reason")
                .addCode("return $T.line(reason,$L);\n", TABLES, JavaLiterals.pieces(expectations + "\n"))
                .build());
    }

    private static FieldSpec constant(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }

    private static CodeBlock unpacked(JvmClass.Constant data) {
        CodeBlock pieces = JavaLiterals.pieces(data.packed());
        return switch (data.packing()) {
            case BYTES, CHARS, LONGS ->
                CodeBlock.of("$T.$L($L)", TABLES, data.packing().name().toLowerCase(Locale.ROOT), pieces);
            case KEYWORDS, CASELESS_KEYWORDS ->
                CodeBlock.of(
                        "$T.of($L,$L)",
                        JavaNames.of(data.member().type()),
                        data.packing() == Packing.CASELESS_KEYWORDS,
                        pieces);
        };
    }

    private FieldSpec field(JvmClass.Field field) {
        ClassDesc type = field.member().type();
        FieldSpec.Builder spec = FieldSpec.builder(JavaNames.of(type), names.of(field.member()), Modifier.PRIVATE);
        field.size()
                .ifPresent(size -> spec.addModifiers(Modifier.FINAL)
                        .initializer(
                                type.isArray() ? "new $T[$L]" : "new $T($L)",
                                JavaNames.of(type.isArray() ? type.componentType() : type),
                                size));
        return spec.build();
    }

    private MethodSpec method(JvmClass.Method method) {
        MethodSpec.Builder spec = MethodSpec.methodBuilder(names.method(method.access(), method.name()))
                .returns(JavaNames.of(method.result()));
        switch (method.access()) {
            case INHERITED -> spec.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
            case PRIVATE -> spec.addModifiers(Modifier.PRIVATE);
            case PRIVATE_STATIC -> spec.addModifiers(Modifier.PRIVATE, Modifier.STATIC);
        }
        method.parameters()
                .forEach(parameter -> spec.addParameter(JavaNames.of(parameter.type()), JavaNames.of(parameter)));
        CodeBlock.Builder code = CodeBlock.builder();
        method.locals().stream()
                .collect(Collectors.groupingBy(
                        Local::type, LinkedHashMap::new, Collectors.mapping(JavaNames::of, Collectors.joining(", "))))
                .forEach((type, locals) -> code.add("$T $L;\n", JavaNames.of(type), locals));
        printer.print(method.body(), code);
        return spec.addCode(code.build()).build();
    }
}
