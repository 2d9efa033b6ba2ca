package dev.lockstep.dynamic;

import dev.lockstep.dynamic.xml.Linker;
import dev.lockstep.xml.XmlBinder;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/** Implements an {@code @XmlBinding} interface in a running JVM, with no processor. It needs {@code lockstep-xml}. */
@SuppressWarnings("exports") // Only those who call this need the XML library.
public final class DynamicXmlBinding {
    private DynamicXmlBinding() {}

    /**
     * A binder that gives the results and errors of the generated class. It is costly to make and safe to share: keep it.
     *
     * @param lookup {@code MethodHandles.lookup()}, from code that can see the interface and the types that it uses
     * @throws IllegalArgumentException with every mistake in the binding, in the words of the processor
     */
    public static <T> XmlBinder<T> of(Class<T> type, MethodHandles.Lookup lookup) {
        return Linker.link(Objects.requireNonNull(lookup), type);
    }
}
