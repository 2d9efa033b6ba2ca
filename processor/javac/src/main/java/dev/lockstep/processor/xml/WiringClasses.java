package dev.lockstep.processor.xml;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.processor.value.StructType;
import dev.lockstep.processor.value.StructTypes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes the code that tells the binder of each Java type in a binding. It is spread over as many nested classes as it takes
 * to keep each far from the JVM's limits on a method and on a constant pool.
 */
final class WiringClasses {
    static final ClassName WIRING = ClassName.get("dev.lockstep.xml.generated", "Wiring");

    /** A class is full once it names this many types and getters. */
    private static final int FULL = 1_000;

    private final TypeSpec.Builder outer;
    private final StructTypes types;
    private final String wiring;
    private final CodeBlock.Builder statements = CodeBlock.builder();
    private final List<MethodSpec> methods = new ArrayList<>();
    private CodeBlock wired = CodeBlock.of("new $T()", WIRING);
    private int count;
    private int named;

    private WiringClasses(TypeSpec.Builder outer, StructTypes types) {
        this.outer = outer;
        this.types = types;
        this.wiring = types.newScope().newName("wiring");
    }

    /** Gives an expression for a wiring that knows every type. */
    static CodeBlock addTo(TypeSpec.Builder outer, BoundInterface bound, StructTypes types) {
        WiringClasses classes = new WiringClasses(outer, types);
        for (StructType type : types.structs()) {
            String name = bound.values().type(type.struct()).name();
            classes.add(CodeBlock.of("$L($S, $L)", type.isRecord() ? "record" : "view", name, types.viewMaker(type)));
            if (bound.binding().unwritable().isEmpty()) {
                classes.addGetters(name, type);
            }
        }
        for (JavaClass type : bound.enums()) {
            classes.add(CodeBlock.of("constants($S, $T.values())", type.name(), StructTypes.nameOf(type)));
        }
        for (JavaClass type : bound.converters()) {
            classes.add(CodeBlock.of("converter($S, new $T())", type.name(), StructTypes.nameOf(type)));
        }
        classes.endClass();
        return classes.wired;
    }

    private void add(CodeBlock call) {
        if (named >= FULL) {
            endClass();
        }
        statements.addStatement("$N.$L", wiring, call);
        named++;
    }

    /** What the writer calls to get a field by its number. */
    private void addGetters(String name, StructType type) {
        NameAllocator names = types.newScope();
        names.newName(wiring);
        String source = names.newName("source");
        String number = names.newName("number");
        String field = "field" + type.struct();
        add(CodeBlock.of(
                "getters($1S, $2T.class, ($3N, $4N) -> $5N($3N, $4N))", name, type.name(), source, number, field));
        MethodSpec.Builder method = MethodSpec.methodBuilder(field)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(Object.class)
                .addParameter(type.name(), source)
                .addParameter(int.class, number)
                .beginControlFlow("switch ($N)", number);
        type.properties()
                .forEach(each -> method.addStatement("case $L: return $N.$N()", each.index(), source, each.name()));
        methods.add(method.addStatement("default: throw new $T($N)", IndexOutOfBoundsException.class, number)
                .endControlFlow()
                .build());
        named += type.properties().size();
    }

    private void endClass() {
        ClassName name = types.outer().nestedClass(types.newMember("Wires" + ++count));
        outer.addType(TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addMethod(MethodSpec.methodBuilder("addTo")
                        .addModifiers(Modifier.STATIC)
                        .returns(WIRING)
                        .addParameter(WIRING, wiring)
                        .addCode(statements.build())
                        .addStatement("return $N", wiring)
                        .build())
                .addMethods(methods)
                .build());
        wired = CodeBlock.of("$T.addTo($L)", name, wired);
        statements.clear();
        methods.clear();
        named = 0;
    }
}
