package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Storage;

/** Reads and writes strings and raws, wherever their bytes live. */
record Buffers(Unit unit) {
    static final Storage.Int BYTE = new Storage.Int(1, false);

    /** C89 promises no more, and some compilers still hold a literal to it. */
    private static final int LONGEST_LITERAL = 509;

    /** Whether the pointer to the bytes can be null while the parser runs. */
    boolean isOnDemand(Buffer buffer) {
        return unit.struct().isAllocated(buffer) && unit.options().strings() == COptions.Strings.ON_DEMAND;
    }

    String size(Buffer buffer) {
        return isRaw(buffer)
                ? "sizeof " + unit.struct().place(buffer)
                : buffer.size().orElseThrow() + "u";
    }

    String capacity(Buffer buffer) {
        return isRaw(buffer) ? size(buffer) : buffer.capacity().orElseThrow() + "u";
    }

    /** Something to index. */
    String bytes(Buffer buffer) {
        String place = unit.struct().place(buffer);
        return isRaw(buffer) ? "((uint8_t *)&" + place + ")" : place;
    }

    /** A function of the state and an unsigned index. A constant index is always checked, which costs nothing. */
    String reader(Buffer buffer, Expr index) {
        boolean checked = !unit.has(Flag.UNSAFE_STRING_INDEXING) || index instanceof Expr.Constant;
        int bits = index.type().bits();
        String stem = (checked ? "read" : "peek") + bits + "_" + buffer.name();
        return unit.support().use(stem, (name, out) -> {
            out.open("static inline uint8_t " + name + "(" + unit.stateParameter() + ", uint" + bits + "_t index)");
            if (isOnDemand(buffer)) {
                out.line("if (" + bytes(buffer) + " == NULL) return 0;");
            }
            if (checked) {
                out.line("if (index >= " + size(buffer) + ") return 0;");
            }
            out.line("return (uint8_t)" + bytes(buffer) + "[index];").close();
        });
    }

    /** A function of the state and a byte. */
    String appender(Buffer buffer) {
        return unit.support().use("append_" + buffer.name(), (name, out) -> {
            out.open("static inline void " + name + "(" + unit.stateParameter() + ", uint8_t byte)");
            out.line("size_t length = " + StateStruct.counter(buffer) + ";");
            boolean chars = !isRaw(buffer) && !unit.has(Flag.STRINGS_AS_U8);
            out.line(bytes(buffer) + "[length] = " + (chars ? "(char)" : "") + "byte;");
            grow(buffer, "1", out);
            out.close();
        });
    }

    /** A function of the state, an address and a count. */
    String extender(Buffer buffer) {
        return unit.support().use("extend_" + buffer.name(), (name, out) -> {
            out.open("static inline void " + name + "(" + unit.stateParameter()
                    + ", const uint8_t *from, size_t count)");
            out.line("size_t length = " + StateStruct.counter(buffer) + ";");
            out.line("if (count == 0) return;");
            out.line(new MemoryHelpers(unit).copier() + "(" + bytes(buffer) + " + length, from, count);");
            grow(buffer, "count", out);
            out.close();
        });
    }

    /** Declares {@code to} and {@code length}, for code that writes a string's bytes itself. */
    void openForWriting(Buffer string, CWriter out) {
        out.line(unit.struct().characterType() + " *to = " + bytes(string) + ";");
        out.line("size_t length = " + StateStruct.counter(string) + ";");
    }

    /** A function of the state and a length, for a buffer whose bytes are already in place. */
    String resizer(Buffer buffer) {
        return unit.support().use("resize_" + buffer.name(), (name, out) -> {
            out.open("static inline void " + name + "(" + unit.stateParameter() + ", size_t length)");
            if (buffer.terminated()) {
                out.line(bytes(buffer) + "[length] = 0;");
            }
            out.line(StateStruct.counter(buffer) + " = (" + CLiterals.type(StateStruct.counterStorage(buffer))
                    + ")length;");
            out.close();
        });
    }

    void fill(Buffer buffer, String contents, CWriter out) {
        if (!contents.isEmpty()) {
            String from = contents.length() <= LONGEST_LITERAL
                    ? CLiterals.string(contents)
                    : unit.support()
                            .newTable(
                                    BYTE,
                                    contents.chars().asLongStream().boxed().toList());
            out.line(new MemoryHelpers(unit).copier() + "(" + bytes(buffer) + ", " + from + ", " + contents.length()
                    + ");");
        }
        if (buffer.terminated()) {
            out.line(bytes(buffer) + "[" + contents.length() + "] = 0;");
        }
        out.line(StateStruct.counter(buffer) + " = " + contents.length() + ";");
    }

    CWriter delete(Buffer buffer, CWriter out) {
        if (isOnDemand(buffer) && unit.has(Flag.DELETE_FREES_MEMORY)) {
            out.line(new MemoryHelpers(unit).releaser(buffer) + "(state);");
            return out;
        }
        if (buffer.terminated()) {
            out.line((isOnDemand(buffer) ? "if (" + bytes(buffer) + " != NULL) " : "") + bytes(buffer) + "[0] = 0;");
        }
        return out.line(StateStruct.counter(buffer) + " = 0;");
    }

    private void grow(Buffer buffer, String count, CWriter out) {
        if (buffer.terminated()) {
            out.line(bytes(buffer) + "[length + " + count + "] = 0;");
        }
        out.line(StateStruct.counter(buffer) + " = (" + CLiterals.type(StateStruct.counterStorage(buffer))
                + ")(length + " + count + ");");
    }

    private static boolean isRaw(Buffer buffer) {
        return buffer.layout() instanceof Buffer.Raw;
    }
}
