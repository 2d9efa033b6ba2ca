package dev.lockstep.processor.code;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Self;
import java.lang.constant.ClassDesc;
import java.util.List;
import java.util.stream.Stream;

/** The Java name of everything that some code mentions. */
public interface Names {
    String of(Local local);

    String of(Member member);

    String method(Self access, String name);

    /** The constants for a parser's blocks, by number; none if they go by number. */
    default List<String> blocks() {
        return List.of();
    }

    /** This serves for any type but the user's, whose name may have a dollar sign of its own, or no package. */
    default TypeName of(ClassDesc type) {
        if (type.isArray()) {
            return ArrayTypeName.of(of(type.componentType()));
        } else if (type.isPrimitive()) {
            return Stream.of(
                            TypeName.VOID,
                            TypeName.BOOLEAN,
                            TypeName.BYTE,
                            TypeName.CHAR,
                            TypeName.SHORT,
                            TypeName.INT,
                            TypeName.LONG,
                            TypeName.FLOAT,
                            TypeName.DOUBLE)
                    .filter(primitive -> primitive.toString().equals(type.displayName()))
                    .findFirst()
                    .orElseThrow();
        }
        return ClassName.bestGuess(type.packageName() + "." + type.displayName().replace('$', '.'));
    }
}
