package dev.lockstep.compiler.internal.mirror;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The modifiers that any rule asks about, whether written or implied. */
public enum Modifier {
    PUBLIC,
    PRIVATE,
    STATIC,
    ABSTRACT,
    DEFAULT,
    SEALED;

    /** Those among some of Java's keywords. */
    public static Set<Modifier> among(List<String> keywords) {
        return Stream.of(values())
                .filter(modifier -> keywords.contains(modifier.name().toLowerCase(Locale.ROOT)))
                .collect(Collectors.toUnmodifiableSet());
    }

    static boolean allowAccess(Set<Modifier> given, boolean samePackage) {
        return given.contains(PUBLIC) || (samePackage && !given.contains(PRIVATE));
    }
}
