package dev.lockstep.workbench.grammar;

import static dev.lockstep.workbench.tools.Promises.require;
import static dev.lockstep.workbench.tools.Promises.requireSame;

import dev.lockstep.Failure;
import dev.lockstep.Piece;
import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.Verdict;
import dev.lockstep.compiler.internal.interpret.Event;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs trials on any {@link StreamParser}. It holds the parser to the promises of that interface. */
final class JvmDriver {
    private enum Carrier {
        EXACT_ARRAY,
        GUARDED_ARRAY,
        HEAP_BUFFER,
        DIRECT_BUFFER,
        READ_ONLY_BUFFER
    }

    private static final int GUARD = 11;
    private static final int MOST_EVENTS = 100_000;
    private static final long EVENTS_PER_BYTE = 16;

    private final JvmParser parser;
    private final StreamParser stream;
    private ByteBuffer direct = ByteBuffer.allocateDirect(0);
    private List<Sighting> sightings = new ArrayList<>();
    private final boolean hasLimits;
    private Iterator<Verdict> verdicts = Collections.emptyIterator();
    private int offered;
    private long fedFrom;
    private byte @Nullable [] fedArray;
    private int trials;

    /** {@code hasLimits} says whether the grammar has a {@code within} block, where a failure can have no byte. */
    JvmDriver(JvmParser parser, boolean hasLimits) {
        this.hasLimits = hasLimits;
        this.parser = parser;
        this.stream = parser.stream();
        parser.listen(hook -> report(Event.Kind.HOOK, hook), () -> verdicts.next(), this::report);
    }

    List<Sighting> run(Trial trial) {
        // One more step now and then, lest each way of cutting always meet the same carrier.
        Carrier carrier = Carrier.values()[(trials + trials / 20) % Carrier.values().length];
        trials++;
        sightings = new ArrayList<>();
        offered = 0;
        fedFrom = 0;
        verdicts = trial.verdicts().stream()
                .map(answer -> Verdict.valueOf(answer.name()))
                .iterator();
        stream.reset();
        if (report(stream.lastStatus(), trial.input()) == Status.YIELDED) {
            feedChunk(trial.input(), carrier);
        }
        for (int size : trial.chunks()) {
            if (!stream.lastStatus().isFinal()) {
                offered += size;
                feedChunk(trial.input(), carrier);
            }
        }
        offered++;
        fedFrom = offered - 1L;
        while (!stream.lastStatus().isFinal()) {
            require(report(stream.end(), trial.input()) != Status.NEED_MORE, "end() asks for no more");
        }
        return sightings;
    }

    private void feedChunk(byte[] input, Carrier carrier) {
        Status status;
        do {
            status = report(feed(input, (int) stream.offset(), carrier), input);
        } while (status == Status.YIELDED);
        if (status == Status.NEED_MORE && stream.offset() != offered) {
            throw new AssertionError("asked for more at offset " + stream.offset() + " of " + offered);
        }
    }

    private Status feed(byte[] input, int from, Carrier carrier) {
        int size = offered - from;
        fedFrom = from;
        if (carrier == Carrier.EXACT_ARRAY) {
            fedArray = Arrays.copyOfRange(input, from, offered);
            return stream.feed(fedArray);
        }
        // The guard before is never the true previous byte. The one after is the true input, to tempt a read beyond.
        byte[] guarded = new byte[GUARD + size + GUARD];
        Arrays.fill(guarded, 0, GUARD, (byte) ~(from > 0 ? input[from - 1] : 0));
        System.arraycopy(input, from, guarded, GUARD, Math.min(size + GUARD, input.length - from));
        fedArray = carrier == Carrier.GUARDED_ARRAY || carrier == Carrier.HEAP_BUFFER ? guarded : null;
        if (carrier == Carrier.GUARDED_ARRAY) {
            return stream.feed(guarded, GUARD, size);
        }
        ByteBuffer buffer =
                switch (carrier) {
                    case DIRECT_BUFFER -> direct(guarded);
                    case READ_ONLY_BUFFER -> ByteBuffer.wrap(guarded).asReadOnlyBuffer();
                    default -> ByteBuffer.wrap(guarded);
                };
        ByteBuffer slice =
                buffer.slice(1, guarded.length - 1).position(GUARD - 1).limit(GUARD - 1 + size);
        Status status = stream.feed(slice);
        if (slice.remaining() != offered - stream.offset()) {
            throw new AssertionError(slice.remaining() + " bytes remain in the buffer at offset " + stream.offset());
        }
        return status;
    }

    private ByteBuffer direct(byte[] bytes) {
        if (direct.capacity() < bytes.length) {
            direct = ByteBuffer.allocateDirect(2 * bytes.length);
        }
        return direct.put(0, bytes);
    }

    private Status report(Status status, byte[] input) {
        if (status == Status.YIELDED) {
            report(Event.Kind.YIELD, parser.yieldCode());
        } else if (status == Status.DONE) {
            report(Event.Kind.DONE, parser.finishCode());
        } else if (status == Status.FAILED) {
            Failure failure = stream.failure();
            int at = (int) stream.offset();
            require(failure.offset() == at, "a failure has the parser's offset");
            require(!failure.expected().isBlank(), "a failure says what was expected");
            boolean isAmongHeldBytes = failure.expected().matches(".*, \\d+ bytes? earlier");
            if (failure.kind() == Failure.Kind.STOPPED || isAmongHeldBytes) {
                requireSame("found()", Failure.NO_BYTE, failure.found());
            } else if (offered > 0 && !(hasLimits && failure.found() == Failure.NO_BYTE)) {
                requireSame("found()", at < input.length ? input[at] & 0xff : Failure.END_OF_INPUT, failure.found());
            }
            report(Event.Kind.FAIL, failure.kind().name().replace("_", "").toLowerCase(Locale.ROOT));
        }
        return status;
    }

    private void report(String span, Piece piece) {
        int length = piece.length();
        // A byte that labels looked ahead at comes alone, as a copy.
        boolean isCopy = length == 1 && piece.array() != fedArray;
        if (length > 0
                && !isCopy
                && (stream.offset() - length < fedFrom || (fedArray != null && piece.array() != fedArray))) {
            throw new AssertionError("a piece lies outside the bytes being fed");
        }
        String bytes = HexFormat.of().formatHex(piece.array(), piece.arrayOffset(), piece.arrayOffset() + length);
        requireSame("a copy of the piece", bytes, HexFormat.of().formatHex(piece.toByteArray()));
        report(Event.Kind.SPAN, span, Optional.of(new Event.Piece(bytes, piece.isFirst(), piece.isLast())));
    }

    private void report(Event.Kind kind, String name) {
        report(kind, name, Optional.empty());
    }

    private void report(Event.Kind kind, String name, Optional<Event.Piece> piece) {
        if (sightings.size() > MOST_EVENTS + EVENTS_PER_BYTE * offered) {
            throw new AssertionError("the parser goes on for ever");
        }
        Event event = new Event(kind, name, stream.offset(), 0, piece, parser.outputs());
        sightings.add(new Sighting(event, offered, kind == Event.Kind.FAIL ? describe(stream.failure()) : ""));
    }

    private static String describe(Failure failure) {
        return failure.kind() + " " + failure.offset() + " " + failure.found() + " " + failure.message();
    }
}
