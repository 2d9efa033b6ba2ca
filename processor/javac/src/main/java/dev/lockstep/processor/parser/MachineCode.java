package dev.lockstep.processor.parser;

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
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Literal;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.processor.code.CodePrinter;
import dev.lockstep.processor.code.JavaLiterals;
import java.lang.constant.ClassDesc;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Prints the members that make a subclass of {@code AbstractParser} run a plan. */
final class MachineCode {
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
        parser.constants().forEach(data -> type.addField(printer.constant(data)));
        parser.fields().forEach(field -> type.addField(field(field)));
        parser.methods().forEach(method -> type.addMethod(printer.method(method)));
        String expectations =
                parser.expectations().stream().map(text -> text + "\n").collect(Collectors.joining());
        type.addMethod(MethodSpec.methodBuilder("expectation")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(String.class)
                .addParameter(int.class, "reason")
                .addCode("return $T.line(reason,$L);\n", CodePrinter.TABLES, JavaLiterals.pieces(expectations + "\n"))
                .build());
    }

    private static FieldSpec constant(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }

    private FieldSpec field(JvmClass.Field field) {
        ClassDesc type = field.member().type();
        FieldSpec.Builder spec = FieldSpec.builder(names.of(type), names.of(field.member()), Modifier.PRIVATE);
        field.size()
                .ifPresent(size -> spec.addModifiers(Modifier.FINAL)
                        .initializer(
                                type.isArray() ? "new $T[$L]" : "new $T($L)",
                                names.of(type.isArray() ? type.componentType() : type),
                                size));
        return spec.build();
    }
}
