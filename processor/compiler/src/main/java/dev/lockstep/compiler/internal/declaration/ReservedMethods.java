package dev.lockstep.compiler.internal.declaration;

import dev.lockstep.compiler.internal.mirror.JavaMethod;
import java.util.Optional;
import java.util.Set;

/** The methods that every parser inherits, which a grammar's interface therefore cannot declare. */
public final class ReservedMethods {
    private static final Set<String> OBJECT = Set.of(
            "clone()",
            "equals(java.lang.Object)",
            "finalize()",
            "getClass()",
            "hashCode()",
            "notify()",
            "notifyAll()",
            "toString()",
            "wait()",
            "wait(long)",
            "wait(long,int)");

    private static final Set<String> STREAM_PARSER = Set.of(
            "drain(java.io.InputStream)",
            "end()",
            "failure()",
            "feed(byte[])",
            "feed(byte[],int,int)",
            "feed(java.nio.ByteBuffer)",
            "lastStatus()",
            "offset()",
            "reset()");

    private static final Set<String> BASE_CLASS = Set.of(
            "consumedUpTo(int)",
            "currentPiece()",
            "cutHeldPiece(int,int,boolean,boolean)",
            "cutPiece(int,int,boolean,boolean)",
            "cutPiecesFrom(byte[])",
            "deliverSpans(byte[],int)",
            "endBlock(int)",
            "fail(dev.lockstep.Failure.Kind,int,int)",
            "expectation(int)",
            "fail(dev.lockstep.Failure.Kind,int,byte[],int)",
            "finish(int,int)",
            "finishCodeIndex()",
            "jump(int,int)",
            "keepPrevious(byte[],int)",
            "offsetOf(int)",
            "positionOf(int)",
            "previous(byte[],int)",
            "run(byte[],int,int)",
            "suspend(int,int)",
            "walk(char[],byte[],int,int)",
            "wipeIndexedBuffers()",
            "yieldCodeIndex()",
            "yielded(int,int,int)");

    private ReservedMethods() {}

    /** The type that has a method with the given {@link JavaMethod#signature}. */
    public static Optional<String> owner(String signature) {
        if (OBJECT.contains(signature)) {
            return Optional.of("Object");
        } else if (STREAM_PARSER.contains(signature)) {
            return Optional.of("StreamParser");
        }
        return BASE_CLASS.contains(signature) ? Optional.of("AbstractParser") : Optional.empty();
    }
}
