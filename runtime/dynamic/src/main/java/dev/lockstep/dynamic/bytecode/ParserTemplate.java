package dev.lockstep.dynamic.bytecode;

import dev.lockstep.compiler.internal.plan.Plan;
import java.lang.invoke.MethodHandles;
import java.util.Optional;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.jar.asm.ClassTooLargeException;
import net.bytebuddy.jar.asm.MethodTooLargeException;

/** A plan as the bytes of a class. Hooks are constants outside those bytes, so one template serves every binding. */
public final class ParserTemplate {
    /** Every method is declared outright, so ByteBuddy need not work out what is inherited. */
    static final ByteBuddy BYTE_BUDDY = new ByteBuddy(ClassFileVersion.JAVA_V17)
            .with(MethodGraph.Compiler.ForDeclaredMethods.INSTANCE)
            .with(TypeValidation.DISABLED);

    private final byte[] bytes;
    private final ClassData constants;

    private ParserTemplate(byte[] bytes, ClassData constants) {
        this.bytes = bytes;
        this.constants = constants;
    }

    /**
     * Prints a subclass of a base that is public, and whose constructor takes the start block.
     *
     * @param traced whether each state reports to {@link HiddenParserClass#bindTrace} as it looks at a byte. Runs and words do not
     * @return nothing, if the plan is more than one class can hold
     */
    public static Optional<ParserTemplate> print(Plan plan, Class<? extends BytecodeParser> base, boolean traced) {
        ClassData constants = new ClassData();
        DynamicType.Builder<?> type = BYTE_BUDDY
                .subclass(base, ConstructorStrategy.Default.NO_CONSTRUCTORS)
                .name(ParserTemplate.class.getPackageName() + ".Parser");
        try {
            byte[] bytes = MachineMembers.addTo(type, base, plan, constants, traced)
                    .make()
                    .getBytes();
            return Optional.of(new ParserTemplate(bytes, constants));
        } catch (ClassTooLargeException | MethodTooLargeException e) {
            return Optional.empty();
        }
    }

    /** A new class, with no hook bound yet. */
    public HiddenParserClass define() {
        ClassData own = constants.copy();
        return new HiddenParserClass(
                Handles.link(
                        () -> MethodHandles.lookup().defineHiddenClassWithClassData(bytes, own.classData(), false)),
                own);
    }
}
