package dev.lockstep.xml.syntax;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A fault in a document, found by code that does not know the position. Whoever does turns it into an XmlException. */
public final class MalformedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MalformedException(String reason) {
        this(reason, null);
    }

    public MalformedException(String reason, @Nullable Throwable cause) {
        super(reason, cause, false, false);
    }

    public static MalformedException beyond(XmlLimit limit, XmlOptions options) {
        return new MalformedException(String.format(
                Locale.ROOT,
                "more than %,d %s; to allow more, raise the limit XmlLimit.%s",
                options.limit(limit),
                limit.description(),
                limit));
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
