package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.Digest;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Footprints;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Trailer;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads one struct by walking its layout, a byte or a bit at a time. */
final class PlainReader {
    /** Where the number of a variable lay. */
    private record Stretch(String name, int from, int to) {}

    private record Tag(Value value, int offset) {}

    private final Layout layout;
    private final Layout.Body body;
    private final Value.Fields value;
    private final long[] variables;
    private final int depth;
    private final String path;
    private final Consumer<Part> watcher;
    private final Map<Integer, Stretch> stretches = new HashMap<>();

    /** That which chose this struct, if it is an alternative. */
    private Optional<Tag> tag = Optional.empty();

    /** The salt that this struct has as an alternative: its byte, or the name of the field that takes it. */
    private OptionalInt salt = OptionalInt.empty();

    private Optional<String> saltField = Optional.empty();

    /** The alternative with salt that was read in the innermost open checksum. */
    private Optional<PlainReader> salted = Optional.empty();

    /** That of the items of the field that is being read, if it has a getter. */
    private Optional<ItemType> type = Optional.empty();

    /** What follows in the open, and has yet to be set aside. */
    private Trailer trailer = Trailer.NONE;

    private PlainReader(
            Layout layout, int struct, List<Long> inputs, int outerDepth, String path, Consumer<Part> watcher) {
        this.watcher = watcher;
        this.layout = layout;
        this.body = layout.body(struct);
        this.value = new Value.Fields(struct);
        this.variables = new long[body.variables().size()];
        this.depth = outerDepth + (body.isRecursive() ? 1 : 0);
        this.path = path;
        for (int i = 0; i < inputs.size(); i++) {
            variables[body.inputs().get(i)] = inputs.get(i);
        }
    }

    static Value read(Layout layout, List<Long> inputs, Cursor in, Consumer<Part> watcher) {
        int start = in.offset();
        Value message = new PlainReader(layout, 0, inputs, 0, "", watcher).struct(in);
        if (in.offset() - start > layout.size()) {
            throw new Fault(FaultKind.TOO_LONG, start, "");
        }
        return message;
    }

    private Value struct(Cursor in) {
        if (body.isRecursive() && depth > layout.depth()) {
            throw in.spot(path).fault(FaultKind.TOO_DEEP);
        }
        parts(body.parts(), in);
        return value;
    }

    private void parts(List<Part> parts, Cursor in) {
        Trailer outer = trailer;
        if (in.isInBlock() || outer.equals(Trailer.NONE)) {
            for (Part part : parts) {
                trailer = Trailer.NONE;
                step(part, in).run();
            }
        } else {
            Footprints footprints = new Footprints(layout.bodies());
            for (int i = 0; i < parts.size(); i++) {
                Part part = parts.get(i);
                trailer = outer.atRiskFrom(parts.subList(i, parts.size()), footprints);
                if (trailer.equals(Trailer.NONE) || trailer.passesInto(part, layout, footprints)) {
                    step(part, in).run();
                } else {
                    setAside(trailer.bytes(), List.of(part), in);
                }
            }
        }
        trailer = outer;
    }

    private Runnable step(Part part, Cursor in) {
        watcher.accept(part);
        Cursor.Spot here = in.spot(path);
        return switch (part.kind()) {
            case CONSTANT -> () -> constant((Part.Constant) part, in, path);
            case FIELD -> () -> field((Part.Field) part, in);
            case PAD -> () -> pad((Part.Pad) part, in);
            case PAD_REST -> () -> in.take(in.rest(here), here);
            case ALIGN -> in::align;
            case WITHIN -> () -> within((Part.Within) part, in);
            case RESERVE -> () -> reserve((Part.Reserve) part, in);
            case IF -> () -> branch((Part.If) part, in);
            case OPTIONAL -> () -> parts(comes(((Part.Maybe) part).first(), in, here) ? part.parts() : List.of(), in);
            case CHECKED -> () -> checked((Part.Checked) part, in);
            case STUFFED -> () -> layer(Stuffings.unstuff((Part.Stuffed) part, in, here), part, in, here);
            case TRIMMED -> () -> trimmed((Part.Trimmed) part, in, here);
            case CHECK -> () -> check((Part.Check) part, in);
            case SALT -> () -> salt = OptionalInt.of(((Part.Salt) part).value());
        };
    }

    private long valueOf(Formula.Use use) {
        return Formulas.value(use.formula(), variables);
    }

    private String pathOf(Formula.Use use) {
        return Fault.join(path, use.firstName());
    }

    private static boolean comes(Symbols first, Cursor in, Cursor.Spot spot) {
        int next = in.look(spot);
        return next >= 0 && first.contains(next);
    }

    private static void constant(Part.Constant constant, Cursor in, String path) {
        long from = in.bit();
        for (int i = 0; i < constant.bytes().length(); i++) {
            Cursor.Spot spot = in.spot(path);
            if (in.next(spot) != constant.bytes().charAt(i)) {
                throw spot.fault(FaultKind.MISMATCH);
            }
        }
        in.mark(from, "", new Mark.Remark("a constant"));
    }

    private void field(Part.Field field, Cursor in) {
        if (field.form() instanceof Form.Salt) {
            saltField = Optional.of(field.name());
        } else if (field.form() instanceof Form.Tag form) {
            Tag chosen = tag.orElseThrow();
            keep(field, kept(form, chosen.value(), new Cursor.Spot(chosen.offset(), Fault.join(path, field.name()))));
        } else {
            int from = in.offset();
            type = field.field().stream()
                    .mapToObj(layout.structs().get(value.struct()).fields()::get)
                    .map(getter -> getter.item().innermost())
                    .findFirst();
            keep(field, item(field.form(), in, Fault.join(path, field.name())));
            field.variable().ifPresent(index -> stretches.put(index, new Stretch(field.name(), from, in.offset())));
        }
    }

    private void keep(Part.Field field, Value item) {
        field.field().ifPresent(any -> value.fields().put(field.name(), item));
        field.variable().ifPresent(index -> variables[index] = Meanings.number(field.form(), item));
    }

    private void pad(Part.Pad pad, Cursor in) {
        Cursor.Spot spot = in.spot(pathOf(pad.count()));
        long count = Texts.size(valueOf(pad.count()), OptionalInt.empty(), spot);
        long from = in.bit();
        pad.order().ifPresentOrElse(order -> in.bits((int) count, order, spot), () -> in.take(count, spot));
        in.mark(from, "", new Mark.Remark("padding"));
    }

    private void within(Part.Within block, Cursor in) {
        Cursor.Spot spot = in.spot(pathOf(block.size()));
        long size = Texts.size(valueOf(block.size()), OptionalInt.empty(), spot);
        in.want(size, spot);
        in.inBlockOf((int) size, () -> whole(block, in, spot.path()));
    }

    private void whole(Part block, Cursor in, String blockPath) {
        parts(block.parts(), in);
        Cursor.Spot end = in.spot(blockPath);
        if (in.rest(end) > 0) {
            throw end.fault(FaultKind.LEFT_OVER);
        }
    }

    private void reserve(Part.Reserve reserve, Cursor in) {
        if (in.isInBlock()) {
            setAside(reserve.trailer().bytes(), reserve.parts(), in);
        } else {
            trailer = trailer.behind(reserve.trailer());
            parts(reserve.parts(), in);
        }
    }

    private void setAside(int bytes, List<Part> parts, Cursor in) {
        Cursor.Spot spot = in.spot(path);
        int rest = in.rest(spot);
        in.want(bytes, spot);
        in.inBlockOf(rest - bytes, () -> parts(parts, in));
    }

    private void branch(Part.If branch, Cursor in) {
        parts(valueOf(branch.condition()) != 0 ? branch.then() : branch.otherwise(), in);
    }

    private void check(Part.Check check, Cursor in) {
        if (valueOf(check.condition()) == 0) {
            throw in.spot(pathOf(check.condition())).fault(FaultKind.RANGE);
        }
    }

    private void trimmed(Part.Trimmed block, Cursor in, Cursor.Spot spot) {
        String sent = in.take(Math.min(block.size(), in.rest(spot)), spot);
        layer(sent + Octets.zeros(block.size() - sent.length()), block, in, spot);
    }

    private void layer(String content, Part block, Cursor in, Cursor.Spot spot) {
        String how = block instanceof Part.Stuffed ? "without its stuffing:" : "with its last zeros:";
        in.mark(8L * spot.offset(), path, new Mark.Remark(how));
        try {
            whole(block, in.inContent(content), path);
        } catch (Fault inside) {
            throw new Fault(inside.kind(), spot.offset(), inside.path());
        }
    }

    private void checked(Part.Checked block, Cursor in) {
        Optional<PlainReader> outer = salted;
        salted = Optional.empty();
        boolean isBefore = stretches.containsKey(block.variable());
        int start = in.offset();
        parts(block.covered(), in);
        String covered = in.between(start, in.offset());
        Stretch inside = stretches.get(block.variable());
        if (inside != null && !isBefore) {
            covered = Digests.blanked(covered, inside.from() - start, inside.to() - start);
        }
        parts(block.trailer(), in);
        if (!agrees(block.digest(), covered, variables[block.variable()])) {
            String salt = salted.stream()
                    .flatMapToInt(alternative -> alternative.salt.stream())
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            BigInteger right = Digests.of(block.digest(), covered + salt);
            in.mark(in.bit(), "", new Mark.Remark("the bytes give " + right + ", or 0x" + right.toString(16)));
            Stretch number = Objects.requireNonNull(stretches.get(block.variable()));
            throw new Fault(FaultKind.CHECKSUM, number.from(), Fault.join(path, number.name()));
        }
        salted = outer;
    }

    private boolean agrees(Digest digest, String covered, long sum) {
        if (salted.isEmpty()) {
            return Digests.of(digest, covered).longValue() == sum;
        }
        PlainReader alternative = salted.get();
        if (alternative.salt.isPresent()) {
            return Digests.of(digest, covered + (char) alternative.salt.getAsInt())
                            .longValue()
                    == sum;
        }
        OptionalInt found = Digests.salt(digest, covered, sum);
        found.ifPresent(
                one -> alternative.value.fields().put(alternative.saltField.orElseThrow(), Value.Whole.of(one)));
        return found.isPresent();
    }

    private Value item(Form form, Cursor in, String itemPath) {
        long from = in.bit();
        Value item = unmarked(form, in, itemPath);
        if (form instanceof Form.Numeric || form instanceof Form.Text) {
            in.mark(from, itemPath, new Mark.Item(item, type));
        }
        return item;
    }

    private Value unmarked(Form form, Cursor in, String itemPath) {
        Cursor.Spot spot = in.spot(itemPath);
        return switch (form.kind()) {
            case NUMBER ->
                Meanings.value((Form.Numeric) form, Raw.read((Form.Numeric) form, in, spot))
                        .orElseThrow(() -> spot.fault(FaultKind.UNKNOWN_TAG));
            case TEXT -> Texts.read((Form.Text) form, variables, in, spot);
            case NESTED -> readerOf((Form.Nested) form, itemPath).struct(in);
            case REPEAT -> list((Form.Repeat) form, in, spot);
            case CHOICE -> choice((Form.Choice) form, in, spot);
            case PREFIXED -> {
                constant(((Form.Prefixed) form).prefix(), in, itemPath);
                yield item(((Form.Prefixed) form).item(), in, itemPath);
            }
            case TAG, SALT -> throw new AssertionError("The checker let a " + form.kind() + " be an item");
        };
    }

    private PlainReader readerOf(Form.Nested nested, String itemPath) {
        List<Long> inputs =
                nested.arguments().stream().map(index -> variables[index]).toList();
        PlainReader reader = new PlainReader(layout, nested.struct(), inputs, depth, itemPath, watcher);
        reader.trailer = trailer;
        return reader;
    }

    private Value list(Form.Repeat list, Cursor in, Cursor.Spot spot) {
        if (list.ending() instanceof Form.Ending.Counted counted) {
            long count = Texts.size(valueOf(counted.count()), list.maxItems(), spot);
            in.wantBits(BigInteger.valueOf(count).multiply(BigInteger.valueOf(counted.leastBits())), spot);
        }
        List<Value> items = new ArrayList<>();
        while (hasAnother(list.ending(), items.size(), in, in.spot(spot.path()))) {
            Texts.size(items.size() + 1, list.maxItems(), in.spot(spot.path()));
            items.add(item(list.item(), in, spot.path() + "[" + items.size() + "]"));
        }
        return new Value.Items(items);
    }

    private boolean hasAnother(Form.Ending ending, int had, Cursor in, Cursor.Spot spot) {
        if (ending instanceof Form.Ending.Counted counted) {
            return had < valueOf(counted.count());
        } else if (ending instanceof Form.Ending.While looking) {
            return comes(looking.first(), in, spot);
        }
        String mark = ((Form.Ending.Until) ending).mark();
        for (int length = 1; length <= mark.length(); length++) {
            if (!mark.startsWith(in.peek(length, spot))) {
                return true;
            }
        }
        in.take(mark.length(), spot);
        return false;
    }

    private Value choice(Form.Choice choice, Cursor in, Cursor.Spot spot) {
        long from = in.bit();
        Value found = choice.selector() instanceof Form.Selector.Here here
                ? unmarked(here.form(), in, spot.path())
                : Value.Whole.of(valueOf(((Form.Selector.Earlier) choice.selector()).tag()));
        Form.Alternative alternative = choice.alternatives()
                .get(Meanings.owner(Meanings.tags(choice), found).orElseThrow(() -> spot.fault(FaultKind.UNKNOWN_TAG)));
        PlainReader reader = readerOf(alternative.nested(), spot.path());
        in.mark(from, spot.path(), new Mark.Remark("is " + reader.body.name() + ", by the tag " + found));
        reader.tag = Optional.of(new Tag(found, spot.offset()));
        Value chosen = reader.struct(in);
        if (reader.salt.isPresent() || reader.saltField.isPresent()) {
            salted = Optional.of(reader);
        }
        return chosen;
    }

    static Value kept(Form.Tag form, Value tag, Cursor.Spot spot) {
        if (tag instanceof Value.Data word) {
            Texts.check(word.bytes(), form.capacity(), form.isUtf8(), spot);
            return word;
        }
        return new Value.Whole(Meanings.readings(((Value.Whole) tag).number().longValue())
                .filter(form.range()::contains)
                .findFirst()
                .orElseThrow(() -> spot.fault(FaultKind.RANGE)));
    }
}
