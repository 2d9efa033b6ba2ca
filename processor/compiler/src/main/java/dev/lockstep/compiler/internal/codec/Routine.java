package dev.lockstep.compiler.internal.codec;

import java.util.List;

/**
 * A function. It fails, if it can, by giving -1.
 *
 * @param name in snake case, and unique in its codec
 * @param side a routine that both sides call is PURE, and uses no register, handle, site or scratch
 * @param parameters {@link Operand.Local}s, which it may assign, and at most one {@link Place.Handle}
 * @param locals all the others that it uses. Each starts as zero, and each is read somewhere
 * @param body no instruction in it is unreachable, and it ends in a jump
 */
public record Routine(
        String name,
        Side side,
        Sort result,
        List<Argument> parameters,
        List<Operand.Local> locals,
        List<Instruction> body) {
    public enum Side {
        /** Its handles are storage that is being filled. */
        READER,
        /** Its handles are the user's values. It uses no register. */
        WRITER,
        PURE
    }
}
