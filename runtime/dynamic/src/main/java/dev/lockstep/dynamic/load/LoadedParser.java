package dev.lockstep.dynamic.load;

import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.bytecode.BytecodeParser;
import dev.lockstep.dynamic.bytecode.Facade;
import dev.lockstep.dynamic.bytecode.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The base of every printed class. */
@SuppressWarnings("UnusedVariable") // A method handle reads the defaults.
public abstract class LoadedParser extends BytecodeParser implements DynamicParser {
    @SuppressWarnings("NullAway.Init") // Set by start, which is called before anyone else sees the parser.
    private LoadedGrammar grammar;

    /** This parser as its grammar's interface. */
    private @Nullable Object view;

    /** What the default methods of a hooks interface are called on. */
    private @Nullable Object defaults;

    protected LoadedParser(int startBlock) {
        super(startBlock);
    }

    /** From a parser to its {@link #view} or its {@link #defaults}, as {@code Object}s. */
    static MethodHandle companion(String field) {
        return Handles.link(() -> MethodHandles.lookup().findGetter(LoadedParser.class, field, Object.class))
                .asType(MethodType.genericMethodType(1));
    }

    /** Runs the leading actions. */
    final DynamicParser start(LoadedGrammar owner, Optional<Facade> viewClass, Optional<Facade> defaultsClass) {
        view = viewClass.map(type -> type.instantiate(this)).orElse(null);
        defaults = defaultsClass.map(type -> type.instantiate(this)).orElse(null);
        grammar = owner;
        List<Variable> inputs = owner.declaredInputs().all();
        for (int index = 0; index < inputs.size(); index++) {
            input(index, inputs.get(index).initial().orElse(0));
        }
        reset();
        return this;
    }

    @Override
    public final DynamicGrammar grammar() {
        return grammar;
    }

    @Override
    public final @Nullable String finishCode() {
        int index = finishCodeIndex();
        return index == NO_CODE ? null : grammar.finishCodes().get(index);
    }

    @Override
    public final @Nullable String yieldCode() {
        int index = yieldCodeIndex();
        return index == NO_CODE ? null : grammar.yieldCodes().get(index);
    }

    @Override
    public final void setInput(String name, long value) {
        int index = grammar.declaredInputs().indexOf(name);
        input(index, grammar.declaredInputs().held(index, value));
    }

    @Override
    public final void setInput(String name, boolean value) {
        int index = grammar.declaredInputs().indexOf(name);
        input(index, grammar.declaredInputs().held(index, value));
    }

    @Override
    public final void setInput(String name, String value) {
        int index = grammar.declaredInputs().indexOf(name);
        input(index, grammar.declaredInputs().held(index, value));
    }

    @Override
    public final <T> T as(Class<T> type) {
        if (!type.isInstance(view)) {
            throw new IllegalArgumentException(grammar.name() + " was not compiled for " + type.getName()
                    + ". Pass that interface to GrammarCompiler.compile.");
        }
        return type.cast(Objects.requireNonNull(view));
    }
}
