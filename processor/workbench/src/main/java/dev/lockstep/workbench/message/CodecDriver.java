package dev.lockstep.workbench.message;

import static dev.lockstep.workbench.tools.Promises.requireSame;

import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import dev.lockstep.Status;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.dynamic.DynamicMessage;
import dev.lockstep.dynamic.internal.Loading;
import dev.lockstep.workbench.tools.Deadline;
import dev.lockstep.workbench.tools.Reflection;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Does one layout's jobs with a codec, however that was made. It does each in several ways, which must agree. */
public final class CodecDriver<T> {
    /** Around each chunk and each place to write, so that a codec which strays is seen. */
    private static final int MARGIN = 3;

    private static final byte JUNK = (byte) 0xa5;

    private enum Memory {
        ARRAY,
        HEAP_BUFFER,
        DIRECT_BUFFER
    }

    private final List<Variable> declaredInputs;
    private final MessageCodec<T> plain;
    private final Translator<T> values;
    private int jobs;

    private CodecDriver(Layout layout, Translator<T> values, MessageCodec<T> codec) {
        this.declaredInputs = Job.inputsOf(layout);
        this.plain = codec;
        this.values = values;
    }

    public static <T> CodecDriver<T> of(Layout layout, Class<T> type, MessageCodec<T> codec) {
        return new CodecDriver<>(layout, Translator.of(layout, type), codec);
    }

    /** With the class that the processor wrote for a type. */
    @SuppressWarnings("unchecked") // That class has a codec of that type.
    public static <T> CodecDriver<T> generated(Layout layout, Class<T> type) {
        Object codec = Reflection.get(Reflection.method(Reflection.generated(type, "Wire"), "codec"), null);
        return of(layout, type, (MessageCodec<T>) codec);
    }

    /** With the bytecode that reads generic values, as for a message that has only a text. */
    public static CodecDriver<?> generic(String name, Layout layout) {
        DynamicMessage message = Loading.message(name, layout);
        return new CodecDriver<>(layout, new GenericValues(layout, message), message.codec());
    }

    /** Whether the value can be made. The constructor of a user's record may refuse it. */
    boolean canHold(Value message) {
        try {
            values.object(message);
            return true;
        } catch (RuntimeException refused) {
            return false;
        }
    }

    /** A job that crashes ends in an outcome that says so. */
    public List<Outcome> run(Job job) {
        try {
            return perform(job);
        } catch (RuntimeException | AssertionError | StackOverflowError crash) {
            return List.of(new Outcome(Deadline.describe(crash)));
        }
    }

    List<Outcome> perform(Job job) {
        List<Outcome> outcomes = new ArrayList<>();
        if (job instanceof Job.Write write) {
            outcomes.add(write(codec(write.inputs()), values.object(write.value())));
        } else {
            readInEachWay((Job.Read) job, outcomes);
        }
        return outcomes;
    }

    private MessageCodec<T> codec(List<Long> inputs) {
        MessageCodec<T> codec = plain;
        for (int i = 0; i < inputs.size(); i++) {
            Variable input = declaredInputs.get(i);
            codec = input.role() == Variable.Role.BOOLEAN_INPUT
                    ? codec.withInput(input.name(), inputs.get(i) != 0)
                    : codec.withInput(input.name(), inputs.get(i).intValue());
        }
        return codec;
    }

    private Outcome write(MessageCodec<T> codec, T message) {
        String bytes;
        try {
            bytes = Octets.of(codec.toBytes(message));
        } catch (IllegalArgumentException refusal) {
            return Outcome.refused()
                    .with(
                            Outcome.Detail.REASON,
                            String.valueOf(refusal.getMessage()).replaceFirst("^cannot write [\\w.]+: ", ""));
        }
        requireSame("sizeOf", bytes.length(), codec.sizeOf(message));
        requireSame("maxSize", true, bytes.length() <= codec.maxSize());
        requireSame("a copy", Octets.hex(bytes), Octets.hex(Octets.of(codec.toBytes(codec.copyOf(message)))));
        String junk = Character.toString(JUNK & 0xff).repeat(MARGIN);
        for (Memory memory : List.of(Memory.HEAP_BUFFER, Memory.DIRECT_BUFFER)) {
            ByteBuffer room = buffer(junk.substring(0, 1).repeat(bytes.length()), memory);
            codec.write(message, room);
            requireSame("the room left in a " + memory, 0, room.remaining());
            byte[] all = new byte[bytes.length() + 2 * MARGIN];
            room.limit(all.length).get(0, all);
            requireSame("writing to a " + memory, Octets.hex(junk + bytes + junk), Octets.hex(Octets.of(all)));
        }
        return Outcome.written(bytes);
    }

    /** Its remaining bytes are those given. */
    private static ByteBuffer buffer(String bytes, Memory memory) {
        int size = bytes.length() + 2 * MARGIN;
        ByteBuffer buffer = (memory == Memory.DIRECT_BUFFER
                        ? ByteBuffer.allocateDirect(size + 1)
                        : ByteBuffer.allocate(size + 1))
                .slice(1, size);
        for (int i = 0; i < size; i++) {
            buffer.put(i, JUNK);
        }
        return buffer.order(size % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .put(MARGIN, Octets.array(bytes))
                .position(MARGIN)
                .limit(size - MARGIN);
    }

    private void readInEachWay(Job.Read job, List<Outcome> outcomes) {
        Memory[] memories = Memory.values();
        jobs++;
        new Reading(job, false, memories[jobs % memories.length], outcomes).run();
        Memory other = memories[(jobs + 1) % memories.length];
        List<Outcome> viewed = new ArrayList<>();
        new Reading(job, true, other, viewed).run();
        requireSame("a parser of views from a " + other, outcomes, viewed);

        if (job.bursts().size() == 1 && job.hasHandler()) {
            List<String> pulled = new ArrayList<>();
            MessageCodec<T> codec = codec(job.bursts().get(0).inputs());
            codec.withBadRecordHandler(error -> pulled.add(damage(error).text())).stream(new ByteArrayInputStream(
                            Octets.array(job.bursts().get(0).bytes())))
                    .forEach(message -> pulled.addAll(List.of(
                            Outcome.delivered(values.value(message)).text(),
                            write(codec, message).text())));
            requireSame("a stream", outcomes.stream().map(Outcome::text).toList(), pulled);
        }
    }

    private static Outcome damage(MessageException error) {
        return Outcome.damage(error.kind().name(), error.offset(), error.start(), error.length())
                .with(Outcome.Detail.END, error.start() + error.length())
                .with(Outcome.Detail.PATH, error.path())
                .with(Outcome.Detail.REASON, error.reason());
    }

    /** One parser's run through a job. */
    private final class Reading {
        private final Job.Read job;
        private final Memory memory;
        private final List<Outcome> outcomes;
        private final MessageParser parser;
        private MessageCodec<T> writer = plain;
        private int calls;

        Reading(Job.Read job, boolean asViews, Memory memory, List<Outcome> outcomes) {
            this.job = job;
            this.memory = memory;
            this.outcomes = outcomes;
            MessageCodec<T> codec =
                    job.hasHandler() ? plain.withBadRecordHandler(error -> outcomes.add(damage(error))) : plain;
            this.parser = asViews ? codec.viewParser(this::deliver) : codec.parser(this::deliver);
        }

        private void deliver(T message) {
            outcomes.add(Outcome.delivered(values.value(message))
                    .with(Outcome.Detail.CALL, calls)
                    .with(Outcome.Detail.END, parser.offset()));
            outcomes.add(write(writer, message));
        }

        void run() {
            for (int i = 0; i < job.bursts().size(); i++, calls++) {
                feed(job.bursts().get(i));
                Status status = i + 1 < job.bursts().size() ? parser.idle() : parser.end();
                requireSame(
                        "the status",
                        parser.error().isPresent()
                                ? Status.FAILED
                                : i + 1 < job.bursts().size() ? Status.NEED_MORE : Status.DONE,
                        status);
            }
            parser.error().map(CodecDriver::damage).ifPresent(outcomes::add);
        }

        private void feed(Job.Burst burst) {
            writer = codec(burst.inputs());
            for (int i = 0; i < burst.inputs().size(); i++) {
                Variable input = declaredInputs.get(i);
                if (input.role() == Variable.Role.BOOLEAN_INPUT) {
                    parser.setInput(input.name(), burst.inputs().get(i) != 0);
                } else {
                    parser.setInput(input.name(), burst.inputs().get(i).intValue());
                }
            }
            for (String chunk : burst.chunks()) {
                ByteBuffer buffer = buffer(chunk, memory);
                if (memory == Memory.ARRAY) {
                    parser.feed(buffer.array(), buffer.arrayOffset() + MARGIN, chunk.length());
                } else {
                    parser.feed(buffer);
                }
                // The parser must have kept what it needs.
                buffer.clear().put(new byte[buffer.capacity()]);
                calls++;
            }
        }
    }
}
