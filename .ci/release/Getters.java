import dev.lockstep.Bytes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Shows what an interface's getters return, by name. */
final class Getters {
    private Getters() {}

    static Map<String, Object> of(Object instance, Class<?> type) {
        Map<String, Object> values = new TreeMap<>();
        for (Method getter : type.getMethods()) {
            if (Modifier.isAbstract(getter.getModifiers())) {
                try {
                    values.put(getter.getName(), shown(getter.invoke(instance)));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return values;
    }

    static Object shown(Object value) {
        if (value instanceof Bytes bytes) {
            return shown(bytes.toByteArray());
        } else if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        } else if (value instanceof List<?> list) {
            return list.stream().map(Getters::shown).toList();
        } else if (value instanceof Optional<?> optional) {
            return optional.map(Getters::shown);
        }
        for (Class<?> type : value.getClass().getInterfaces()) {
            if (!type.getName().startsWith("java.")) {
                return type.getSimpleName() + of(value, type);
            }
        }
        return value;
    }
}
