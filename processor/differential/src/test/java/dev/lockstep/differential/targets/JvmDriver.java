package dev.lockstep.differential.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Failure;
import dev.lockstep.Piece;
import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.Verdict;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.differential.oracle.Verdicts;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assertions;

/** Runs trials on any {@link StreamParser}. One parser serves all of a subject's trials, so that reset is tested too. */
final class JvmDriver {
    /** What differs between the back ends that run on the JVM. */
    interface Parser {
        StreamParser stream();

        void listen(Consumer<String> hooks, Supplier<Verdict> verdicts, BiConsumer<String, Piece> pieces);

        /** Empty after a plain finish. */
        String finishCode();

        String yieldCode();

        Map<String, String> outputs();
    }

    private enum Carrier {
        EXACT_ARRAY,
        GUARDED_ARRAY,
        HEAP_BUFFER,
        DIRECT_BUFFER,
        READ_ONLY_BUFFER
    }

    private static final int GUARD = 11;
    private static final int MOST_EVENTS = 100_000;

    private final Parser parser;
    private final StreamParser stream;
    private ByteBuffer direct = ByteBuffer.allocateDirect(0);
    private List<Sighting> sightings = new ArrayList<>();
    private final boolean hasLimits;
    private Iterator<Verdict> verdicts = Collections.emptyIterator();
    private int offered;
    private long fedFrom;
    private byte[] fedArray;

    /** {@code hasLimits} says whether the grammar has a {@code within} block, where a failure can have no byte. */
    JvmDriver(Parser parser, boolean hasLimits) {
        this.hasLimits = hasLimits;
        this.parser = parser;
        this.stream = parser.stream();
        parser.listen(hook -> report(Event.Kind.HOOK, hook), () -> verdicts.next(), this::report);
    }

    static List<List<Sighting>> run(List<JvmDriver> drivers, List<Trial> trials) throws Target.Crash {
        List<List<Sighting>> traces = new ArrayList<>();
        AtomicInteger index = new AtomicInteger();
        try {
            Assertions.assertTimeoutPreemptively(Duration.ofMinutes(3), () -> {
                for (Trial trial : trials) {
                    Carrier carrier = Carrier.values()[index.get() % Carrier.values().length];
                    traces.add(drivers.get(trial.subject()).run(trial, carrier));
                    index.incrementAndGet();
                }
            });
        } catch (RuntimeException | AssertionError e) {
            throw new Target.Crash(index.get(), e.toString(), e);
        }
        return traces;
    }

    private List<Sighting> run(Trial trial, Carrier carrier) {
        sightings = new ArrayList<>();
        offered = 0;
        fedFrom = 0;
        verdicts = Verdicts.of(trial.input()).stream()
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
        fedFrom = offered - 1;
        while (!stream.lastStatus().isFinal()) {
            assertThat(report(stream.end(), trial.input()))
                    .as("the result of end()")
                    .isNotEqualTo(Status.NEED_MORE);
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
            assertThat(failure.offset()).as("the failure's offset").isEqualTo(at);
            assertThat(failure.expected()).as("what was expected").isNotBlank();
            boolean isAmongHeldBytes = failure.expected().matches(".*, \\d+ bytes? earlier");
            if (failure.kind() == Failure.Kind.STOPPED || isAmongHeldBytes) {
                assertThat(failure.found()).as("the byte found").isEqualTo(Failure.NO_BYTE);
            } else if (offered > 0 && !(hasLimits && failure.found() == Failure.NO_BYTE)) {
                assertThat(failure.found())
                        .as("the byte found")
                        .isEqualTo(at < input.length ? input[at] & 0xff : Failure.END_OF_INPUT);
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
        assertThat(HexFormat.of().formatHex(piece.toByteArray()))
                .as("a copy of the piece")
                .isEqualTo(bytes);
        report(Event.Kind.SPAN, span, Optional.of(new Event.Piece(bytes, piece.isFirst(), piece.isLast())));
    }

    private void report(Event.Kind kind, String name) {
        report(kind, name, Optional.empty());
    }

    private void report(Event.Kind kind, String name, Optional<Event.Piece> piece) {
        if (sightings.size() == MOST_EVENTS) {
            throw new AssertionError("the parser goes on for ever");
        }
        sightings.add(new Sighting(new Event(kind, name, stream.offset(), 0, piece, parser.outputs()), offered));
    }
}
