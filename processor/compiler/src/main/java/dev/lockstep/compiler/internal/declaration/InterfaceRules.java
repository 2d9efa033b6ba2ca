package dev.lockstep.compiler.internal.declaration;

import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.FinishCodes;
import dev.lockstep.annotations.Hooks;
import dev.lockstep.annotations.Unsigned;
import dev.lockstep.annotations.YieldCodes;
import dev.lockstep.compiler.internal.mirror.Faults;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import java.lang.annotation.Annotation;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a grammar's interface as a whole, once. */
final class InterfaceRules {
    private final JavaClass type;
    private final InterfaceContext context;
    private final Map<String, Output> outputs = new TreeMap<>();
    private final Map<String, JavaMethod> getters = new TreeMap<>();
    private final Map<String, JavaMethod> setters = new TreeMap<>();

    InterfaceRules(JavaClass type) {
        this.type = type;
        this.context = new InterfaceContext(type, new Faults());
    }

    /** Reading a part is what shows that a type in it is missing. Unlike a getter, a hook may be a default method. */
    void requireResolved() {
        type.typeParameters();
        type.members();
        for (JavaClass hooks : marked(Hooks.class, JavaClass.Kind.INTERFACE)) {
            hooks.typeParameters();
            hooks.members().forEach(JavaMethod::requireResolved);
        }
    }

    Binding check() {
        checkImplementable();
        Optional<HookSet> hooks = only(Hooks.class, JavaClass.Kind.INTERFACE).map(new HookRules(context)::check);
        Optional<JavaClass> finishCodes = codes(FinishCodes.class);
        Optional<JavaClass> yieldCodes = codes(YieldCodes.class);
        for (JavaMethod method : InterfaceContext.membersOf(type)) {
            if (!isCodeGetter(method, Binding.FINISH_CODE, finishCodes)
                    && !isCodeGetter(method, Binding.YIELD_CODE, yieldCodes)) {
                checkMember(method);
            }
        }
        context.faults().requireNone();

        Declarations declarations = new Declarations(
                        List.copyOf(outputs.values()),
                        names(hooks, call -> !call.isSpan()),
                        names(finishCodes),
                        names(yieldCodes),
                        names(hooks, HookSet.Call::isPausable),
                        names(hooks, HookSet.Call::isSpan))
                .withInputs(List.copyOf(setters.keySet()));
        return new Binding(
                type,
                declarations,
                List.copyOf(getters.values()),
                Collections.unmodifiableMap(setters),
                hooks,
                finishCodes,
                yieldCodes);
    }

    private void checkImplementable() {
        context.checkVisible(type, type.raw());
        if (!type.typeParameters().isEmpty()) {
            context.report(
                    type,
                    type.name() + " has type parameters",
                    "Remove them. The type of the user object goes on the nested @Hooks interface.");
        }
        if (type.isSealed()) {
            context.report(type, type.name() + " is sealed", "The parser must implement it. Remove 'sealed'.");
        }
    }

    private void checkMember(JavaMethod method) {
        Optional<String> owner = ReservedMethods.owner(method.signature());
        if (owner.isPresent()) {
            String hint = owner.get().equals("StreamParser")
                    ? " To call the parser's own through this interface, extend StreamParser."
                    : "";
            context.report(
                    method,
                    method.signature() + " collides with the method that every parser has from " + owner.get(),
                    "Rename it." + hint);
        } else if (!method.isDefault()) {
            OutputRules rules = new OutputRules(context);
            if (OutputRules.isSetter(method)) {
                rules.checkSetter(method).ifPresent(input -> add(method, input, setters));
            } else {
                rules.check(method).ifPresent(output -> add(method, output, getters));
            }
        } else if (method.has(Capacity.class) || method.has(Unsigned.class)) {
            context.report(
                    method,
                    "the default method '" + method.name() + "' is not an output, but is annotated as one",
                    "Remove its body, or the annotation.");
        }
    }

    private void add(JavaMethod method, Output output, Map<String, JavaMethod> methods) {
        String name = output.name();
        Output earlier = outputs.putIfAbsent(name, output);
        methods.putIfAbsent(name, method);
        boolean differs = earlier != null && !earlier.equals(output);
        if (setters.containsKey(name)) {
            JavaType taken = setters.get(name).parameters().get(0);
            if (differs
                    || Stream.of(method, getters.getOrDefault(name, method))
                            .anyMatch(each -> !OutputRules.valueType(each).equals(taken))) {
                context.report(
                        method,
                        "the methods of the input '" + name + "' disagree on its type",
                        "Give it one setter and at most one getter, of one type, and with @Unsigned on both or neither.");
            }
        } else if (differs) {
            context.report(
                    type,
                    "the output '" + name + "' is inherited twice, and the two differ",
                    "Declare it again in " + type.name() + ", as it should be.");
        }
    }

    /** The interface may declare {@code finishCode()} or {@code yieldCode()}, for code that sees only the interface. */
    private boolean isCodeGetter(JavaMethod method, String name, Optional<JavaClass> codes) {
        if (codes.isEmpty() || !method.signature().equals(name + "()")) {
            return false;
        }
        JavaType expected = codes.get().raw();
        if (method.isDefault() || !method.returns().equals(expected)) {
            context.report(
                    method,
                    name + "() collides with the method that gives the parser's code",
                    "Rename it, or declare it as: " + expected.name() + " " + name + "();");
        }
        return true;
    }

    private Optional<JavaClass> codes(Class<? extends Annotation> mark) {
        Optional<JavaClass> found = only(mark, JavaClass.Kind.ENUM);
        found.ifPresent(codes -> {
            context.checkVisible(codes, codes.raw());
            codes.constantNames().forEach(constant -> context.checkName(codes, constant));
        });
        return found;
    }

    /** A mark on the wrong kind of type is left for the annotation processor to report. */
    private List<JavaClass> marked(Class<? extends Annotation> mark, JavaClass.Kind kind) {
        return type.nearest(owner -> owner.nested().stream()
                .filter(nested -> nested.kind() == kind && nested.has(mark) && !nested.equals(type))
                .toList());
    }

    private Optional<JavaClass> only(Class<? extends Annotation> mark, JavaClass.Kind kind) {
        List<JavaClass> candidates = marked(mark, kind);
        if (candidates.size() > 1) {
            context.report(
                    type,
                    "more than one type is marked @" + mark.getSimpleName() + ": "
                            + candidates.stream().map(JavaClass::name).sorted().collect(Collectors.joining(", ")),
                    "Declare exactly one in " + type.name() + ". It takes the place of any that are inherited.");
            return Optional.empty();
        }
        return candidates.stream().findFirst();
    }

    private List<String> names(Optional<JavaClass> codes) {
        return codes.map(JavaClass::constantNames).orElse(List.of());
    }

    private List<String> names(Optional<HookSet> hooks, Predicate<HookSet.Call> wanted) {
        return hooks.stream()
                .flatMap(set -> set.calls().stream())
                .filter(wanted)
                .map(call -> call.method().name())
                .toList();
    }
}
