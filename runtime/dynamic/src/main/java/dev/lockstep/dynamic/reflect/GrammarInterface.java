package dev.lockstep.dynamic.reflect;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.declaration.Binding;
import dev.lockstep.compiler.internal.declaration.HookSet;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.bytecode.Facade;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An interface that meets the rules for a grammar's, and the lookup that reaches it. */
public record GrammarInterface(Class<?> type, Binding binding, MethodHandles.Lookup lookup) {
    /** Throws a {@link FaultException} with every rule that the interface breaks. */
    public static GrammarInterface read(Class<?> type, MethodHandles.Lookup lookup) {
        Place place = Place.of(type.getSimpleName());
        if (!type.isInterface() || type.isAnnotation()) {
            throw new FaultException(
                    place,
                    Fault.Tag.INTERFACE,
                    type.getName() + " is not an interface",
                    "A grammar lives on an interface, whose abstract methods are its outputs.");
        }
        try {
            return new GrammarInterface(type, Binding.of(ReflectedClass.of(type)), lookup);
        } catch (FaultException e) {
            throw new FaultException(
                    e.faults().stream().map(fault -> fault.at(place)).toList());
        }
    }

    /** Checks a text against the interface. */
    public Program check(Source source, GrammarSettings settings) {
        if (!Frontend.checkLibrary(source, settings)) {
            throw new FaultException(
                    Place.of(source.name()),
                    Fault.Tag.INTERFACE,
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
                .collect(Collectors.toMap(JavaMethod::name, getter -> (Method) getter.origin()));
    }

    /** What each getter returns, with the interface's type arguments filled in, by the name of its output. */
    public Map<String, Class<?>> outputTypes() {
        return binding.getters().stream()
                .collect(Collectors.toMap(JavaMethod::name, getter -> ReflectedClass.classOf(getter.returns())));
    }

    public Optional<Class<?>> hooksType() {
        return binding.hooks().map(hooks -> (Class<?>) hooks.type().origin());
    }

    public List<HookMethod> hooks() {
        return binding.hooks().stream()
                .flatMap(hooks -> hooks.calls().stream())
                .map(call -> {
                    int user = call.arguments().indexOf(HookSet.Argument.USER);
                    return new HookMethod(
                            (Method) call.method().origin(),
                            call.arguments(),
                            user < 0
                                    ? Object.class
                                    : ReflectedClass.classOf(
                                            call.method().parameters().get(user)));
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
