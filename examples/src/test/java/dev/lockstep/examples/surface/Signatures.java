package dev.lockstep.examples.surface;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Spells what other packages can use of a type. {@code toGenericString} would differ between JDKs. */
final class Signatures {
    private static final int SHOWN = Modifier.PROTECTED | Modifier.ABSTRACT | Modifier.STATIC | Modifier.FINAL;

    private Signatures() {}

    /** A line for the type and one for each member, or none if the type is hidden. */
    static List<String> of(Class<?> type) throws IllegalAccessException {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!isVisible(outer.getModifiers())) {
                return List.of();
            }
        }
        List<String> members = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                members.add(field(field));
            }
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member) && !isImplied(member))
                .forEach(member -> members.add(executable(member)));
        return Stream.concat(Stream.of(heading(type)), members.stream().sorted().map(member -> "    " + member))
                .toList();
    }

    private static String heading(Class<?> type) {
        String name = type.getName() + variables(type);
        if (type.isAnnotation()) {
            return "@interface " + name;
        }
        String interfaces = list(type.isInterface() ? " extends " : " implements ", type.getGenericInterfaces());
        if (type.isInterface() || type.isEnum() || type.isRecord()) {
            return (type.isInterface() ? "interface " : type.isEnum() ? "enum " : "record ") + name + interfaces;
        }
        String parent = type.getSuperclass() == Object.class ? "" : list(" extends ", type.getGenericSuperclass());
        return modifiers(type.getModifiers()) + "class " + name + parent + interfaces;
    }

    /** The value of a constant is compiled into its users. */
    private static String field(Field field) throws IllegalAccessException {
        if (field.isEnumConstant()) {
            return field.getName();
        }
        boolean constant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        return modifiers(field.getModifiers()) + field.getGenericType().getTypeName() + " " + field.getName()
                + (constant ? " = " + field.get(null) : "");
    }

    private static String executable(Executable member) {
        String parameters = list("", member.getGenericParameterTypes());
        String rest = "(" + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + list(" throws ", member.getGenericExceptionTypes());
        String start = modifiers(member.getModifiers()) + (variables(member) + " ").stripLeading();
        if (member instanceof Method method) {
            Object standard = method.getDefaultValue();
            return start + method.getGenericReturnType().getTypeName() + " " + method.getName() + rest
                    + (standard == null ? "" : " default " + literal(standard));
        }
        return start + member.getDeclaringClass().getSimpleName() + rest;
    }

    private static String literal(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> literal(Array.get(value, i)))
                    .collect(joining(", ", "{", "}"));
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }

    private static String variables(GenericDeclaration owner) {
        return owner.getTypeParameters().length == 0
                ? ""
                : Stream.of(owner.getTypeParameters())
                        .map(variable -> variable + list(" extends ", variable.getBounds()))
                        .collect(joining(", ", "<", ">"))
                        .replace(" extends java.lang.Object", "");
    }

    private static String list(String before, Type... types) {
        return types.length == 0 ? "" : Stream.of(types).map(Type::getTypeName).collect(joining(", ", before, ""));
    }

    private static String modifiers(int modifiers) {
        return (Modifier.toString(modifiers & SHOWN) + " ").stripLeading();
    }

    /** What the language gives to every enum or record. */
    private static boolean isImplied(Executable member) {
        Class<?> owner = member.getDeclaringClass();
        return owner.isEnum()
                ? member.getName().matches("values|valueOf")
                : owner.isRecord() && member.getName().matches("equals|hashCode|toString");
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
