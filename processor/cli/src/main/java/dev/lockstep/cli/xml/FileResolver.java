package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.internal.resolve.UnreadException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens what one file refers to, and remembers what it could not, so that a message can say why. */
final class FileResolver implements XmlResolver {
    record Unread(String systemId, String why) {}

    private static final String DTD = "[dtd]";

    /** The start of a reason that holds nothing of the input. */
    private static final Pattern OWN_WORDS =
            Pattern.compile("expected .*?(?=, but found )|more than .*?XmlLimit\\.\\w+");

    private final String file;
    private final ReadOptions reading;

    /** The system identifiers of the files that were opened only because the document calls them its DTD. */
    private final Set<String> unquotable = new HashSet<>();

    private @Nullable Unread last;
    private @Nullable Unread declarations;

    FileResolver(String file, ReadOptions reading) {
        this.file = file;
        this.reading = reading;
    }

    @Override
    public Optional<XmlInput> resolve(Request request) throws IOException {
        return resolve(request, unused -> Optional.empty());
    }

    Optional<XmlInput> resolve(Request request, XmlResolver fallback) throws IOException {
        try {
            Optional<XmlInput> input = openIfPermitted(request);
            input = input.isPresent() ? input : fallback.resolve(request);
            if (input.isEmpty()) {
                note(request, reading.files().advice(request.uri(), looksBeside(request)));
            }
            return input;
        } catch (NoSuchFileException missing) {
            // A document often travels without its DTD, and only validation cannot do without.
            if (!looksBeside(request) || !request.name().equals(DTD)) {
                throw missing;
            }
            note(request, "there is no such file");
            return Optional.empty();
        }
    }

    Optional<XmlInput> openIfPermitted(Request request) throws IOException {
        Optional<XmlInput> input = reading.files().allowed().resolve(request);
        if (input.isEmpty() && looksBeside(request)) {
            input = reading.files().beside(file).resolve(request);
            if (input.isPresent() && reading.beside().contains(ReferencePurpose.DTD) && request.declarations()) {
                unquotable.add(request.uri());
                return Optional.of(input.get().withSystemId(request.uri()));
            }
        }
        return input;
    }

    private boolean looksBeside(Request request) {
        return reading.beside().stream().anyMatch(purpose -> purpose.covers(request));
    }

    /**
     * The reason to show. A document can name any file beside it as its DTD, so a syntax error there is given without the
     * words that were found. Validity is judged only once the file has proved to be a DTD.
     */
    String reasonOf(XmlException fault) {
        if (fault instanceof XmlValidityException
                || fault.systemId().filter(unquotable::contains).isEmpty()) {
            return last != null && fault.getCause() instanceof UnreadException unread
                    ? explained(String.valueOf(unread.getMessage()))
                    : fault.reason();
        }
        Matcher harmless = OWN_WORDS.matcher(fault.reason());
        return (harmless.lookingAt() ? harmless.group() : "this is not a well-formed DTD")
                + "; --allow FOLDER lets messages quote the files in a folder";
    }

    /** Adds why something was not read, and which option would allow it. */
    String explained(String unread) {
        return last == null ? unread : unread + "; " + last.why();
    }

    /** The first DTD or parameter entity that the parser has asked for in vain, since this was last called. */
    Optional<Unread> takeUnreadDeclarations() {
        Optional<Unread> taken = Optional.ofNullable(declarations);
        declarations = null;
        return taken;
    }

    private void note(Request request, String why) {
        last = new Unread(request.systemId(), why);
        if (declarations == null
                && (request.name().equals(DTD) || request.name().startsWith("%"))) {
            declarations = last;
        }
    }
}
