package dev.lockstep.compiler.internal.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one text can include. The front end reads files through this and in no other way, so whoever supplies it decides
 * what a grammar may see.
 */
public interface Includes {
    /** No file at all. */
    Includes NONE = new Includes() {
        @Override
        public String identity() {
            return "";
        }

        @Override
        public Lookup find(String path) throws IOException {
            throw new IOException("this grammar has no access to files");
        }
    };

    /** The path of the XML tokenizer's grammar, which comes with the compiler so that Java and C are made from one text. */
    String XML_TOKENS = "lockstep:xml";

    static Lookup xmlTokens() throws IOException {
        return new ResourceIncludes(Includes.class::getResourceAsStream, "").find("xml.lockstep");
    }

    interface Attempt {
        Lookup run() throws IOException;
    }

    sealed interface Lookup {
        /** This if it was found, and otherwise the next, with the places that both have tried. */
        default Lookup or(Attempt next) throws IOException {
            if (!(this instanceof Missing here)) {
                return this;
            }
            Lookup second = next.run();
            return second instanceof Missing there
                    ? new Missing(Stream.concat(here.tried.stream(), there.tried.stream())
                            .distinct()
                            .toList())
                    : second;
        }
    }

    /** A file, and what it can include in its turn. */
    record Found(Source source, Includes includes) implements Lookup {}

    /** The places that were tried, in order. */
    record Missing(List<String> tried) implements Lookup {}

    /** Names the including text, in the same way by whichever path it was reached. */
    String identity();

    /** The path of the including text, if it is in the file system. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /**
     * Looks for a path as a directive spells it.
     *
     * @throws IOException with the reason as its message, if the file may not or cannot be read
     */
    Lookup find(String path) throws IOException;
}
