package dev.lockstep.processor.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The constant of a generated class that does a format's reading and writing, and static methods that stand for its own. */
public record Delegate(FieldSpec field) {
    public Delegate(StructTypes types, TypeName type, String name, CodeBlock initializer) {
        this(FieldSpec.builder(type, types.newMember(name), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(initializer)
                .build());
    }

    public TypeName type() {
        return field.type();
    }

    public MethodSpec getter(String name) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("The methods of this class that read and write, as an object.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(type())
                .addStatement("return $N", field)
                .build();
    }

    public MethodSpec.Builder method(String name, TypeName returns, String javadoc, List<ParameterSpec> parameters) {
        CodeBlock arguments =
                parameters.stream().map(each -> CodeBlock.of("$N", each)).collect(CodeBlock.joining(", "));
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returns)
                .addParameters(parameters)
                .addStatement("$L$N.$N($L)", returns.equals(TypeName.VOID) ? "" : "return ", field, name, arguments);
    }
}
