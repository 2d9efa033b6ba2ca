package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.value.FieldGetter;
import java.util.Set;

/** The name that a getter stands for. */
final class GetterNames {
    private static final Set<String> BOOLEANS = Set.of("boolean", "java.lang.Boolean");

    private GetterNames() {}

    static String of(FieldGetter getter) {
        return of(getter.method(), getter.item());
    }

    /** The component of a record is named for what it holds, so it has no verb to drop. */
    static String of(JavaMethod getter, JavaType item) {
        return getter.owner().isRecord() ? getter.name() : of(getter.name(), item.name());
    }

    /** Its property, if it is named as in JavaBeans or as Kotlin names a {@code val}, and otherwise its own name. */
    static String of(String getter, String itemType) {
        String verb = BOOLEANS.contains(itemType) && getter.startsWith("is") ? "is" : "get";
        String rest = getter.startsWith(verb) ? getter.substring(verb.length()) : "";
        if (!XmlNames.isName(rest) || Character.isLowerCase(rest.codePointAt(0))) {
            return getter;
        }
        int second = rest.offsetByCodePoints(0, 1);
        boolean acronym = second < rest.length() && Character.isUpperCase(rest.codePointAt(second));
        return acronym ? rest : Character.toString(Character.toLowerCase(rest.codePointAt(0))) + rest.substring(second);
    }
}
