package dev.lockstep.compiler.internal.codec.jvm;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Spells the slots of structs as the run time's {@code Blueprint} reads them, and numbers the enums on the way. */
final class Shapes {
    private final List<JavaClass> enums = new ArrayList<>();

    List<JavaClass> enums() {
        return List.copyOf(enums);
    }

    String of(ValueModel.JavaStruct struct) {
        return struct.getters().stream()
                .map(getter -> getter.method().returns() instanceof JavaType.Primitive
                        ? "-"
                        : of(getter.field().item(), getter))
                .collect(Collectors.joining(" "));
    }

    private String of(ItemType item, FieldGetter getter) {
        if (item instanceof ItemType.ListOf list) {
            return "LIST:" + of(list.item(), getter);
        } else if (item instanceof Scalar.Enumeration) {
            JavaClass type = getter.item().declaration().orElseThrow();
            if (!enums.contains(type)) {
                enums.add(type);
            }
            return "ENUM:" + enums.indexOf(type);
        } else if (item instanceof Scalar.Integral integral) {
            return List.of("BYTE", "SHORT", "INT", "LONG")
                    .get(Integer.numberOfTrailingZeros(integral.storage().bytes()));
        } else if (item instanceof Scalar) {
            return item == Scalar.Plain.BIG_DECIMAL ? "DECIMAL" : item.toString();
        }
        return getter.field().structs().stream().map(String::valueOf).collect(Collectors.joining(",", "STRUCT:", ""));
    }
}
