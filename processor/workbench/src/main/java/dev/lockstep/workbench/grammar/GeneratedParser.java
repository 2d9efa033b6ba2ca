package dev.lockstep.workbench.grammar;

import dev.lockstep.Bytes;
import dev.lockstep.Piece;
import dev.lockstep.StreamParser;
import dev.lockstep.Verdict;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.workbench.tools.Promises;
import dev.lockstep.workbench.tools.Reflection;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The class that the annotation processor writes for an interface, read through its getters. */
final class GeneratedParser implements JvmParser {
    private final Declarations declarations;
    private final Class<?> type;
    private final Map<Output, Method> getters = new HashMap<>();
    private Function<String, @Nullable Verdict> onHook = hook -> Verdict.CONTINUE;
    private BiConsumer<String, Piece> onPiece = (span, piece) -> {};
    private final StreamParser parser;

    GeneratedParser(Class<?> grammar, Declarations declarations, Map<Variable, Long> settings) {
        this.declarations = declarations;
        this.type = Reflection.generated(grammar, "Parser");
        for (Output output : declarations.outputs()) {
            // An input need not have a getter, and a method with the name of a local is the user's own.
            Stream.of(type.getDeclaredMethods())
                    .filter(method -> method.getName().equals(output.name()) && method.getParameterCount() == 0)
                    .filter(method -> !method.isBridge() && isDeclaredIn(grammar, method))
                    .filter(method -> !declarations.locals().contains(output.name()))
                    .forEach(method -> getters.put(output, method));
        }
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        this.parser = (StreamParser) Reflection.construct(constructor, arguments(constructor.getParameterTypes()));
        settings.forEach(this::set);
    }

    private static boolean isDeclaredIn(Class<?> grammar, Method getter) {
        return Stream.of(grammar.getMethods())
                .anyMatch(method -> method.getName().equals(getter.getName()) && method.getParameterCount() == 0);
    }

    /** The hooks and the user object, as far as the constructor takes them. */
    private @Nullable Object[] arguments(Class<?>[] parameters) {
        @Nullable Object[] arguments = new Object[parameters.length];
        Object user = parameters.length > 1 && parameters[1] == Object.class ? new Object() : null;
        if (parameters.length > 0) {
            arguments[0] = Proxy.newProxyInstance(
                    parameters[0].getClassLoader(),
                    Arrays.copyOf(parameters, 1),
                    (proxy, hook, given) -> answer(hook, given == null ? List.of() : Arrays.asList(given), user));
        }
        if (parameters.length > 1) {
            arguments[1] = user;
        }
        return arguments;
    }

    private @Nullable Verdict answer(Method hook, List<Object> given, @Nullable Object user) {
        if (List.of(hook.getParameterTypes()).contains(Object.class)) {
            Promises.require(given.contains(user), "a hook receives the user object");
        }
        if (declarations.spans().contains(hook.getName())) {
            onPiece.accept(hook.getName(), (Piece)
                    given.get(List.of(hook.getParameterTypes()).indexOf(Piece.class)));
            return null;
        }
        return onHook.apply(hook.getName());
    }

    private void set(Variable input, long value) {
        Method setter = Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getName().equals(Declarations.setter(input.name())))
                .filter(method -> method.getParameterCount() == 1 && !method.isBridge())
                .findFirst()
                .orElseThrow();
        Class<?> taken = setter.getParameterTypes()[0];
        Object argument =
                switch (taken.getName()) {
                    case "boolean" -> value != 0;
                    case "byte" -> (byte) value;
                    case "short" -> (short) value;
                    case "int" -> (int) value;
                    case "long" -> value;
                    default ->
                        Stream.of(taken.getEnumConstants())
                                .filter(constant -> indexOf((Enum<?>) constant, input) == value)
                                .findFirst()
                                .orElseThrow();
                };
        Reflection.call(setter, parser, argument);
    }

    /** A grammar may list the constants in another order than the enum does. */
    private static int indexOf(Enum<?> constant, Variable variable) {
        return ((Storage.Choice) variable.storage()).values().indexOf(constant.name());
    }

    @Override
    public StreamParser stream() {
        return parser;
    }

    @Override
    public void listen(Consumer<String> hooks, Supplier<Verdict> verdicts, BiConsumer<String, Piece> pieces) {
        onHook = hook -> {
            hooks.accept(hook);
            return declarations.pausable().contains(hook) ? verdicts.get() : null;
        };
        onPiece = pieces;
    }

    @Override
    public String finishCode() {
        return declarations.finishCodes().isEmpty() ? "" : code("finishCode");
    }

    @Override
    public String yieldCode() {
        return declarations.yieldCodes().isEmpty() ? "" : code("yieldCode");
    }

    private String code(String getter) {
        return Reflection.call(Reflection.method(type, getter), parser) instanceof Enum<?> code ? code.name() : "";
    }

    @Override
    public Map<String, String> outputs() {
        return getters.keySet().stream().collect(Collectors.toMap(Output::name, this::show));
    }

    private String show(Output output) {
        Object value = Reflection.get(Objects.requireNonNull(getters.get(output)), parser);
        if (value instanceof Bytes bytes) {
            return HexFormat.of().formatHex(bytes.toByteArray());
        } else if (value instanceof Enum<?> choice) {
            return Integer.toString(indexOf(choice, (Variable) output));
        } else if (value instanceof Float real) {
            return Integer.toUnsignedString(Float.floatToRawIntBits(real));
        } else if (value instanceof Double real) {
            return Long.toUnsignedString(Double.doubleToRawLongBits(real));
        } else if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        Storage.Int size = (Storage.Int) ((Variable) output).storage();
        return size.signed() ? value.toString() : Long.toUnsignedString(size.wrap(((Number) value).longValue()));
    }
}
