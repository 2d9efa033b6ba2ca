package dev.lockstep.differential.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Bytes;
import dev.lockstep.Piece;
import dev.lockstep.StreamParser;
import dev.lockstep.Verdict;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.differential.oracle.Settings;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java that the annotation processor writes. */
record JavaTarget(boolean optimised) implements Target {
    @Override
    public String label() {
        return optimised ? "java" : "java-unoptimised";
    }

    @Override
    public Options options(int subject) {
        return Options.jvm(optimised ? Options.ALL : Set.of());
    }

    @Override
    public UnaryOperator<Event> visible(Subject subject) {
        Set<String> locals = subject.locals();
        return event -> {
            Map<String, String> outputs = new HashMap<>(event.outputs());
            outputs.keySet().removeAll(locals);
            return new Event(event.kind(), event.name(), event.offset(), 0, event.piece(), outputs);
        };
    }

    @Override
    public List<List<Sighting>> run(List<Subject> subjects, List<Trial> trials, Path folder) throws Exception {
        Javac javac = new Javac(folder);
        for (int i = 0; i < subjects.size(); i++) {
            javac.add("G" + i, subjects.get(i));
        }
        try (URLClassLoader loader = javac.compile(optimised)) {
            List<JvmDriver> drivers = new ArrayList<>();
            for (int i = 0; i < subjects.size(); i++) {
                drivers.add(new JvmDriver(
                        new Reflected(loader, "subjects.G" + i, subjects.get(i)),
                        subjects.get(i).text().contains("within")));
            }
            return JvmDriver.run(drivers, trials);
        }
    }

    private static final class Reflected implements JvmDriver.Parser {
        private final Declarations declarations;
        private final StreamParser parser;
        private final Map<String, Method> getters = new HashMap<>();
        private final List<Output> shown;
        private Function<String, Verdict> onHook = hook -> Verdict.CONTINUE;
        private BiConsumer<String, Piece> onPiece = (span, piece) -> {};

        Reflected(ClassLoader loader, String name, Subject subject) throws ReflectiveOperationException {
            declarations = subject.program().declarations();
            Set<String> locals = subject.locals();
            shown = declarations.outputs().stream()
                    .filter(output -> !locals.contains(output.name()))
                    .toList();
            Object[] arguments = {};
            if (Interfaces.hasHooks(declarations)) {
                InvocationHandler handler = (proxy, hook, given) -> {
                    assertThat(given[1]).as("the user object").isSameAs(this);
                    if (given[0] instanceof Piece piece) {
                        onPiece.accept(hook.getName(), piece);
                        return null;
                    }
                    return onHook.apply(hook.getName());
                };
                Class<?>[] hooks = {loader.loadClass(name + "$Events")};
                arguments = new Object[] {Proxy.newProxyInstance(loader, hooks, handler), this};
            }
            Class<?> type = loader.loadClass(name + "Parser");
            parser = (StreamParser) type.getConstructors()[0].newInstance(arguments);
            Stream.of(type.getMethods())
                    .filter(m -> m.getParameterCount() == 0)
                    .forEach(m -> getters.put(m.getName(), m));
            for (Map.Entry<Variable, Long> setting : Settings.of(declarations).entrySet()) {
                String input = setting.getKey().name();
                Class<?> taken = getters.get(input).getReturnType();
                type.getMethod(Declarations.setter(input), taken).invoke(parser, boxed(setting.getValue(), taken));
            }
        }

        private static Object boxed(long value, Class<?> type) {
            return switch (type.getName()) {
                case "boolean" -> value != 0;
                case "byte" -> (byte) value;
                case "short" -> (short) value;
                case "int" -> (int) value;
                case "long" -> value;
                default -> type.getEnumConstants()[(int) value];
            };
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
            return declarations.finishCodes().isEmpty() ? "" : code(get("finishCode"));
        }

        @Override
        public String yieldCode() {
            return code(get("yieldCode"));
        }

        private static String code(Object value) {
            return Objects.toString(value instanceof Optional<?> optional ? optional.orElse(null) : value, "");
        }

        @Override
        public Map<String, String> outputs() {
            return shown.stream().collect(Collectors.toMap(Output::name, this::show));
        }

        private String show(Output output) {
            Object value = get(output.name());
            if (value instanceof Bytes bytes) {
                return HexFormat.of().formatHex(bytes.toByteArray());
            } else if (value instanceof Enum<?> choice) {
                return Integer.toString(choice.ordinal());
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

        private Object get(String name) {
            try {
                return getters.get(name).invoke(parser);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
