package dev.lockstep.dynamic.xml;

import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.ModelText;
import dev.lockstep.compiler.internal.binding.Scalar;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.rules.BindingRules;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlConverter;
import dev.lockstep.xml.generated.Wiring;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks a binding, and gives the XML library what a generated class would: its model, views, enums and converters. */
public final class Linker {
    private final MethodHandles.Lookup lookup;
    private final Wiring wiring = new Wiring();
    private final Copier copier = new Copier();
    private final Set<Object> wired = new HashSet<>();

    private Linker(MethodHandles.Lookup lookup) {
        this.lookup = lookup;
    }

    public static <T> XmlBinder<T> link(MethodHandles.Lookup lookup, Class<T> type) {
        BoundInterface bound = check(type);
        Linker linker = new Linker(lookup);
        try {
            for (int i = 0; i < bound.shapes().size(); i++) {
                linker.wire(
                        bound, bound.binding().shapes().get(i), bound.shapes().get(i));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "The lookup " + lookup + " cannot reach all of " + type.getName() + ". " + Access.remedy(type), e);
        }
        Copier copier = linker.copier;
        return linker.wiring.binder(type, source -> type.cast(copier.copy(type, source)), ModelText.of(bound));
    }

    private static BoundInterface check(Class<?> type) {
        JavaClass model = ReflectedClass.of(type);
        if (!type.isInterface() || !BindingRules.hasRecords(model)) {
            throw new IllegalArgumentException(type.getName()
                    + " is not an interface with an @XmlBinding that gives a path from the document to its records.");
        }
        try {
            return BindingRules.check(model, false);
        } catch (FaultException e) {
            throw new IllegalArgumentException(e.faults().stream()
                    .map(fault -> nameOf(fault.origin()) + ": " + fault.render())
                    .collect(Collectors.joining("\n")));
        }
    }

    private static String nameOf(Object origin) {
        return origin instanceof Method method
                ? method.getDeclaringClass().getName() + "." + method.getName() + "()"
                : ((Class<?>) origin).getName();
    }

    private void wire(BoundInterface bound, Shape shape, BoundInterface.Type bindable)
            throws ReflectiveOperationException {
        Class<?> type = (Class<?>) bindable.declaration().origin();
        if (!wired.add(type)) {
            return;
        }
        List<Getter> getters = new ArrayList<>();
        List<Copier.Source> sources = new ArrayList<>();
        for (int i = 0; i < shape.fields().size(); i++) {
            Field field = shape.fields().get(i);
            BoundInterface.Getter getter = bindable.getters().get(i);
            getters.add(Getter.of(field, getter));
            sources.add(Copier.Source.of(
                    Access.method(lookup, type, (Method) getter.method().origin()), nestedTypes(bound, field)));
            if (field.sources().get(0) instanceof Field.Value value) {
                wire(value.scalar(), getter);
            }
        }
        copier.add(new Layout(type, getters, lookup), sources);
        Copier values = copier;
        wiring.view(shape.javaType(), ViewClass.define(lookup, type, getters, view -> values.copy(type, view)));
    }

    private static List<Class<?>> nestedTypes(BoundInterface bound, Field field) {
        return field.sources().stream()
                .filter(Field.Nested.class::isInstance)
                .map(source -> bound.shapes().get(((Field.Nested) source).shape()))
                .<Class<?>>map(nested -> (Class<?>) nested.declaration().origin())
                .toList();
    }

    private void wire(Scalar scalar, BoundInterface.Getter getter) throws ReflectiveOperationException {
        if (scalar instanceof Scalar.Enumeration enumeration) {
            wiring.constants(enumeration.javaType(), (Enum<?>[])
                    ((Class<?>) getter.item().orElseThrow().origin()).getEnumConstants());
        } else if (scalar instanceof Scalar.Converted converted
                && wired.add(getter.converter().orElseThrow().origin())) {
            wiring.converter(converted.converterType(), construct((Class<?>)
                    getter.converter().orElseThrow().origin()));
        }
    }

    private XmlConverter<?> construct(Class<?> converter) throws ReflectiveOperationException {
        MethodHandle constructor =
                Access.within(converter, lookup).findConstructor(converter, MethodType.methodType(void.class));
        try {
            return (XmlConverter<?>) constructor.invoke();
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new UndeclaredThrowableException(e);
        }
    }
}
