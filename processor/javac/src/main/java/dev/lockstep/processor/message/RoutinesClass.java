package dev.lockstep.processor.message;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.lockstep.compiler.internal.codec.jvm.JvmCodec;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Self;
import dev.lockstep.processor.code.CodePrinter;
import dev.lockstep.processor.code.Names;
import dev.lockstep.processor.value.StructTypes;
import java.lang.constant.ClassDesc;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** Writes the nested class that holds the routines of a message, and names everything in it. */
final class RoutinesClass implements Names {
    private static final Pattern JOINT = Pattern.compile("(?<=[^_])_([A-Za-z0-9])");

    /** Inherited fields, the types that a variable of the same name would hide, and a word that starts a statement. */
    private static final List<String> TAKEN_VARIABLES = List.of(
            "ended",
            "number",
            "scale",
            "memo",
            "mark",
            "marks",
            "carried",
            "Arithmetic",
            "BigDecimal",
            "Boolean",
            "Byte",
            "Crcs",
            "OptionalDouble",
            "OptionalInt",
            "OptionalLong",
            "Short",
            "Double",
            "Float",
            "Integer",
            "Items",
            "Long",
            "Reals",
            "System",
            "Tables",
            "Utf8",
            "Words",
            "yield");

    /** Those of the base class and of {@code Object}. */
    private static final List<String> TAKEN_METHODS = List.of(
            "read",
            "readMany",
            "build",
            "built",
            "recall",
            "remember",
            "skim",
            "measure",
            "write",
            "fail",
            "starve",
            "propagate",
            "atIndex",
            "scratch",
            "encoded",
            "clone",
            "equals",
            "finalize",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "toString",
            "wait",
            "yield");

    private final JvmCodec lowered;
    private final NameAllocator fieldScope;
    private final NameAllocator methodScope = new NameAllocator();
    private final Map<Member, String> fields = new HashMap<>();
    private final Map<String, String> methods = new HashMap<>();

    // Those of the method that is being printed.
    private final Map<Local, String> locals = new HashMap<>();
    private NameAllocator localScope;

    private RoutinesClass(JvmCodec lowered, StructTypes types) {
        this.lowered = lowered;
        this.fieldScope = types.newScope();
        this.localScope = fieldScope;
        TAKEN_VARIABLES.forEach(fieldScope::newName);
        TAKEN_METHODS.forEach(methodScope::newName);
    }

    static TypeSpec of(JvmCodec lowered, StructTypes types, ClassName name) {
        return new RoutinesClass(lowered, types).write(name);
    }

    private TypeSpec write(ClassName name) {
        CodePrinter printer = new CodePrinter(this, hook -> {
            throw new IllegalArgumentException("a message has no hook: " + hook);
        });
        TypeSpec.Builder routines = TypeSpec.classBuilder(name)
                .addJavadoc(
                        "A routine that fails gives -1. The number that it fails with is that of a line of the codec.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(of(JvmCodec.BASE));
        lowered.constants().forEach(table -> routines.addField(printer.constant(table)));
        lowered.methods().forEach(method -> {
            locals.clear();
            localScope = fieldScope.clone();
            routines.addMethod(printer.method(method));
        });
        return routines.build();
    }

    static String camelCase(String snakeCase) {
        return JOINT.matcher(snakeCase).replaceAll(joint -> joint.group(1).toUpperCase(Locale.ROOT));
    }

    @Override
    public String of(Local local) {
        return locals.computeIfAbsent(local, unused -> localScope.newName(camelCase(local.name())));
    }

    @Override
    public String of(Member member) {
        return member.role() == Member.Role.INHERITED
                ? member.name()
                : fields.computeIfAbsent(member, unused -> fieldScope.newName(member.name()));
    }

    @Override
    public String method(Self access, String name) {
        return access == Self.INHERITED
                ? name
                : methods.computeIfAbsent(name, unused -> methodScope.newName(camelCase(name)));
    }

    /** The code has only erased types, and casts whatever it takes out of a container. */
    @Override
    public TypeName of(ClassDesc type) {
        JavaClass declared = lowered.classes().get(type);
        if (declared == null) {
            TypeName name = Names.super.of(type);
            return name.equals(ClassName.get(Consumer.class))
                    ? ParameterizedTypeName.get(Consumer.class, Object.class)
                    : name;
        }
        ClassName name = StructTypes.nameOf(declared);
        TypeName[] wildcards = declared.typeParameters().stream()
                .map(unused -> WildcardTypeName.subtypeOf(Object.class))
                .toArray(TypeName[]::new);
        return wildcards.length == 0 ? name : ParameterizedTypeName.get(name, wildcards);
    }
}
