package dev.lockstep.cli.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlResolver;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Which files a reference may open. None of this reaches the network.
 *
 * @param anywhere whether every local file is allowed
 * @param folders allowed, with all that is in them
 */
public record LocalFiles(boolean anywhere, List<Path> folders) {
    /** What the user allowed in so many words. */
    public XmlResolver allowed() throws IOException {
        XmlResolver resolver = request -> Optional.empty();
        for (Path folder : anywhere ? List.of(Objects.requireNonNull(here().getRoot())) : folders) {
            resolver = resolver.or(XmlResolver.filesUnder(folder));
        }
        return resolver;
    }

    /**
     * What lies in a named file's folder or below. Hidden files are left out, or a document saved in a home folder
     * could include the keys there. What is not a plain file, such as standard input, lies in the current folder.
     */
    public XmlResolver beside(String name) throws IOException {
        Path file = Path.of(name).toAbsolutePath();
        Path folder = Files.isRegularFile(file) ? Objects.requireNonNull(file.getParent()) : here();
        XmlResolver under = XmlResolver.filesUnder(folder);
        Path real = folder.toRealPath();
        return request -> {
            Optional<XmlInput> input = under.resolve(request);
            return input.isPresent() && isHidden(request.uri(), real) ? Optional.empty() : input;
        };
    }

    /** Why a reference was not followed, and what would allow it. */
    public String advice(String uri, boolean looksBeside) {
        if (!uri.matches("(?is)[a-z][a-z0-9+.-]*:.*")) {
            // Every file has a base, so only a malformed reference stays relative.
            return "it is not a valid URI, in which a percent sign, for one, is written %25";
        } else if (anywhere || !uri.matches("(?is)file:.*")) {
            return "only local files are ever read";
        }
        return looksBeside
                ? "only files in or below the folder of the one named are read, and no hidden ones;"
                        + " --allow FOLDER adds a folder"
                : "--allow FOLDER or --local-files allows DTDs and entities on disk";
    }

    private static boolean isHidden(String uri, Path folder) throws IOException {
        // The decoder is meant for forms, where a plus is a space.
        String path = URLDecoder.decode(uri.replaceAll("[?#].*", "").replace("+", "%2B"), UTF_8)
                .replaceFirst("(?i)^file:(//localhost)?", "");
        for (Path part : folder.relativize(folder.resolve(path).toRealPath())) {
            if (part.toString().startsWith(".")) {
                return true;
            }
        }
        return false;
    }

    private static Path here() {
        return Path.of("").toAbsolutePath();
    }
}
