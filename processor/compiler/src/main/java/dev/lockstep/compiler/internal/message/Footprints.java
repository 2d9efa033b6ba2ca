package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The footprint of any part of a layout. Those of recursive structs are found by iteration: each starts as impossible, with
 * an endless least size and no first byte, and is computed from the others until none changes.
 */
public final class Footprints {
    private static final Symbols DECIMAL = Symbols.range('0', '9');
    private static final Symbols HEX = DECIMAL.or(Symbols.range('A', 'F')).or(Symbols.range('a', 'f'));
    private static final Footprint IMPOSSIBLE =
            new Footprint(Lengths.ENDLESS, Lengths.ENDLESS, Symbols.NONE, Symbols.NONE);

    private final List<Layout.Body> bodies;
    private final List<Footprint> structs;

    /** Nested types that count as empty. */
    private final Set<Form.Nested> ignored;

    public Footprints(List<Layout.Body> bodies) {
        this(bodies, Set.of());
    }

    private Footprints(List<Layout.Body> bodies, Set<Form.Nested> ignored) {
        this.bodies = bodies;
        this.ignored = ignored;
        this.structs = new ArrayList<>(Collections.nCopies(bodies.size(), IMPOSSIBLE));
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int struct = bodies.size() - 1; struct >= 0; struct--) {
                Budget.checkTime();
                Footprint found = of(bodies.get(struct).parts());
                changed |= !structs.set(struct, found).equals(found);
            }
        }
    }

    /** The least bits that each innermost item of a field has for itself, outside any other item of that field. */
    public long ownBits(int struct, int field) {
        List<Form> items = Part.all(bodies.get(struct).parts())
                .flatMap(part ->
                        part instanceof Part.Field entry && entry.field().equals(OptionalInt.of(field))
                                ? Stream.of(entry.form().innermost())
                                : Stream.empty())
                .toList();
        Set<Form.Nested> nested = Collections.newSetFromMap(new IdentityHashMap<>());
        items.forEach(item -> nested.addAll(item.held()));
        Footprints without = new Footprints(bodies, nested);
        long least = Lengths.ENDLESS;
        for (Form item : items) {
            // An item's tag may also count in the item around it, so only one of the two is taken.
            long tag = without.of(item).least();
            for (Form.Nested held : item.held()) {
                least = Math.min(
                        least, tag > 0 ? tag : without.of(held.struct()).least());
            }
        }
        return least;
    }

    public Footprint of(int struct) {
        return structs.get(struct);
    }

    public Footprint of(List<Part> parts) {
        return parts.stream().map(this::of).reduce(Footprint.EMPTY, Footprint::then);
    }

    public Footprint of(Part part) {
        return switch (part.kind()) {
            case CONSTANT -> Footprint.ofConstant(((Part.Constant) part).bytes());
            case FIELD -> of(((Part.Field) part).form());
            case PAD -> {
                Part.Pad pad = (Part.Pad) part;
                Interval count = pad.count().formula().range();
                yield anyBits(pad.order().isPresent() ? 1 : Byte.SIZE)
                        .repeated(Lengths.least(count), Lengths.most(count));
            }
            // It writes nothing, so it can follow anything.
            case PAD_REST -> new Footprint(0, Lengths.ENDLESS, Symbols.NONE, Symbols.BYTES);
            case ALIGN -> new Footprint(0, Byte.SIZE - 1, Symbols.NONE, Symbols.NONE);
            case WITHIN -> within((Part.Within) part);
            case RESERVE, CHECKED -> of(part.parts());
            case IF -> of(((Part.If) part).then()).or(of(((Part.If) part).otherwise()));
            case OPTIONAL -> {
                Footprint body = of(part.parts());
                yield body.or(Footprint.EMPTY).greedyFor(body.first());
            }
            case STUFFED -> stuffed((Part.Stuffed) part);
            case TRIMMED -> new Footprint(0, of(part.parts()).least(), Symbols.BYTES, Symbols.BYTES);
            case CHECK, SALT -> Footprint.EMPTY;
        };
    }

    private static Footprint anyBits(long bits) {
        return new Footprint(bits, bits, Symbols.BYTES, Symbols.NONE);
    }

    private Footprint within(Part.Within block) {
        Footprint body = of(block.parts());
        Interval size = block.size().formula().range();
        return Footprint.ofBytes(
                Math.max(Lengths.least(size), bytes(body.least())),
                Math.min(Lengths.most(size), bytes(body.most())),
                body.least() == 0 ? Symbols.BYTES : body.first(),
                Symbols.NONE);
    }

    private Footprint stuffed(Part.Stuffed block) {
        Footprint body = of(block.parts());
        long least = bytes(body.least());
        long most = bytes(body.most());
        return block.stuffing() instanceof Stuffing.Escaped escaped
                ? Footprint.ofBytes(
                        least + escaped.mark().length(),
                        2 * most + escaped.mark().length(),
                        Symbols.BYTES,
                        Symbols.NONE)
                : Footprint.ofBytes(least + 2, Stuffing.Cobs.encoded(most) + 1, Symbols.range(1, 0xff), Symbols.NONE);
    }

    /** Rounded up. */
    public static long bytes(long bits) {
        return bits >= Lengths.ENDLESS ? Lengths.ENDLESS : (bits + 7) / 8;
    }

    public Footprint of(Form form) {
        return switch (form.kind()) {
            case NUMBER -> of(((Form.Numeric) form).encoding());
            case TEXT -> text((Form.Text) form);
            case NESTED -> ignored.contains(form) ? Footprint.EMPTY : of(((Form.Nested) form).struct());
            case REPEAT -> repeat((Form.Repeat) form);
            case CHOICE -> tag((Form.Choice) form).then(alternatives((Form.Choice) form));
            case PREFIXED -> of(((Form.Prefixed) form).prefix()).then(of(((Form.Prefixed) form).item()));
            case TAG, SALT -> Footprint.EMPTY;
        };
    }

    public Footprint alternatives(Form.Choice choice) {
        return choice.held().stream().map(this::of).reduce(Footprint::or).orElseThrow();
    }

    /** A tag of one byte can only be one of those that are known. */
    public Footprint tag(Form.Choice choice) {
        if (!(choice.selector() instanceof Form.Selector.Here here)) {
            return Footprint.EMPTY;
        } else if (here.form() instanceof Form.Numeric number
                && number.encoding().equals(new Encoding.Binary(1, false, true))
                && choice.alternatives().stream().noneMatch(each -> each.tags().isOther())) {
            Symbols known = choice.alternatives().stream()
                    .flatMap(each -> each.tags().numbers().stream())
                    .map(tags ->
                            Symbols.range(tags.least().intValue(), tags.most().intValue()))
                    .reduce(Symbols.NONE, Symbols::or);
            return Footprint.ofBytes(1, 1, known, Symbols.NONE);
        }
        return of(here.form());
    }

    public static Footprint of(Encoding encoding) {
        if (encoding instanceof Encoding.Varint varint) {
            return Footprint.ofBytes(1, varint.maxBytes(), Symbols.BYTES, Symbols.NONE);
        } else if (encoding instanceof Encoding.Digits digits) {
            Symbols digit = digits.radix() == 16 ? HEX : DECIMAL;
            boolean hasPoint = digits.point() != Encoding.Digits.Point.NONE;
            return Footprint.ofBytes(
                    digits.least(),
                    (digits.signed() ? 1 : 0) + digits.most() + (hasPoint ? 1L + Encoding.MOST_DIGITS : 0),
                    digits.signed() ? digit.or(Symbols.of('+')).or(Symbols.of('-')) : digit,
                    hasPoint ? digit.or(Symbols.of('.')) : digits.least() < digits.most() ? digit : Symbols.NONE);
        }
        return anyBits(encoding.fixedBits().orElseThrow());
    }

    private Footprint text(Form.Text text) {
        long capacity = text.capacity().isPresent() ? text.capacity().getAsInt() : Lengths.ENDLESS;
        if (!text.words().isEmpty()) {
            // Room for a wrong word of some length too, so that the fault is the word and not the size.
            capacity = 16L
                    + text.words().stream()
                            .flatMap(tags -> tags.words().stream())
                            .mapToInt(String::length)
                            .max()
                            .orElseThrow();
        }
        Extent extent = text.extent();
        if (extent instanceof Extent.Counted counted) {
            Interval count = counted.count().formula().range();
            return anyBits(Byte.SIZE).repeated(Lengths.least(count), Math.min(capacity, Lengths.most(count)));
        } else if (extent instanceof Extent.Padded padded) {
            Interval count = padded.count().formula().range();
            return anyBits(Byte.SIZE).repeated(Lengths.least(count), Lengths.most(count));
        } else if (extent instanceof Extent.Prefixed prefixed) {
            return of(prefixed.count())
                    .then(anyBits(Byte.SIZE)
                            .repeated(
                                    0,
                                    Math.min(
                                            capacity,
                                            Lengths.most(prefixed.count().raw()))));
        } else if (extent instanceof Extent.Until until) {
            return anyBits(Byte.SIZE).repeated(0, capacity).then(Footprint.ofConstant(until.mark()));
        } else if (extent instanceof Extent.Matched matched) {
            Dfa automaton = matched.automaton();
            return Footprint.ofBytes(
                    Lengths.shortest(automaton),
                    Math.min(capacity, Lengths.longest(automaton)),
                    automaton.state(0).onward(),
                    automaton.states().stream()
                            .filter(Dfa.State::accepts)
                            .map(Dfa.State::onward)
                            .reduce(Symbols.NONE, Symbols::or));
        }
        return Footprint.ofBytes(0, capacity, Symbols.BYTES, Symbols.BYTES);
    }

    private Footprint repeat(Form.Repeat list) {
        Footprint item = of(list.item());
        long most = list.maxItems().isPresent() ? list.maxItems().getAsInt() : Lengths.ENDLESS;
        if (list.ending() instanceof Form.Ending.Counted counted) {
            Interval count = counted.count().formula().range();
            return item.repeated(Lengths.least(count), Math.min(most, Lengths.most(count)));
        } else if (list.ending() instanceof Form.Ending.Until until) {
            return item.repeated(0, most).then(Footprint.ofConstant(until.mark()));
        }
        return item.repeated(0, most).greedyFor(item.first().or(((Form.Ending.While) list.ending()).first()));
    }
}
