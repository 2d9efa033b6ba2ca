package dev.lockstep.processor.value;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.lockstep.compiler.internal.value.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the builder of a struct, and the static methods that start one. */
final class BuilderClass {
    private final StructTypes types;
    private final StructType type;
    private final ClassName builder;
    private final NameAllocator methods = new NameAllocator();
    private final String draft;
    private final String value;

    private BuilderClass(StructTypes types, StructType type) {
        this.types = types;
        this.type = type;
        String stem = type.name().equals(types.rootName()) ? "" : type.name().simpleName();
        this.builder = types.outer().nestedClass(types.newMember(stem + "Builder"));
        NameAllocator variables = types.newScope();
        this.draft = variables.newName("draft");
        this.value = variables.newName("value");
        type.properties().forEach(property -> methods.newName(property.name()));
    }

    static void addAll(TypeSpec.Builder outer, StructTypes types, OuterClass.Defaults defaults) {
        NameAllocator starters = new NameAllocator();
        for (StructType type : types.structs()) {
            BuilderClass builder = new BuilderClass(types, type);
            String name = builder.builder.simpleName();
            String starter = type.name().equals(types.rootName())
                    ? "builder"
                    : Character.toLowerCase(name.charAt(0)) + name.substring(1);
            outer.addMethods(builder.starters(starters.newName(starter))).addType(builder.write(defaults));
        }
    }

    private List<MethodSpec> starters(String name) {
        MethodSpec empty = MethodSpec.methodBuilder(name)
                .addJavadoc("A builder of {@link $T}, with nothing set.\n", type.name())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(builder)
                .addStatement("return new $T()", builder)
                .build();
        MethodSpec.Builder filled = MethodSpec.methodBuilder(name)
                .addJavadoc("A builder that starts with the content of a value, a view or any other implementation.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(builder)
                .addParameter(type.name(), value);
        return List.of(
                empty, filled.addStatement("return new $T($N)", builder, value).build());
    }

    private MethodSpec copyingConstructor() {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(type.name(), value)
                .addStatement("this()");
        type.properties().forEach(property -> constructor.addStatement("this.$1N($2N.$1N())", property.name(), value));
        return constructor.build();
    }

    private TypeSpec write(OuterClass.Defaults defaults) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
        CodeBlock.Builder arguments = CodeBlock.builder().add("$T.class, $L", type.name(), types.viewMaker(type));
        List<CodeBlock> required = new ArrayList<>();
        for (Property property : type.properties()) {
            arguments.add(",$W$S", property.name());
            Optional<CodeBlock> fallback = defaults.of(type.struct(), property.index());
            if (fallback.isPresent()) {
                constructor.addStatement("this.$N.setDefault($L, () -> $L)", draft, property.index(), fallback.get());
            } else if (property.count() == Field.Count.ONE) {
                required.add(CodeBlock.of("$L", property.index()));
            }
        }
        TypeName state = ParameterizedTypeName.get(CoreTypes.DRAFT, type.name());
        TypeSpec.Builder spec = TypeSpec.classBuilder(builder)
                .addJavadoc(
                        "Builds immutable values of {@link $T}. It copies what it is given, and takes no null.\n",
                        type.name())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addField(FieldSpec.builder(state, draft, Modifier.PRIVATE, Modifier.FINAL)
                        .initializer("new $T<>($L)", CoreTypes.DRAFT, arguments.build())
                        .build())
                .addMethod(constructor.build())
                .addMethod(copyingConstructor());
        type.properties().forEach(property -> spec.addMethods(setters(property)));
        CodeBlock complete = CodeBlock.of("this.$N.complete($L)", draft, CodeBlock.join(required, ",$W"));
        return spec.addMethod(MethodSpec.methodBuilder("build")
                        .addJavadoc("The value, with defaults for what was not set. The builder can be used again.\n\n")
                        .addJavadoc("@throws $T if a required value was not set\n", IllegalStateException.class)
                        .addModifiers(Modifier.PUBLIC)
                        .returns(type.name())
                        .addStatement(
                                "return $L",
                                type.isRecord() ? complete : CodeBlock.of("new $T($L)", type.value(), complete))
                        .build())
                .build();
    }

    private List<MethodSpec> setters(Property property) {
        String name = property.name();
        TypeName item = property.item().isBoxedPrimitive() ? property.item().unbox() : property.item();
        if (property.getter().isMap()) {
            return mapSetters(property, item);
        }
        MethodSpec one = setter(name, item, "Sets the value.", store("set", property, ""));
        return switch (property.count()) {
            case ONE -> List.of(one);
            case OPTIONAL -> {
                MethodSpec maybe = setter(
                        name,
                        property.type(),
                        "Sets the value, or takes it away.",
                        CodeBlock.builder()
                                .beginControlFlow("if ($N.isPresent())", value)
                                .add(store("set", property, ".orElseThrow()"))
                                .nextControlFlow("else")
                                .addStatement("this.$N.clear($L)", draft, property.index())
                                .endControlFlow()
                                .build());
                // A converter may make an Optional of its own, and then the two would have one erasure.
                yield erased(item).equals(erased(property.type())) ? List.of(maybe) : List.of(one, maybe);
            }
            case LIST -> {
                TypeName all = ParameterizedTypeName.get(
                        ClassName.get(Iterable.class), WildcardTypeName.subtypeOf(item.box()));
                String adder = methods.newName("add" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
                yield List.of(
                        setter(name, all, "Replaces the items.", store("setAll", property, "")),
                        setter(adder, item, "Adds one item at the end.", store("add", property, "")));
            }
        };
    }

    private List<MethodSpec> mapSetters(Property property, TypeName item) {
        String name = property.name();
        TypeName all = ParameterizedTypeName.get(
                ClassName.get(Map.class), ClassName.get(String.class), WildcardTypeName.subtypeOf(item.box()));
        String key = types.newScope().newName("key");
        MethodSpec putter = MethodSpec.methodBuilder(
                        methods.newName("put" + Character.toUpperCase(name.charAt(0)) + name.substring(1)))
                .addJavadoc("Adds one entry at the end, or replaces the value of its key.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(builder)
                .addParameter(String.class, key)
                .addParameter(item, value)
                .addStatement(
                        "this.$N.<$T>put($L, $N, $N, $L)",
                        draft,
                        item.box(),
                        property.index(),
                        key,
                        value,
                        Copying.ofAnything(types, property).itemOrIdentity())
                .addStatement("return this")
                .build();
        return List.of(setter(name, all, "Replaces the entries.", store("setEntries", property, "")), putter);
    }

    private static TypeName erased(TypeName name) {
        return name instanceof ParameterizedTypeName generic ? generic.rawType() : name;
    }

    private MethodSpec setter(String name, TypeName parameter, String javadoc, CodeBlock body) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC)
                .returns(builder)
                .addParameter(parameter, value)
                .addCode(body)
                .addStatement("return this")
                .build();
    }

    private CodeBlock store(String method, Property property, String unwrap) {
        return CodeBlock.builder()
                .addStatement(
                        "this.$N.<$T>$N($L, $N$L, $L)",
                        draft,
                        property.item().box(),
                        method,
                        property.index(),
                        value,
                        unwrap,
                        Copying.ofAnything(types, property).itemOrIdentity())
                .build();
    }
}
