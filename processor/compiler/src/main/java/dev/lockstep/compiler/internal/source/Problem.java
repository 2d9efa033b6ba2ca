package dev.lockstep.compiler.internal.source;

import java.util.Locale;

/** What a diagnostic is about. Its tag opens the message, and is stable so that people can search for it. */
public enum Problem {
    ENCODING(Stage.READING),
    INCLUDE(Stage.READING),
    MODULE(Stage.READING),

    SYNTAX(Stage.SYNTAX),

    UNDEFINED(Stage.MEANING),
    DUPLICATE(Stage.MEANING),
    TYPE(Stage.MEANING),
    VALUE(Stage.MEANING),
    MACRO(Stage.MEANING),
    MISPLACED(Stage.MEANING),
    DISABLED(Stage.MEANING),
    INTERFACE(Stage.MEANING),
    LAST_BYTE(Stage.MEANING),
    UNWRITABLE(Stage.MEANING),
    // A layout that has one of these two faults may still be part of another.
    ALIGNMENT(Stage.MEANING),
    OUTERMOST(Stage.MEANING),

    // These are warnings, unless they are made errors.
    BACKSLASH(Stage.MEANING),
    UNUSED(Stage.MEANING),
    UNUSED_MACRO(Stage.MEANING),

    AMBIGUOUS(Stage.MACHINE),
    LABELS(Stage.MACHINE),
    NO_PROGRESS(Stage.MACHINE),
    OPTIONAL(Stage.MACHINE),
    LIMIT(Stage.MACHINE),

    /** {@link #DISABLED} for {@code end}, to which NMFU gives the later stage's exit status. */
    END_DISABLED(Stage.MACHINE);

    /** How far the compiler had come. The command line turns this into its exit status. */
    public enum Stage {
        READING,
        SYNTAX,
        MEANING,
        MACHINE
    }

    private final Stage stage;

    Problem(Stage stage) {
        this.stage = stage;
    }

    public Stage stage() {
        return stage;
    }

    public String tag() {
        return (this == END_DISABLED ? DISABLED : this)
                .name()
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
    }
}
