package dev.lockstep.processor.value;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * The Java type of a struct, and for an interface the names of the two classes that implement it.
 *
 * @param components those of a record, in order
 * @param struct the first of those that have this type
 * @param value for a record, the class that makes it
 */
public record StructType(
        TypeElement element,
        List<String> components,
        int struct,
        List<Property> properties,
        ClassName view,
        ClassName value) {
    public boolean isRecord() {
        return element.getKind() == ElementKind.RECORD;
    }

    public ClassName name() {
        return ClassName.get(element);
    }
}
