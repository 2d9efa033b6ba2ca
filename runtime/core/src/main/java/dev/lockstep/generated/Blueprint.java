package dev.lockstep.generated;

import dev.lockstep.MessageCodec;
import dev.lockstep.generated.SlotTree.SlotShape;
import dev.lockstep.generated.SlotTree.StructShape;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Gathers what a generated class knows of its message, and makes the codec. */
public final class Blueprint {
    private final Supplier<Routines> routines;
    private final List<List<Optional<Object>>> enums = new ArrayList<>();
    private final List<StructShape> structs = new ArrayList<>();
    private final List<Wire.Input> inputs = new ArrayList<>();
    private Wire.Sizes sizes = new Wire.Sizes(0, 0, 0, 0);
    private Wire.Idle idle = new Wire.Idle(new byte[0], false, -1);
    private boolean writesWithScratch;
    private Optional<String> name = Optional.empty();

    public Blueprint(Supplier<Routines> routines) {
        this.routines = routines;
    }

    /** The most bytes of a message, the most that a reader looks at, and the ints of the memo and of a fault's trail. */
    public Blueprint sizes(int message, int window, int memo, int trail) {
        sizes = new Wire.Sizes(message, window, memo, trail);
        return this;
    }

    /** The bytes that may stand between messages, one to a character. */
    public Blueprint idle(String bytes, boolean isWritten) {
        idle = new Wire.Idle(bytes.getBytes(StandardCharsets.ISO_8859_1), isWritten, idle.boundary());
        return this;
    }

    /** After damage, a message can begin only after this byte. */
    public Blueprint boundary(int mark) {
        idle = new Wire.Idle(idle.bytes(), idle.isWritten(), mark);
        return this;
    }

    /** Says that writers cannot share one instance of the routines. */
    public Blueprint writesWithScratch() {
        writesWithScratch = true;
        return this;
    }

    /** What errors call the message, where the name of its class would not do. */
    public Blueprint named(String message) {
        name = Optional.of(message);
        return this;
    }

    public Blueprint input(String name, boolean isBoolean) {
        inputs.add(new Wire.Input(name, isBoolean));
        return this;
    }

    /** Adds the next enum. All come before the structs. */
    public Blueprint constants(Object[] constants) {
        enums.add(Stream.of(constants).map(Optional::of).toList());
        return this;
    }

    /**
     * Adds the next struct.
     *
     * @param fields a word for each. A required primitive is {@code -}. Any other is the {@link Slot.Kind} of its items, as
     *     in {@code INT}, with the number of an enum, those of structs, or the word of an inner list: {@code ENUM:0},
     *     {@code STRUCT:1,2}, {@code LIST:INT}
     */
    public Blueprint struct(Function<Slots, ?> newView, String fields) {
        structs.add(new StructShape(
                newView,
                Stream.of(fields.split(" "))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.equals("-") ? Optional.<SlotShape>empty() : Optional.of(shape(word)))
                        .toList()));
        return this;
    }

    private SlotShape shape(String word) {
        String[] parts = word.split(":", 2);
        Slot.Kind kind = Slot.Kind.valueOf(parts[0]);
        return new SlotShape(
                kind,
                kind == Slot.Kind.ENUM ? enums.get(Integer.parseInt(parts[1])) : List.of(),
                kind == Slot.Kind.STRUCT
                        ? Stream.of(parts[1].split(",")).map(Integer::valueOf).toList()
                        : List.of(),
                kind == Slot.Kind.LIST ? Optional.of(shape(parts[1])) : Optional.empty());
    }

    /** The pieces of text hold a line for each site: its kind, path and reason, with tabs between them. */
    public <T> MessageCodec<T> codec(Class<T> type, UnaryOperator<T> copier, String... sites) {
        return new WireCodec<>(new Wire<>(
                name.orElseGet(type::getSimpleName),
                type,
                copier,
                routines,
                writesWithScratch,
                sizes,
                idle,
                List.copyOf(inputs),
                List.copyOf(structs),
                new Sites(String.join("", sites))));
    }
}
