package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlOptions;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How the command line says that a file is to be read.
 *
 * @param looksBeside whether its references may open the files beside it
 */
public record Reading(
        XmlOptions options,
        @Nullable Charset encoding,
        LocalFiles files,
        boolean looksBeside,
        boolean recovers,
        boolean includes) {

    /** For a schema or a stylesheet, which is read as it is, with its parts. */
    public static Reading ofRules(XmlOptions options, LocalFiles files) {
        return new Reading(options, null, files, true, false, false);
    }
}
