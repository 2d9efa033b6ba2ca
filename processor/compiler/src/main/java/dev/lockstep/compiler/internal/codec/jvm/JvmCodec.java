package dev.lockstep.compiler.internal.codec.jvm;

import static java.lang.constant.ConstantDescs.CD_Object;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.lang.constant.ClassDesc;
import java.util.List;
import java.util.Map;

/**
 * The members that make a subclass of the run time's {@code Routines} read and write a message, and what its
 * {@code Blueprint} is to be told. Java source and bytecode both print this.
 *
 * @param classes those that the methods name because a getter does
 * @param enums in the order that the shapes number them
 * @param shapes the fields of each struct, in the blueprint's notation
 * @param sites a line for each
 * @param writesWithScratch whether a writer needs an instance of its own
 */
public record JvmCodec(
        Codec codec,
        List<JvmClass.Constant> constants,
        List<JvmClass.Method> methods,
        Map<ClassDesc, JavaClass> classes,
        List<JavaClass> enums,
        List<String> shapes,
        String sites,
        boolean writesWithScratch) {
    public static final ClassDesc BASE = Library.ROUTINES;

    /** The constant that generic routines lack: the run-time loader's description of the outermost type. */
    public static final JvmExpr.Member GENERIC_TYPE =
            new JvmExpr.Member(JvmExpr.Member.Role.CONSTANT, "$type", CD_Object);

    /** For the run-time loader's generic values, in place of Java types. The result has no enums or shapes. */
    public static JvmCodec generic(Codec codec) {
        return of(codec, new ValueModel(List.of()));
    }

    /** Throws {@link FaultException} if a class could not hold the result. */
    public static JvmCodec of(Codec codec, ValueModel values) {
        JvmCodec lowered = new MemberLowering(codec, values).lower();
        ClassLimits.check(lowered, values);
        return lowered;
    }
}
