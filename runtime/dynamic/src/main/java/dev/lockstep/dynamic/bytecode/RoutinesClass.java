package dev.lockstep.dynamic.bytecode;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.jvm.JvmCodec;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.generated.Blueprint;
import dev.lockstep.generated.Routines;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.function.Supplier;

/** Prints the routines of a message as a hidden class, and describes them as a generated class would. */
public final class RoutinesClass {
    private RoutinesClass() {}

    /**
     * A blueprint that still lacks its enums and structs.
     *
     * @param host one whose package can name every class that the routines do
     * @param given the constants that are not tables
     */
    public static Blueprint define(MethodHandles.Lookup host, JvmCodec lowered, Map<JvmExpr.Member, Object> given) {
        HiddenClass type = new HiddenClass(host, "Routines", Routines.class);
        lowered.constants().forEach(table -> type.constants().put(table.member(), MachineMembers.unpack(table)));
        given.forEach(type.constants()::put);
        lowered.methods().forEach(method -> add(type, method));
        Supplier<Object> instances = type.defineWithInstances();
        return describe(new Blueprint(() -> (Routines) instances.get()), lowered);
    }

    private static void add(HiddenClass type, JvmClass.Method method) {
        Budget.checkTime();
        ClassDesc[] parameters =
                method.parameters().stream().map(JvmExpr.Local::type).toArray(ClassDesc[]::new);
        type.method(
                MachineMembers.modifiersOf(method),
                ExprWriter.name(method.access(), method.name()),
                MethodTypeDesc.of(method.result(), parameters).descriptorString(),
                code -> new StatementWriter(code, new ExprWriter(code, type.name(), type.constants(), method))
                        .write(method.body()));
    }

    private static Blueprint describe(Blueprint blueprint, JvmCodec lowered) {
        Codec codec = lowered.codec();
        Layout layout = codec.layout();
        blueprint
                .sizes(layout.size(), layout.window(), codec.memo(), codec.trail())
                .idle(layout.idle().bytes(), layout.idle().isWritten());
        layout.boundary().ifPresent(blueprint::boundary);
        if (lowered.writesWithScratch()) {
            blueprint.writesWithScratch();
        }
        codec.inputs().forEach(input -> blueprint.input(input.name(), input.role() == Variable.Role.BOOLEAN_INPUT));
        return blueprint;
    }
}
