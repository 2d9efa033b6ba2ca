package dev.lockstep.examples.spark;

import dev.lockstep.xml.XmlException;
import java.io.Serializable;
import java.util.Optional;

/** The first fault of a file that is malformed, is damaged, or does not fit the binding. A codec's fault has line 0. */
public record BadFile(String name, long line, long column, String reason) implements Serializable {
    /** The file that made a job fail, if one did. Spark wraps what a task throws. */
    public static Optional<BadFile> behind(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof XmlException fault) {
                return fault.systemId().map(name -> of(name, fault));
            }
        }
        return Optional.empty();
    }

    static BadFile of(String name, XmlException fault) {
        return new BadFile(name, fault.line(), fault.column(), fault.reason());
    }

    @Override
    public String toString() {
        return name + (line == 0 ? "" : ": line " + line + ", column " + column) + ": " + reason;
    }
}
