package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.FaultKind;

/** Why the oracle does not read or write a message. A writer's has no offset. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final FaultKind kind;
    private final int offset;
    private final String path;

    Fault(FaultKind kind, int offset, String path) {
        super(null, null, false, false);
        this.kind = kind;
        this.offset = offset;
        this.path = path;
    }

    Fault(FaultKind kind, String path) {
        this(kind, 0, path);
    }

    public FaultKind kind() {
        return kind;
    }

    public int offset() {
        return offset;
    }

    public String path() {
        return path;
    }

    @Override
    public String getMessage() {
        return kind + " in '" + path + "'";
    }

    static String join(String path, String name) {
        return path.isEmpty() || name.isEmpty() ? path + name : path + "." + name;
    }
}
