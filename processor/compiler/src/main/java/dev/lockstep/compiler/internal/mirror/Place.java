package dev.lockstep.compiler.internal.mirror;

import java.lang.annotation.Annotation;
import java.util.Optional;

/**
 * Where a fault is shown.
 *
 * @param origin that of a {@link Declaration}, or at run time the name that a message gives as its file
 * @param annotation one that the declaration has
 * @param member one of that annotation's. If it is left to its default, the annotation stands in
 */
public record Place(Object origin, Optional<Class<? extends Annotation>> annotation, Optional<String> member) {
    public static Place of(Object origin) {
        return new Place(origin, Optional.empty(), Optional.empty());
    }

    public static Place of(Object origin, Class<? extends Annotation> annotation) {
        return new Place(origin, Optional.of(annotation), Optional.empty());
    }

    public static Place of(Object origin, Class<? extends Annotation> annotation, String member) {
        return new Place(origin, Optional.of(annotation), Optional.of(member));
    }
}
