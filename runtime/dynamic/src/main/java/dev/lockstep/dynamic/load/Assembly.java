package dev.lockstep.dynamic.load;

import dev.lockstep.compiler.internal.declaration.HookSet;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.ParserFactory;
import dev.lockstep.dynamic.ParserListener;
import dev.lockstep.dynamic.bind.Binder;
import dev.lockstep.dynamic.bind.Reading;
import dev.lockstep.dynamic.bind.Site;
import dev.lockstep.dynamic.bind.Supply;
import dev.lockstep.dynamic.bytecode.Facade;
import dev.lockstep.dynamic.bytecode.HiddenParserClass;
import dev.lockstep.dynamic.reflect.GrammarInterface;
import dev.lockstep.dynamic.reflect.HookMethod;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One class of a grammar, while its hooks are being bound. */
final class Assembly {
    private final LoadedGrammar grammar;
    private final Declarations declared;
    private final Optional<GrammarInterface> api;
    private final HiddenParserClass type;
    private final Supply supply;
    private Optional<Facade> defaults = Optional.empty();

    Assembly(LoadedGrammar grammar, Declarations declared, Optional<GrammarInterface> api, HiddenParserClass type) {
        this.grammar = grammar;
        this.declared = declared;
        this.api = api;
        this.type = type;
        Map<Class<?>, MethodHandle> views = new LinkedHashMap<>();
        views.put(DynamicParser.class, Supply.itself());
        api.ifPresent(face -> views.put(face.type(), LoadedParser.companion("view")));
        this.supply = new Supply(readings(), views);
    }

    private List<Reading> readings() {
        Map<String, Class<?>> types = api.map(GrammarInterface::outputTypes).orElse(Map.of());
        return declared.outputs().stream()
                .filter(output -> !declared.locals().contains(output.name()))
                .map(output -> new Reading(output, type.getter(output), Optional.ofNullable(types.get(output.name()))))
                .toList();
    }

    /** Each hook calls a method of the user's object. */
    <U> ParserFactory<U> toMethods(Class<U> userType, MethodHandles.Lookup lookup) {
        Set<String> optional = api.stream()
                .flatMap(face -> face.hooks().stream())
                .filter(hook -> hook.method().isDefault() && hook.userType().isAssignableFrom(userType))
                .map(HookMethod::name)
                .collect(Collectors.toSet());
        List<Site> sites = Site.allOf(declared, optional::contains);
        Map<String, MethodHandle> bound = Binder.bind(grammar.name(), sites, supply, userType, lookup);
        bound.forEach(type::bind);
        List<Site> unbound =
                sites.stream().filter(site -> !bound.containsKey(site.name())).toList();
        if (!unbound.isEmpty()) {
            fallBackOnDefaults(api.orElseThrow(), unbound, bound);
        }
        return factory(userType, true);
    }

    /** A default method may call the other hooks, so each parser gets a hooks object that leads back to its own user. */
    private void fallBackOnDefaults(GrammarInterface face, List<Site> unbound, Map<String, MethodHandle> bound) {
        Map<String, MethodHandle> fromParser = new HashMap<>();
        bound.forEach((name, handle) -> fromParser.put(name, MethodHandles.filterArguments(handle, 1, type.user())));
        defaults = Optional.of(face.implementHooks(fromParser, Set.of(HookSet.Argument.PIECE)));
        callHooks(face, unbound, LoadedParser.companion("defaults"));
    }

    /** Each hook calls its method of the hooks interface, on one object. */
    <U> ParserFactory<U> toHooks(Object hooks, Class<U> userType) {
        GrammarInterface face = api.filter(found -> found.hooksType().isPresent())
                .orElseThrow(() -> new IllegalArgumentException(
                        grammar.name() + " has no @Hooks interface. Use bind, or a ParserListener."));
        Class<?> hooksType = face.hooksType().orElseThrow();
        if (!hooksType.isInstance(hooks)) {
            throw new IllegalArgumentException(
                    hooks.getClass().getName() + " does not implement " + hooksType.getName() + ".");
        }
        for (HookMethod hook : face.hooks()) {
            if (!hook.userType().isAssignableFrom(userType)) {
                throw hook.mismatch(userType);
            }
        }
        callHooks(
                face,
                Site.allOf(declared, name -> false),
                MethodHandles.dropArguments(MethodHandles.constant(Object.class, hooks), 0, Object.class));
        return factory(userType, false);
    }

    private void callHooks(GrammarInterface face, List<Site> sites, MethodHandle receiver) {
        Map<String, HookMethod> methods =
                face.hooks().stream().collect(Collectors.toMap(HookMethod::name, hook -> hook));
        for (Site site : sites) {
            HookMethod hook = Objects.requireNonNull(methods.get(site.name()));
            MethodHandle virtual = face.reach(face.hooksType().orElseThrow(), hook.method());
            // An erased type variable tells nothing, and then the view is what fits.
            type.bind(
                    site.name(),
                    hook.calledFrom(
                            site,
                            virtual,
                            receiver,
                            taken -> supply.parserAs(taken).orElseGet(() -> LoadedParser.companion("view"))));
        }
    }

    /** Each hook calls the user's object as a listener. */
    ParserFactory<ParserListener> toListener() {
        Listening.bind(type, declared);
        return factory(ParserListener.class, true);
    }

    private <U> ParserFactory<U> factory(Class<U> userType, boolean userRequired) {
        return new Factory<>(
                grammar, type, api.map(face -> Views.define(face, supply)), defaults, userType, userRequired);
    }

    private record Factory<U>(
            LoadedGrammar grammar,
            HiddenParserClass type,
            Optional<Facade> view,
            Optional<Facade> defaults,
            Class<U> userType,
            boolean userRequired)
            implements ParserFactory<U> {
        @Override
        public DynamicParser newParser(U user) {
            if (userRequired && user == null) {
                throw new NullPointerException("The hooks need a " + userType.getName() + " to be called on.");
            }
            return ((LoadedParser) type.instantiate(userType.cast(user))).start(grammar, view, defaults);
        }

        @Override
        public String toString() {
            return grammar.name() + " bound to " + userType.getName();
        }
    }
}
