package dev.lockstep.compiler.internal.codec;

import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.value.Struct;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The routines that read and write one message.
 *
 * <p>A target supplies the <i>framer</i>, which calls the reader. Where a message could begin, it passes over idle bytes.
 * Then it calls {@code read} with at most a window of bytes, and with {@link Operand.Register#ENDED} set if the input has
 * ended or gone idle and fewer than that are left.
 *
 * <ul>
 *   <li>If that gives a position, the message is delivered, and the next may begin there.
 *   <li>If it {@linkplain Instruction.Starve starves} for bytes beyond the window, the fault is TOO_LONG, with the reason
 *       {@link #tooLong} and the same offset and path.
 *   <li>If it starves otherwise and the input goes on, the framer holds the bytes, and tries again once those wanted have
 *       come. If there is a {@code skim}, it tries that first, and waits on if that too starves within the window.
 *   <li>Any other failure is damage. With no handler, that ends the parse. With one, the framer tries again a byte later.
 *       If the layout has a {@linkplain Layout#boundary boundary}, it first passes over all up to and with the next, or to
 *       where the input goes idle. Those bytes have the same fault, however many stretches they fill.
 * </ul>
 *
 * <p>A stretch of damage begins at the first byte of a message that fails, and keeps that fault. It takes in every byte that
 * is passed over after that, idle or not. It is reported before the next message is delivered, when the input ends or goes
 * idle, or when it has {@link #LONGEST_STRETCH} bytes.
 *
 * <p>To write, a target calls {@code measure}, checks its room, sends any idle bytes that are written, and calls
 * {@code write}. Each of the four takes the application's inputs last, as INT.
 *
 * @param read {@code (BYTES in, INDEX p, INDEX end, value)} to the position after the message
 * @param skim {@code (BYTES in, INDEX p, INDEX end)}. It finds only where the message ends, and goes on from where it last
 *     starved, so that input in small chunks is not read again and again. The framer sets {@link Operand.Register#MARK} to 0
 *     before each call, and {@link Operand.Register#MARKS} too if the message has moved, or it or an input is another
 * @param measure {@code (value)} to the size. It makes all the checks, and writes nothing
 * @param write {@code (ROOM out, INDEX p, value)} to the position after the message. It cannot fail
 * @param routines all of them, each after those that it calls unless they are recursive
 * @param standardCrcs the routines {@code (INT register, BYTES in, INDEX from, INDEX to)} that a target's library may do faster
 * @param memo how many INTs {@link Operand.Memo} has
 * @param trail the most sites and list indexes that one fault's path can have
 */
public record Codec(
        Layout layout,
        Routine read,
        Optional<Routine> skim,
        Routine measure,
        Routine write,
        List<Routine> routines,
        List<Operand.Table> tables,
        List<Site> sites,
        List<Pool> pools,
        Map<String, StandardCrc> standardCrcs,
        int memo,
        int trail) {
    /** So that a line which brings nothing but noise is still heard of. */
    public static final int LONGEST_STRETCH = 1 << 16;

    /** Reflected, of 32 bits. */
    public enum StandardCrc {
        IEEE,
        CASTAGNOLI
    }

    /** What the routines are made for. */
    public enum Shape {
        FAST,
        /** No code twice, and no table of more than 16 entries for a checksum. */
        SMALL
    }

    /**
     * A place in the routines that fails, or passes a failure on. The path of a fault is those of its sites, outermost
     * first, with a point between any two that are not empty. Its kind and reason are those of the innermost.
     *
     * @param path each {@code []} in it takes one of the instruction's indexes
     * @param reason a {@code {}} in it, if the instruction has a value, takes that in decimal. It is printable ASCII
     */
    public record Site(FaultKind kind, String path, String reason) {}

    /** A field through which a struct can hold itself, and the most items that it has in all of one message. */
    public record Pool(int struct, int field, long items) {}

    public List<Struct> structs() {
        return layout.structs();
    }

    /** Those that the application sets, in the order that the routines take them. */
    public List<Variable> inputs() {
        Layout.Body outermost = layout.body(0);
        return outermost.inputs().stream().map(outermost.variables()::get).toList();
    }

    public String tooLong() {
        return tooLong(layout);
    }

    public static String tooLong(Layout layout) {
        return "the message is longer than its limit of " + layout.size() + " bytes";
    }
}
