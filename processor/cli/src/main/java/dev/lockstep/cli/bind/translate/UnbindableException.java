package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSComponent;
import dev.lockstep.cli.bind.read.SchemaLoader;

/** A fault in a schema that XSOM lets pass. */
final class UnbindableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnbindableException(XSComponent at, String reason) {
        super(SchemaLoader.placeOf(at.getLocator()) + reason);
    }
}
