package dev.lockstep.dynamic.reflect;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.declaration.Binding;
import dev.lockstep.compiler.internal.declaration.HookSet;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.dynamic.GrammarMessage;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.bytecode.Facade;
import dev.lockstep.dynamic.load.Messages;
import dev.lockstep.dynamic.load.Refusal;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An interface that meets the rules for a grammar's, and the lookup that reaches it. */
public record GrammarInterface(Class<?> type, Binding<AnnotatedElement> binding, MethodHandles.Lookup lookup) {
    /** Throws a {@link Refusal} with every rule that the interface breaks. */
    public static GrammarInterface read(Class<?> type, MethodHandles.Lookup lookup) {
        if (!type.isInterface() || type.isAnnotation()) {
            throw new Refusal(
                    type.getSimpleName(),
                    Problem.INTERFACE.tag(),
                    type.getName() + " is not an interface",
                    "A grammar lives on an interface, whose abstract methods are its outputs.");
        }
        List<GrammarMessage> errors = new ArrayList<>();
        Optional<Binding<AnnotatedElement>> binding = Binding.of(
                InterfaceReader.of(type),
                complaint -> errors.add(Messages.about(
                        type.getSimpleName(), Problem.INTERFACE.tag(), complaint.message(), complaint.remedy())));
        return new GrammarInterface(type, binding.orElseThrow(() -> new Refusal(errors)), lookup);
    }

    /** Checks a text against the interface. */
    public Program check(Source source, GrammarSettings settings) {
        if (!Frontend.checkLibrary(source, settings)) {
            throw new Refusal(
                    source.name(),
                    Problem.INTERFACE.tag(),
                    "the grammar of " + type.getSimpleName() + " has no statements, so there is no parser to make",
                    "Add a parser block, or compile an interface that extends this one.");
        }
        return Frontend.check(source, settings.declaredBy(binding.declarations()));
    }

    /** All that it extends, farthest first. */
    public List<Class<?>> ancestors() {
        return binding.type().ancestors().stream()
                .<Class<?>>map(ancestor -> (Class<?>) ancestor.origin())
                .toList();
    }

    /** By the names of their outputs. */
    public Map<String, Method> getters() {
        return binding.getters().stream()
                .collect(Collectors.toMap(getter -> getter.name(), getter -> (Method) getter.origin()));
    }

    /** With the interface's type arguments filled in. */
    public Class<?> returnType(Method method) {
        return new Generics(type).erase(method.getGenericReturnType());
    }

    public Optional<Class<?>> hooksType() {
        return binding.hooks().map(hooks -> (Class<?>) hooks.type().origin());
    }

    public List<HookMethod> hooks() {
        return binding.hooks().stream()
                .flatMap(hooks -> {
                    Generics generics = new Generics((Class<?>) hooks.type().origin());
                    return hooks.calls().stream().map(call -> {
                        Method method = (Method) call.method().origin();
                        int user = call.arguments().indexOf(HookSet.Argument.USER);
                        return new HookMethod(
                                method,
                                call.arguments(),
                                user < 0 ? Object.class : generics.erase(method.getGenericParameterTypes()[user]));
                    });
                })
                .toList();
    }

    /** A handle for a method of the interface, or of its hooks interface. */
    public MethodHandle reach(Class<?> owner, Method method) {
        try {
            return Access.method(lookup, owner, method);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(
                    "The lookup " + lookup + " has no access to " + owner.getName() + ". " + Access.remedy(owner), e);
        }
    }

    /**
     * A class that implements the hooks interface with handles of their sites' types. The other hooks keep their defaults.
     *
     * @param passed as for {@link HookMethod#implementedBy}
     */
    public Facade implementHooks(Map<String, MethodHandle> bound, Set<HookSet.Argument> passed) {
        Class<?> hooksType = hooksType().orElseThrow();
        Map<Method, MethodHandle> methods = new LinkedHashMap<>();
        for (HookMethod hook : hooks()) {
            MethodHandle site = bound.get(hook.name());
            if (site != null) {
                hook.erasures(hooksType).forEach(method -> methods.put(method, hook.implementedBy(site, passed)));
            }
        }
        List<Class<?>> returned =
                methods.keySet().stream().<Class<?>>map(Method::getReturnType).toList();
        return Facade.define(Access.host(lookup, hooksType, returned), hooksType, methods);
    }
}
