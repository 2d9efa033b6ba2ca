package dev.lockstep.processor.parser;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.lockstep.compiler.internal.declaration.HookSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** The part of a parser class that holds the hooks and the user object, and calls the one with the other. */
final class HookFields {
    private final Types types;
    private final HookSet hooks;
    private final TypeElement type;

    HookFields(Types types, HookSet hooks, NameAllocator members) {
        this.types = types;
        this.hooks = hooks;
        this.type = (TypeElement) hooks.type().origin();
        members.newName("hooks");
        members.newName("user");
    }

    void addTo(TypeSpec.Builder parser, MethodSpec.Builder constructor) {
        TypeName hooksType = TypeName.get(type.asType());
        type.getTypeParameters().forEach(parameter -> parser.addTypeVariable(TypeVariableName.get(parameter)));
        parser.addField(hooksType, "hooks", Modifier.PRIVATE, Modifier.FINAL);
        constructor
                .addParameter(hooksType, "hooks")
                .addStatement("this.hooks = $T.requireNonNull(hooks, $S)", Objects.class, "hooks");
        userType().map(TypeName::get).ifPresent(user -> {
            parser.addField(user, "user", Modifier.PRIVATE, Modifier.FINAL);
            constructor.addParameter(user, "user").addStatement("this.user = user");
        });
    }

    CodeBlock call(String name) {
        String arguments = hooks.call(name).arguments().stream()
                .map(argument -> switch (argument) {
                    case PARSER -> "this";
                    case USER -> "this.user";
                    case PIECE -> "currentPiece()";
                })
                .collect(Collectors.joining(", "));
        return CodeBlock.of("this.hooks.$N($L)", name, arguments);
    }

    private Optional<TypeMirror> userType() {
        return hooks.firstWithUser()
                .map(this::userTypeIn)
                .or(() -> type.getTypeParameters().stream().map(Element::asType).findFirst());
    }

    private TypeMirror userTypeIn(HookSet.Call call) {
        ExecutableType method = (ExecutableType) types.asMemberOf(
                (DeclaredType) type.asType(), (Element) call.method().origin());
        return method.getParameterTypes().get(call.arguments().indexOf(HookSet.Argument.USER));
    }
}
