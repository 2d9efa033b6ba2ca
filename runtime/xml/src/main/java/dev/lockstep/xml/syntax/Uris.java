package dev.lockstep.xml.syntax;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Resolves system identifiers and {@code xml:base} values, which may hold characters that a URI must escape. */
public final class Uris {
    private Uris() {}

    /** The reference as it is, if there is no base or either cannot be read as a URI. */
    public static String resolve(@Nullable String base, String reference) {
        if (base == null) {
            return reference;
        }
        try {
            return reference.isEmpty()
                    ? base
                    : parse(base).resolve(parse(reference)).toString();
        } catch (URISyntaxException notAUri) {
            return reference;
        }
    }

    /** With each dot segment applied, also one that is escaped. */
    public static String normalize(String uri) {
        try {
            return parse(uri.replaceAll("%2[eE]", ".")).normalize().toString();
        } catch (URISyntaxException notAUri) {
            return uri;
        }
    }

    /** The file that a URI names, unless it is of another scheme or on another host. */
    public static Optional<Path> localFile(String uri) {
        try {
            URI parsed = parse(uri);
            String host = parsed.getRawAuthority();
            String path = parsed.getPath();
            boolean local = "file".equalsIgnoreCase(parsed.getScheme()) && (host == null || host.equals("localhost"));
            // Windows takes a path that begins with two separators for one on another host.
            if (!local || path == null || path.startsWith("//") || path.startsWith("/\\")) {
                return Optional.empty();
            }
            // Escapes reach the file system as bytes, whereas characters would have to fit the locale's charset.
            return Optional.of(
                    Path.of(new URI("file://" + inAscii(parsed.getRawPath()))).normalize());
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return Optional.empty();
        }
    }

    /** Unlike {@link URI#toASCIIString}, this does not compose accents, which would name another file. */
    private static String inAscii(String path) {
        StringBuilder escaped = new StringBuilder();
        for (byte unit : path.getBytes(StandardCharsets.UTF_8)) {
            escaped.append(unit < 0 ? String.format(Locale.ROOT, "%%%02X", unit) : Character.toString(unit));
        }
        return escaped.toString();
    }

    private static URI parse(String text) throws URISyntaxException {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c <= ' ' || c == 0x7f || "<>\"{}|\\^`".indexOf(c) >= 0) {
                escaped.append(String.format(Locale.ROOT, "%%%02X", c));
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return new URI(escaped.toString());
    }
}
