package dev.lockstep.dynamic.bind;

import dev.lockstep.dynamic.bytecode.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.modifier.Ownership;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.MethodCall;

/** Finds a lookup for a type whose package is open to this module, as every package on a class path is. */
public final class OpenPackage {
    private static final String DOOR = "$Lockstep";

    private OpenPackage() {}

    /** One with full access. Throws {@link IllegalArgumentException} if the package is not open. */
    public static MethodHandles.Lookup lookupFor(Class<?> type) {
        OpenPackage.class.getModule().addReads(type.getModule());
        try {
            MethodHandles.Lookup inside = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
            if (inside.hasFullPrivilegeAccess()) {
                return inside;
            }
            MethodHandle opener =
                    inside.findStatic(door(inside), "lookup", MethodType.methodType(MethodHandles.Lookup.class));
            return (MethodHandles.Lookup) Handles.call(
                    MethodHandles.dropArguments(opener, 0, Object.class).asType(MethodType.genericMethodType(1)), null);
        } catch (ReflectiveOperationException closed) {
            throw new IllegalArgumentException(
                    "The package of " + type.getName() + " is not open to Lockstep. " + Access.remedy(type), closed);
        }
    }

    /**
     * From another module, such as another loader's, only ordinary classes can be defined, and those stay as long as their
     * loader. So a type gets one small one, whose own lookup can define hidden classes.
     */
    private static synchronized Class<?> door(MethodHandles.Lookup inside) throws ReflectiveOperationException {
        String name = inside.lookupClass().getName() + DOOR;
        try {
            return inside.findClass(name);
        } catch (ClassNotFoundException notYet) {
            return inside.defineClass(new ByteBuddy(ClassFileVersion.JAVA_V17)
                    .subclass(Object.class, ConstructorStrategy.Default.NO_CONSTRUCTORS)
                    .name(name)
                    .defineMethod("lookup", MethodHandles.Lookup.class, Visibility.PACKAGE_PRIVATE, Ownership.STATIC)
                    .intercept(MethodCall.invoke(MethodHandles.class.getMethod("lookup")))
                    .make()
                    .getBytes());
        }
    }
}
