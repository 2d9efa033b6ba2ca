package dev.lockstep.workbench.tools;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Calls on classes that were compiled a moment ago, public or not. What they throw is passed on. */
public final class Reflection {
    private Reflection() {}

    /** By its canonical or its binary name. */
    public static Class<?> type(ClassLoader classes, String name) {
        try {
            return classes.loadClass(name);
        } catch (ClassNotFoundException e) {
            int dot = name.lastIndexOf('.');
            if (dot < 0) {
                throw new IllegalStateException(e);
            }
            return type(classes, name.substring(0, dot) + "$" + name.substring(dot + 1));
        }
    }

    /** The class that the processor writes for a type: {@code GpsNmeaParser} for {@code Gps.Nmea}. */
    public static Class<?> generated(Class<?> type, String suffix) {
        StringBuilder name = new StringBuilder(suffix);
        for (Class<?> level = type; level != null; level = level.getEnclosingClass()) {
            name.insert(0, level.getSimpleName());
        }
        return type(type.getClassLoader(), (type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".") + name);
    }

    public static Method method(Class<?> type, String name, Class<?>... parameters) {
        try {
            return type.getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    public static @Nullable Object call(Method method, @Nullable Object receiver, Object... arguments) {
        try {
            method.trySetAccessible();
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException e) {
            throw passedOn(e);
        }
    }

    /** For a method that never returns null. */
    public static Object get(Method method, @Nullable Object receiver, Object... arguments) {
        Object result = call(method, receiver, arguments);
        if (result == null) {
            throw new IllegalStateException(method + " returned null");
        }
        return result;
    }

    public static Object construct(Constructor<?> constructor, @Nullable Object[] arguments) {
        try {
            constructor.trySetAccessible();
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw passedOn(e);
        }
    }

    private static RuntimeException passedOn(ReflectiveOperationException e) {
        if (e.getCause() instanceof Error error) {
            throw error;
        }
        return e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
}
