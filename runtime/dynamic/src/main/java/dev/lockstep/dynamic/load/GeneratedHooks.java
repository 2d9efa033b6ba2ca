package dev.lockstep.dynamic.load;

import dev.lockstep.StreamParser;
import dev.lockstep.compiler.internal.declaration.HookSet;
import dev.lockstep.dynamic.bind.Binder;
import dev.lockstep.dynamic.bind.Reading;
import dev.lockstep.dynamic.bind.Site;
import dev.lockstep.dynamic.bind.Supply;
import dev.lockstep.dynamic.reflect.GrammarInterface;
import dev.lockstep.dynamic.reflect.HookMethod;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Implements the hooks interface of a parser that the processor wrote, and that is read through its getters. */
public record GeneratedHooks(GrammarInterface grammar) {
    /** The hooks call the target if there is one, and otherwise the user object that each is passed. */
    public Object implement(Class<?> hooksType, Class<?> userType, Optional<Object> target) {
        String name = grammar.type().getSimpleName();
        if (!grammar.hooksType().equals(Optional.of(hooksType))) {
            throw new IllegalArgumentException(hooksType.getName() + " is not the @Hooks interface of " + name
                    + ", which has " + grammar.hooksType().map(Class::getName).orElse("none") + ".");
        }
        List<Site> sites = new ArrayList<>();
        for (HookMethod hook : grammar.hooks()) {
            if (target.isEmpty()
                    && !hook.userType().isAssignableFrom(userType)
                    && !userType.isAssignableFrom(hook.userType())) {
                throw hook.mismatch(userType);
            }
            sites.add(new Site(
                    hook.name(),
                    Site.kindOf(grammar.binding().declarations(), hook.name()),
                    hook.method().isDefault(),
                    hook.takes(HookSet.Argument.PARSER),
                    target.isPresent() || hook.takes(HookSet.Argument.USER)));
        }
        Map<String, MethodHandle> bound = Binder.bind(name, sites, supply(), userType, grammar.lookup());
        Set<HookSet.Argument> passed = target.isPresent()
                ? Set.of(HookSet.Argument.PARSER, HookSet.Argument.PIECE)
                : Set.of(HookSet.Argument.values());
        return grammar.implementHooks(bound, passed).instantiate(target.orElse(null));
    }

    private Supply supply() {
        Map<String, Method> getters = grammar.getters();
        Map<String, Class<?>> types = grammar.outputTypes();
        List<Reading> outputs = grammar.binding().declarations().outputs().stream()
                .filter(output -> getters.containsKey(output.name()))
                .map(output -> {
                    Method getter = Objects.requireNonNull(getters.get(output.name()));
                    return Reading.ofGetter(
                            output,
                            grammar.reach(grammar.type(), getter),
                            Objects.requireNonNull(types.get(output.name())));
                })
                .toList();
        Map<Class<?>, MethodHandle> views = new LinkedHashMap<>();
        views.put(grammar.type(), Supply.itself());
        views.put(StreamParser.class, Supply.itself());
        return new Supply(outputs, views);
    }
}
