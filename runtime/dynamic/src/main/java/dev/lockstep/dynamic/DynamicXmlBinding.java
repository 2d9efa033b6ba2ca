package dev.lockstep.dynamic;

import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.ModelText;
import dev.lockstep.compiler.internal.binding.rules.BindingRules;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.value.ValueModel;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.bytecode.Handles;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import dev.lockstep.dynamic.value.StructClasses;
import dev.lockstep.generated.Slots;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlConverter;
import dev.lockstep.xml.generated.Wiring;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Implements an {@code @XmlBinding} interface or record in a running JVM, with no processor. It needs {@code lockstep-xml}. */
@SuppressWarnings("exports") // Only those who call this need the XML library.
public final class DynamicXmlBinding {
    private DynamicXmlBinding() {}

    /**
     * A binder that reads and writes as the generated class does. It is costly to make and safe to share: keep it.
     *
     * @param lookup {@code MethodHandles.lookup()}, from code that can see the interface and the types that it uses
     * @throws IllegalArgumentException with every mistake in the binding, in the words of the processor
     */
    public static <T> XmlBinder<T> of(Class<T> type, MethodHandles.Lookup lookup) {
        Objects.requireNonNull(lookup);
        BoundInterface bound = check(type);
        try {
            MethodHandles.Lookup host = Access.host(lookup, type, namedBy(bound.values()));
            StructClasses classes = new StructClasses(host, bound.values());
            Wiring wiring = new Wiring();
            for (int struct : bound.values().distinct()) {
                JavaClass declared = bound.values().type(struct);
                Class<?> each = classOf(declared);
                if (each.isRecord()) {
                    wiring.record(declared.name(), classes.viewMaker(struct));
                } else {
                    wiring.view(declared.name(), classes.viewMaker(struct));
                }
                List<MethodHandle> getters = StructClasses.getters(
                        host, each, bound.values().structs().get(struct).getters());
                wiring.getters(declared.name(), each, (owner, field) -> Handles.call(getters.get(field), owner));
            }
            bound.enums()
                    .forEach(each -> wiring.constants(
                            each.name(), (Enum<?>[]) classOf(each).getEnumConstants()));
            for (JavaClass converter : bound.converters()) {
                wiring.converter(converter.name(), construct(classOf(converter), lookup));
            }
            UnaryOperator<Object> copier = classes.outermostCopier();
            return wiring.binder(type, source -> type.cast(copier.apply(source)), ModelText.of(bound));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "The lookup " + lookup + " cannot reach all of " + type.getName() + ". " + Access.remedy(type), e);
        }
    }

    /** The classes that the values and views must be able to name. */
    private static List<Class<?>> namedBy(ValueModel values) {
        List<Class<?>> named = new ArrayList<>(List.of(Slots.class));
        for (ValueModel.JavaStruct struct : values.structs()) {
            named.add(classOf(struct.type()));
            struct.getters()
                    .forEach(getter ->
                            named.add(ReflectedClass.classOf(getter.method().returns())));
        }
        return named;
    }

    private static BoundInterface check(Class<?> type) {
        JavaClass model = ReflectedClass.of(type);
        if (!(type.isInterface() || type.isRecord()) || !BindingRules.hasRecords(model)) {
            throw new IllegalArgumentException(
                    type.getName()
                            + " is not an interface with an @XmlBinding that gives a path from the document, nor such a record.");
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

    private static Class<?> classOf(JavaClass type) {
        return (Class<?>) type.origin();
    }

    private static XmlConverter<?> construct(Class<?> converter, MethodHandles.Lookup lookup)
            throws ReflectiveOperationException {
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
