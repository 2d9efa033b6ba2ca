package dev.lockstep.compiler.internal.model;

import java.util.List;

/** Why a parser can fail. */
public enum ErrorKind {
    NO_MATCH("nomatch"),
    OUT_OF_SPACE("outofspace"),
    /** A number or a length is out of range. */
    OVERFLOW("overflow"),
    /** The stack of rule calls is full. */
    TOO_DEEP("toodeep"),
    /** A hook asked to stop. Nothing catches this. */
    STOPPED("stopped");

    /** The errors that a {@code catch} can name. */
    public static final List<ErrorKind> CATCHABLE = List.of(NO_MATCH, OUT_OF_SPACE, OVERFLOW, TOO_DEEP);

    private final String keyword;

    ErrorKind(String keyword) {
        this.keyword = keyword;
    }

    public String keyword() {
        return keyword;
    }
}
