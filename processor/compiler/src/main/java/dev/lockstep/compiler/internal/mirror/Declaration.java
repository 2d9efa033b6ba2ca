package dev.lockstep.compiler.internal.mirror;

import java.lang.annotation.Annotation;
import java.util.Optional;

/** Something that the user declared and may have annotated: a class, a method or an enum constant. */
public interface Declaration {
    /** How a reader finds the annotations of one declaration. */
    interface Annotations {
        <A extends Annotation> Optional<A> find(Class<A> annotation);

        /** The type that an annotation's {@code value} names, which a compiler cannot give as a {@code Class}. */
        Optional<JavaType> classIn(Class<? extends Annotation> annotation);
    }

    /** The first's annotations, and any of another kind that the second has. */
    record Merged(Annotations first, Annotations second) implements Annotations {
        @Override
        public <A extends Annotation> Optional<A> find(Class<A> annotation) {
            return first.find(annotation).or(() -> second.find(annotation));
        }

        @Override
        public Optional<JavaType> classIn(Class<? extends Annotation> annotation) {
            return first.classIn(annotation).or(() -> second.classIn(annotation));
        }
    }

    /** The reader's own object for it: an {@code Element} from a compiler, or an {@code AnnotatedElement}. */
    Object origin();

    String name();

    Annotations annotations();

    default <A extends Annotation> Optional<A> annotation(Class<A> annotation) {
        return annotations().find(annotation);
    }

    default boolean has(Class<? extends Annotation> annotation) {
        return annotation(annotation).isPresent();
    }
}
