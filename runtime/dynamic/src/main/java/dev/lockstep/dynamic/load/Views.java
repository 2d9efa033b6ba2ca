package dev.lockstep.dynamic.load;

import dev.lockstep.StreamParser;
import dev.lockstep.compiler.internal.declaration.Binding;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.bind.Reading;
import dev.lockstep.dynamic.bind.Supply;
import dev.lockstep.dynamic.bytecode.Facade;
import dev.lockstep.dynamic.bytecode.Handles;
import dev.lockstep.dynamic.reflect.GrammarInterface;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows the parsers of one class as their grammar's interface. */
final class Views {
    private Views() {}

    /** The facade's target is the parser. */
    static Facade define(GrammarInterface grammar, Supply supply) {
        Map<Method, MethodHandle> methods = new LinkedHashMap<>();
        for (Method method : grammar.type().getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())) {
                methods.put(method, body(grammar, supply, method));
            }
        }
        return Facade.define(host(grammar), grammar.type(), methods);
    }

    /** Throws if the grammar's lookup cannot implement its interface. */
    static MethodHandles.Lookup host(GrammarInterface grammar) {
        List<Class<?>> returned = Stream.of(grammar.type().getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .<Class<?>>map(Method::getReturnType)
                .toList();
        return Access.host(grammar.lookup(), grammar.type(), returned);
    }

    private static MethodHandle body(GrammarInterface grammar, Supply supply, Method method) {
        if (method.getDeclaringClass() == StreamParser.class) {
            return Handles.link(() -> MethodHandles.publicLookup().unreflect(method));
        }
        if (method.getParameterCount() > 0) {
            Variable input = grammar.binding().declarations().inputVariables().stream()
                    .filter(each -> Declarations.setter(each.name()).equals(method.getName()))
                    .findFirst()
                    .orElseThrow();
            return setter(input);
        }
        Optional<Reading> output = supply.output(method.getName());
        if (output.isPresent()) {
            return output.get().as(output.get().declared().orElseThrow()).orElseThrow();
        }
        Binding binding = grammar.binding();
        JavaClass codes = (method.getName().equals(Binding.FINISH_CODE) ? binding.finishCodes() : binding.yieldCodes())
                .orElseThrow();
        return code(method.getName(), (Class<?>) codes.origin());
    }

    /** An unsigned integer is given as its bits, and an enum's constant is known by its name. */
    private static MethodHandle setter(Variable input) {
        return Handles.link(() -> {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            MethodHandle convert;
            if (input.storage() instanceof Storage.Int size) {
                convert = lookup.bind(size, "wrap", MethodType.methodType(long.class, long.class));
            } else if (input.storage() instanceof Storage.Choice) {
                convert = lookup.findVirtual(Enum.class, "name", MethodType.methodType(String.class));
            } else {
                convert = MethodHandles.identity(boolean.class);
            }
            MethodHandle set = lookup.findVirtual(
                    DynamicParser.class,
                    "setInput",
                    MethodType.methodType(
                            void.class, String.class, convert.type().returnType()));
            return MethodHandles.filterArguments(MethodHandles.insertArguments(set, 1, input.name()), 1, convert);
        });
    }

    /** A {@code HashMap} takes the null that stands for no code, and gives it back. */
    private static MethodHandle code(String getter, Class<?> codes) {
        Map<String, Object> constants = new HashMap<>();
        Stream.of(codes.getEnumConstants()).forEach(constant -> constants.put(((Enum<?>) constant).name(), constant));
        return Handles.link(() -> {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            MethodHandle name = lookup.findVirtual(DynamicParser.class, getter, MethodType.methodType(String.class));
            MethodHandle constant = lookup.findVirtual(Map.class, "get", MethodType.genericMethodType(1))
                    .bindTo(constants);
            return MethodHandles.filterReturnValue(name.asType(MethodType.genericMethodType(1)), constant);
        });
    }
}
