package dev.lockstep.processor.binding;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the binder of a generated class, and the static methods that stand for its methods. */
final class ReadingMembers {
    /** Keeps each piece of the model well inside the limit of a string constant. */
    private static final int PIECE = 4_000;

    private static final List<ParameterSpec> INPUTS = List.of(
            ParameterSpec.builder(InputStream.class, "in").build(),
            ParameterSpec.builder(Path.class, "file").build(),
            ParameterSpec.builder(ArrayTypeName.of(TypeName.BYTE), "bytes").build(),
            ParameterSpec.builder(Library.INPUT, "input").build());

    private final BoundTypes types;
    private final ClassName record;
    private final TypeName binderType;
    private final FieldSpec binder;

    ReadingMembers(BoundTypes types, String model) {
        this.types = types;
        this.record = types.root().name();
        this.binderType = ParameterizedTypeName.get(Library.BINDER, record);
        this.binder = FieldSpec.builder(
                        binderType, types.newMember("BINDER"), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(wiring(model))
                .build();
    }

    void addTo(TypeSpec.Builder outer) {
        ParameterSpec action = ParameterSpec.builder(
                        ParameterizedTypeName.get(ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(record)),
                        "action")
                .build();
        TypeName list = ParameterizedTypeName.get(ClassName.get(List.class), record);
        TypeName stream = ParameterizedTypeName.get(ClassName.get(Stream.class), record);
        outer.addField(binder)
                .addMethods(forInputs(
                        "forEach", TypeName.VOID, "Gives each record to the action, as an immutable value.", action))
                .addMethods(forInputs(
                        "forEachView",
                        TypeName.VOID,
                        "Shows each record as a reused view, which is valid only until the action returns.",
                        action))
                .addMethods(forInputs("readAll", list, "All the records, as immutable values."))
                .addMethods(forInputs(
                        "read", record, "The document's record. It is an error if there is none, or a second."))
                .addMethods(forInputs(
                        "stream", stream, "The records as values, read on demand. Close the stream after use."))
                .addMethod(delegate(
                                "parser",
                                Library.PARSER,
                                "A push parser that gives each record to the action, as an immutable value.",
                                List.of(action))
                        .build())
                .addMethod(delegate(
                                "viewParser",
                                Library.PARSER,
                                "A push parser that shows each record as a reused view, which is valid only until the"
                                        + " action returns.",
                                List.of(action))
                        .build())
                .addMethod(configurer(
                        "withOptions", Library.OPTIONS, "options", "A binder with other limits, or a resolver."))
                .addMethod(configurer(
                        "withBadRecordHandler",
                        Library.HANDLER,
                        "handler",
                        "A binder that reports bad records and goes on."))
                .addMethod(MethodSpec.methodBuilder("binder")
                        .addJavadoc("The reading methods of this class, as an object.\n")
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .returns(binderType)
                        .addStatement("return $N", binder)
                        .build());
    }

    private CodeBlock wiring(String model) {
        CodeBlock.Builder code = CodeBlock.builder().add("new $T()$>$>", Library.WIRING);
        types.interfaces().forEach(type -> code.add("\n.view($S, $T::new)", type.modelName(), type.view()));
        types.enums().forEach((name, type) -> code.add("\n.constants($S, $T.values())", name, type));
        types.converters().forEach((name, type) -> code.add("\n.converter($S, new $T())", name, type));
        code.add("\n.binder($T.class, $T::copyOf", record, types.outer());
        for (int at = 0; at < model.length(); at += PIECE) {
            code.add(",\n$S", model.substring(at, Math.min(model.length(), at + PIECE)));
        }
        return code.add(")$<$<").build();
    }

    private List<MethodSpec> forInputs(String name, TypeName returns, String javadoc, ParameterSpec... others) {
        List<MethodSpec> methods = new ArrayList<>();
        for (ParameterSpec input : INPUTS) {
            List<ParameterSpec> parameters =
                    Stream.concat(Stream.of(input), Stream.of(others)).toList();
            methods.add(delegate(name, returns, javadoc, parameters)
                    .addException(IOException.class)
                    .build());
        }
        return methods;
    }

    private MethodSpec configurer(String name, ClassName type, String parameter, String javadoc) {
        return delegate(
                        name,
                        binderType,
                        javadoc,
                        List.of(ParameterSpec.builder(type, parameter).build()))
                .build();
    }

    private MethodSpec.Builder delegate(String name, TypeName returns, String javadoc, List<ParameterSpec> parameters) {
        CodeBlock arguments =
                parameters.stream().map(each -> CodeBlock.of("$N", each)).collect(CodeBlock.joining(", "));
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returns)
                .addParameters(parameters)
                .addStatement("$L$N.$N($L)", returns.equals(TypeName.VOID) ? "" : "return ", binder, name, arguments);
    }
}
