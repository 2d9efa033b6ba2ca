package dev.lockstep.xml.jaxp;

import dev.lockstep.xml.syntax.Uris;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** System identifiers as JAXP has them: URIs, or in practice also the names of files. */
public final class SystemIds {
    /** The default of the {@code accessExternal} properties. */
    public static final String ALL_PROTOCOLS = "all";

    /** One letter would be a drive. */
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:");

    private SystemIds() {}

    /** For an identifier that the application gave: one without a scheme is a file. */
    public static String absolute(String systemId) {
        return SCHEME.matcher(systemId).lookingAt()
                ? systemId
                : new File(systemId).toURI().toString();
    }

    /** For an identifier in a document. Without a base it is relative to the working directory. */
    public static String resolve(@Nullable String base, String systemId) {
        return Uris.resolve(base == null ? absolute("") : base, systemId);
    }

    /** Only ever for an identifier that the application gave. */
    public static InputStream open(String systemId) throws IOException {
        String uri = absolute(systemId);
        try {
            return URI.create(uri).toURL().openStream();
        } catch (IllegalArgumentException unescaped) {
            return new URL(uri).openStream();
        }
    }

    /** Why an {@code accessExternal} property, with this value, forbids opening the identifier; or null if it does not. */
    public static @Nullable String refusal(String systemId, String property, String allowed) {
        String uri = absolute(systemId).toLowerCase(Locale.ROOT);
        boolean permitted = Arrays.stream(
                        allowed.toLowerCase(Locale.ROOT).replaceAll("\\s", "").split(",", -1))
                .anyMatch(protocol -> protocol.equals(ALL_PROTOCOLS)
                        || uri.startsWith(protocol + ":")
                        || uri.startsWith("jar:" + protocol + ":"));
        String name = property.substring(property.lastIndexOf('/') + 1);
        return permitted
                ? null
                : systemId + " may not be opened, since the property " + name + " is \"" + allowed + "\"";
    }
}
