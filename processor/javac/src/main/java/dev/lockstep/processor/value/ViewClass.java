package dev.lockstep.processor.value;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.lockstep.compiler.internal.value.FieldGetter;
import javax.lang.model.element.Modifier;

/** Writes the view of a struct: each getter reads the slot of its number. */
final class ViewClass {
    private ViewClass() {}

    static TypeSpec of(StructTypes types, StructType type) {
        String slots = types.newScope().newName("slots");
        TypeSpec.Builder view = TypeSpec.classBuilder(type.view())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addSuperinterface(type.element().asType())
                .addField(types.copyConstant(type))
                .addField(CoreTypes.SLOTS, slots, Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(CoreTypes.SLOTS, slots)
                        .addStatement("this.$1N = $1N", slots)
                        .build());
        for (Property property : type.properties()) {
            view.addMethod(property.override()
                    .addStatement("return $L", property.readFrom(slots))
                    .build());
        }
        if (!type.properties().stream().allMatch(property -> property.getter().isBeanProperty())) {
            view.addMethod(MethodSpec.methodBuilder(FieldGetter.VIEW_PROPERTY)
                    .addModifiers(Modifier.PUBLIC)
                    .returns(Object.class)
                    .addStatement("throw new $T($S)", UnsupportedOperationException.class, FieldGetter.VIEW_IS_NO_BEAN)
                    .build());
        }
        return view.addMethod(MethodSpec.methodBuilder("toString")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .returns(String.class)
                        .addStatement("return new $T(this).toString()", type.value())
                        .build())
                .build();
    }
}
