package dev.lockstep.compiler.internal.binding;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.List;
import java.util.stream.Stream;

/** A checked binding, and the Java behind it. The structs are numbered as the shapes are. */
public record BoundInterface(XmlBinding binding, ValueModel values) {
    /** The classes that {@code @Convert} names, each once. */
    public List<JavaClass> converters() {
        return binding.shapes().stream()
                .flatMap(shape -> shape.mappings().stream())
                .flatMap(mapping -> mapping.notation() instanceof Notation.Converted converted
                        ? Stream.of(converted.converter())
                        : Stream.empty())
                .distinct()
                .toList();
    }

    /** The enums that are read by their spellings, each once. */
    public List<JavaClass> enums() {
        return values.structs().stream()
                .flatMap(struct -> struct.getters().stream())
                .filter(getter -> getter.field().item() instanceof Scalar.Enumeration)
                .flatMap(getter -> getter.item().declaration().stream())
                .distinct()
                .toList();
    }
}
