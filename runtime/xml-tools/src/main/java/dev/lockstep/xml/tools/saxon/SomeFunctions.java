package dev.lockstep.xml.tools.saxon;

import java.util.function.Predicate;
import net.sf.saxon.functions.registry.BuiltInFunctionSet;
import org.jspecify.annotations.Nullable;

/** Those of a set of standard functions whose names pass a test. */
public final class SomeFunctions extends BuiltInFunctionSet {
    private final BuiltInFunctionSet all;
    private final Predicate<String> allowed;

    public SomeFunctions(BuiltInFunctionSet all, Predicate<String> allowed) {
        this.all = all;
        this.allowed = allowed;
    }

    @Override
    public @Nullable Entry getFunctionDetails(String name, int arity) {
        return allowed.test(name) ? all.getFunctionDetails(name, arity) : null;
    }
}
