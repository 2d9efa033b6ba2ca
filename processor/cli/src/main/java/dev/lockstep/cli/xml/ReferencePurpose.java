package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlResolver.Request;

/** What an option opens the files beside a document for. */
public enum ReferencePurpose {
    /** The DTD and its modules, but no entity that would put a file's text into a value or the content. */
    DTD,
    INCLUDES,
    /** What a stylesheet asks for with {@code document()}. */
    DOCUMENTS,
    /** Anything, for a schema or a stylesheet, which the user has chosen. */
    PARTS;

    boolean covers(Request request) {
        return switch (this) {
            case DTD -> request.declarations();
            case INCLUDES -> request.name().equals("[xinclude]");
            case DOCUMENTS -> request.name().equals("[document]");
            case PARTS -> true;
        };
    }
}
