package dev.lockstep.xml.bind;

import org.jspecify.annotations.Nullable;

/** A test for the name of an element or attribute. Null passes anything. Both parts are interned, as the engine's are. */
record NamePattern(@Nullable String namespace, @Nullable String local) {
    private static final String ANY = "*";

    static NamePattern of(String namespace, String local) {
        return new NamePattern(
                namespace.equals(ANY) ? null : namespace.intern(), local.equals(ANY) ? null : local.intern());
    }

    @SuppressWarnings({"ReferenceEquality", "StringEquality"})
    boolean isLocally(String interned) {
        return local == interned;
    }

    boolean isIn(String other) {
        return namespace == null || namespace.equals(other);
    }

    boolean covers(String otherNamespace, String internedLocal) {
        return local == null || (isLocally(internedLocal) && isIn(otherNamespace));
    }

    /** Such as {@code <gpx> in no namespace}. */
    @Override
    public String toString() {
        String where =
                namespace == null ? "" : namespace.isEmpty() ? " in no namespace" : " in the namespace " + namespace;
        return "<" + (local == null ? ANY : local) + ">" + where;
    }
}
