package dev.lockstep.dynamic.bytecode;

import dev.lockstep.Bytes;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * A hidden class, which the JVM unloads once nothing refers to it or to its parsers. Each hook and span must be bound
 * before the first parser is reset.
 */
public final class HiddenParserClass {
    private final MethodHandles.Lookup lookup;
    private final ClassData constants;
    private final MethodHandle constructor;

    HiddenParserClass(MethodHandles.Lookup lookup, ClassData constants) {
        this.lookup = lookup;
        this.constants = constants;
        this.constructor = Handles.link(() ->
                        lookup.findConstructor(lookup.lookupClass(), MethodType.methodType(void.class, Object.class)))
                .asType(MethodType.genericMethodType(1));
    }

    /** Takes the parser as an {@code Object}, and gives a primitive or {@code Bytes}. */
    public MethodHandle getter(Output output) {
        MethodHandle field = getter(JvmExpr.Member.of(output));
        if (output instanceof Variable variable && variable.storage() instanceof Storage.Real real) {
            MethodHandles.Lookup open = MethodHandles.publicLookup();
            return MethodHandles.filterReturnValue(
                    field,
                    Handles.link(() -> real.bytes() == Float.BYTES
                            ? open.findStatic(
                                    Float.class, "intBitsToFloat", MethodType.methodType(float.class, int.class))
                            : open.findStatic(
                                    Double.class,
                                    "longBitsToDouble",
                                    MethodType.methodType(double.class, long.class))));
        }
        return field;
    }

    /** Takes the parser, and gives the user's object. */
    public MethodHandle user() {
        return getter(MachineMembers.USER);
    }

    private MethodHandle getter(JvmExpr.Member field) {
        Class<?> type = MachineMembers.classOf(field.type());
        Class<?> result = Bytes.class.isAssignableFrom(type) ? Bytes.class : type;
        return Handles.link(() -> lookup.findGetter(lookup.lookupClass(), ExprWriter.name(field), type))
                .asType(MethodType.methodType(result, Object.class));
    }

    /**
     * The handle takes exactly the parser and the user's object, as {@code Object}s, and for a span then a {@code Piece}.
     * It returns a {@code Verdict} if the hook is pausable, and otherwise nothing.
     */
    public void bind(String hook, MethodHandle handle) {
        constants.put(hook, handle);
    }

    /** The same, with the number of the block as a third parameter, an {@code int}. */
    public void bindTrace(MethodHandle handle) {
        bind("", handle);
    }

    /** A parser that has yet to be reset. */
    public BytecodeParser instantiate(@Nullable Object user) {
        return (BytecodeParser) Handles.call(constructor, user);
    }
}
