package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlOptions;
import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the command line says that a file is to be read.
 *
 * @param beside what its references may open the files beside it for
 */
public record ReadOptions(
        XmlOptions options,
        @Nullable Charset encoding,
        LocalFiles files,
        Set<ReferencePurpose> beside,
        boolean recovers,
        boolean includes) {

    /** For a schema or a stylesheet, which is read as it is, with its parts. */
    public static ReadOptions ofRules(XmlOptions options, LocalFiles files) {
        return new ReadOptions(options, null, files, Set.of(ReferencePurpose.PARTS), false, false);
    }
}
