package dev.lockstep.processor.value;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * The interface of a struct, and the names of the two classes that implement it.
 *
 * @param struct the first of those that have this interface
 */
public record StructType(TypeElement element, int struct, List<Property> properties, ClassName view, ClassName value) {
    public ClassName name() {
        return ClassName.get(element);
    }
}
