package dev.lockstep.compiler.internal.binding;

/** The name of an element or attribute, or a test for one. The empty namespace is no namespace. */
public record Name(String namespace, String local) {
    /** As a namespace or a local name, matches any. A test for any local name is for any namespace too. */
    public static final String ANY = "*";

    /** The namespace of the prefix {@code xml}, which needs no declaration. */
    public static final String XML = "http://www.w3.org/XML/1998/namespace";

    public static final Name ANY_ELEMENT = new Name(ANY, ANY);

    /** {@code other()}: any child that no other path names. No element has this name. */
    public static final Name OTHER = new Name("", "#other");

    /** Whether every name that passes the other test passes this one. */
    public boolean covers(Name other) {
        return (namespace.equals(ANY) || namespace.equals(other.namespace))
                && (local.equals(ANY) || local.equals(other.local));
    }

    /** A writer cannot write any namespace, so it writes none. */
    public String writtenNamespace() {
        return namespace.equals(ANY) ? "" : namespace;
    }

    int wildcards() {
        return (namespace.equals(ANY) ? 1 : 0) + (local.equals(ANY) ? 1 : 0);
    }

    @Override
    public String toString() {
        return namespace.isEmpty() || local.equals(ANY) ? local : "{" + namespace + "}" + local;
    }
}
