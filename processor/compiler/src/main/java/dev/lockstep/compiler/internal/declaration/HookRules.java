package dev.lockstep.compiler.internal.declaration;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Which methods of a {@code @Hooks} interface are hooks. Each abstract method must be one. A default method is one if it
 * has the shape, which makes it optional to implement; any other is the user's own.
 */
final class HookRules {
    private static final String PIECE = "dev.lockstep.Piece";
    private static final String SHAPE =
            "A hook returns void, or dev.lockstep.Verdict to pause or stop. It takes the grammar's interface and the"
                    + " user object, either one, or neither, and reads outputs through the interface."
                    + " To receive a span, it also takes a dev.lockstep.Piece.";

    /** Why a method cannot be a hook. */
    private record Misfit(String what, String remedy) {}

    private final InterfaceContext context;

    HookRules(InterfaceContext context) {
        this.context = context;
    }

    HookSet check(JavaClass hooks) {
        context.checkVisible(hooks, hooks.raw());
        if (hooks.typeParameters().size() > 1) {
            context.report(
                    hooks,
                    hooks.name() + " has " + hooks.typeParameters().size() + " type parameters",
                    "Keep at most one, for the type of the user object.");
        }
        List<HookSet.Call> shaped = new ArrayList<>();
        for (JavaMethod method : InterfaceContext.membersOf(hooks)) {
            HookSet.Call call = new HookSet.Call(method, arguments(method));
            if (hasShape(call)) {
                shaped.add(call);
            }
        }
        Optional<JavaType> user = decidingUserType(shaped);
        Map<String, HookSet.Call> byName = new TreeMap<>();
        shaped.stream()
                .sorted(Comparator.comparing(call -> call.method().isDefault()))
                .filter(call -> !call.method().isDefault() || !isHelper(call, user, byName))
                .forEachOrdered(call -> add(call, byName));
        HookSet result = new HookSet(hooks, List.copyOf(byName.values()));
        checkUserTypes(result);
        return result;
    }

    private boolean hasShape(HookSet.Call call) {
        Optional<Misfit> fault = faultOf(call);
        JavaMethod method = call.method();
        if (!method.isDefault()) {
            fault.ifPresent(
                    found -> context.report(method, "the hook '" + method.name() + "' " + found.what, found.remedy));
        }
        return fault.isEmpty();
    }

    private Optional<Misfit> faultOf(HookSet.Call call) {
        JavaMethod method = call.method();
        boolean returns = !method.returns().is("void");
        if (returns && call.isSpan()) {
            return fault(
                    "takes a Piece, but returns " + method.returns().name(),
                    "A span's hook returns void. To pause or stop, call a hook that returns Verdict in or after the span.");
        } else if (returns && !call.isPausable()) {
            return fault("returns " + method.returns().name(), SHAPE);
        } else if (Collections.frequency(call.arguments(), HookSet.Argument.PIECE) > 1) {
            return fault("takes more than one Piece", "Each span has a hook of its own, with one Piece.");
        } else if (method.isGeneric()) {
            return fault("has type parameters", "Put the user object's type parameter on the interface.");
        } else if (Collections.frequency(call.arguments(), HookSet.Argument.USER) > 1) {
            return fault("takes more than one user object", SHAPE);
        } else if (!method.checkedExceptions().isEmpty()) {
            return fault(
                    "throws the checked " + method.checkedExceptions().get(0).name(),
                    "Wrap it in an unchecked exception, which reaches the caller of feed unchanged.");
        }
        return userType(method)
                .filter(type -> !canBeUser(type))
                .flatMap(type -> fault("takes " + type.name() + ", which cannot be a user object", SHAPE));
    }

    private static Optional<Misfit> fault(String what, String remedy) {
        return Optional.of(new Misfit(what, remedy));
    }

    /** The type of user object that a default method must take to be a hook, if anything settles it. */
    private Optional<JavaType> decidingUserType(List<HookSet.Call> shaped) {
        Stream<JavaType> required = shaped.stream()
                .filter(call -> !call.method().isDefault())
                .flatMap(call -> userType(call.method()).stream());
        Stream<JavaType> variables = shaped.stream()
                .flatMap(call -> userType(call.method()).stream())
                .filter(JavaType.Variable.class::isInstance);
        return Stream.concat(required, variables).findFirst();
    }

    private boolean isHelper(HookSet.Call call, Optional<JavaType> user, Map<String, HookSet.Call> hooks) {
        HookSet.Call namesake = hooks.get(call.method().name());
        Optional<JavaType> taken = userType(call.method());
        return (namesake != null && !namesake.method().isDefault())
                || (user.isPresent() && taken.isPresent() && !taken.equals(user));
    }

    private void add(HookSet.Call call, Map<String, HookSet.Call> hooks) {
        JavaMethod method = call.method();
        context.checkName(method, method.name());
        HookSet.Call earlier = hooks.putIfAbsent(method.name(), call);
        if (earlier != null && !earlier.method().signature().equals(method.signature())) {
            context.report(
                    method,
                    "the hook '" + method.name() + "' is overloaded",
                    "A grammar calls a hook by its name alone. Rename one of the two.");
        }
    }

    private void checkUserTypes(HookSet hooks) {
        hooks.firstWithUser().map(HookSet.Call::method).ifPresent(first -> {
            JavaType expected = userType(first).orElseThrow();
            context.checkVisible(first, expected);
            for (HookSet.Call call : hooks.calls()) {
                userType(call.method())
                        .filter(type -> !type.equals(expected))
                        .ifPresent(type -> context.report(
                                call.method(),
                                "the hook '" + call.method().name() + "' takes a user object of type " + type.name()
                                        + ", but '" + first.name() + "' takes " + expected.name(),
                                "A parser has one user object. Give it the same type in each hook."));
            }
        });
    }

    /** The first parameter that the parser fits receives it. Any other that is not a piece is for the user object. */
    private List<HookSet.Argument> arguments(JavaMethod method) {
        List<HookSet.Argument> arguments = new ArrayList<>();
        for (JavaType type : method.parameters()) {
            if (type.is(PIECE)) {
                arguments.add(HookSet.Argument.PIECE);
            } else if (fitsParser(type) && !arguments.contains(HookSet.Argument.PARSER)) {
                arguments.add(HookSet.Argument.PARSER);
            } else {
                arguments.add(HookSet.Argument.USER);
            }
        }
        return List.copyOf(arguments);
    }

    private Optional<JavaType> userType(JavaMethod method) {
        int index = arguments(method).indexOf(HookSet.Argument.USER);
        return index < 0 ? Optional.empty() : Optional.of(method.parameters().get(index));
    }

    /** Whoever writes a primitive or {@code Bytes} there expects an output, and would silently get something else. */
    private static boolean canBeUser(JavaType type) {
        return !(type instanceof JavaType.Primitive) && !type.is(InterfaceContext.BYTES);
    }

    private boolean fitsParser(JavaType parameter) {
        return parameter.is(InterfaceContext.STREAM_PARSER) || context.grammar().isAssignableTo(parameter);
    }
}
