package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlResolver;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens what one file refers to, and remembers what it could not, so that a message can say why. */
final class References implements XmlResolver {
    record Unread(String systemId, String why) {}

    private static final String DTD = "[dtd]";
    private static final Pattern ABOUT_UNREAD = Pattern.compile("(a|the) resolver |was not read");

    private final String file;
    private final Reading reading;
    private @Nullable Unread last;
    private @Nullable Unread declarations;

    References(String file, Reading reading) {
        this.file = file;
        this.reading = reading;
    }

    @Override
    public Optional<XmlInput> resolve(Request request) throws IOException {
        return resolve(request, unused -> Optional.empty());
    }

    Optional<XmlInput> resolve(Request request, XmlResolver fallback) throws IOException {
        try {
            Optional<XmlInput> input = permitted().or(fallback).resolve(request);
            if (input.isEmpty()) {
                note(request, reading.files().advice(request.uri(), reading.looksBeside()));
            }
            return input;
        } catch (NoSuchFileException missing) {
            // A document often travels without its DTD, and only validation cannot do without.
            if (!reading.looksBeside() || !request.name().equals(DTD)) {
                throw missing;
            }
            note(request, "there is no such file");
            return Optional.empty();
        }
    }

    XmlResolver permitted() throws IOException {
        return reading.looksBeside()
                ? reading.files().beside(file)
                : reading.files().allowed();
    }

    /** In an error that comes of something unread, puts the cause in place of the advice to programmers. */
    String explained(String reason) {
        if (last == null || !ABOUT_UNREAD.matcher(reason).find()) {
            return reason;
        }
        return reason.replaceFirst("(; (give a|install a|let the) resolver|: the resolver declined).*", "")
                        .replace("the resolver does not open", "it is not allowed to open")
                + "; " + last.why();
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
