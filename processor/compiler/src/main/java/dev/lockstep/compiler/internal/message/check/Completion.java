package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.Footprint;
import dev.lockstep.compiler.internal.message.Footprints;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Lengths;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Trailer;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Example;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Refuses a layout that two values would share, and fills in what follows from footprints: the lookahead of optional parts,
 * the sizes of layers, and the bytes that "the rest" must leave for a trailer.
 */
final class Completion {
    /** A count on the wire makes so many items without bytes to pay for them. */
    private static final int MOST_EMPTY_ITEMS = 1024;

    private final List<Layout.Body> drafts;
    private final Footprints footprints;
    private final int ceiling;

    Completion(List<Layout.Body> drafts, Footprints footprints, int ceiling) {
        this.drafts = drafts;
        this.footprints = footprints;
        this.ceiling = ceiling;
    }

    List<Layout.Body> bodies() {
        return drafts.stream()
                .map(body -> new Layout.Body(
                        body.name(), body.variables(), body.inputs(), sequence(body.parts()), body.isRecursive()))
                .toList();
    }

    private List<Part> sequence(List<Part> parts) {
        List<Part> done = new ArrayList<>();
        Footprint before = Footprint.EMPTY;
        int greedySince = 0;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Footprint next = footprints.of(part);
            if (!before.greedy().and(next.first()).isEmpty()) {
                List<Part> trailer = parts.subList(i, parts.size());
                List<Part> greedy = done.subList(greedySince, i);
                Part reserved = reserve(List.copyOf(greedy), before, trailer);
                greedy.clear();
                done.add(reserved);
                done.addAll(sequence(trailer));
                break;
            }
            done.add(complete(part));
            greedySince = before.greedy().isEmpty() || next.least() > 0 ? i : greedySince;
            before = before.then(next);
        }
        return List.copyOf(done);
    }

    /** Keeps a trailer from parts that would take it, if that can be done. */
    private Part reserve(List<Part> greedy, Footprint footprint, List<Part> trailer) {
        Footprint kept = footprints.of(trailer);
        Location at = greedy.get(0).at();
        if (!footprint.takesRest() || !kept.isFixed() || kept.least() % Byte.SIZE != 0) {
            throw new GrammarException(
                    ambiguous(footprint, kept.first(), trailer.get(0).at(), "what comes before it")
                            .withNote(new Diagnostic.Note(at, "this could go on")));
        }
        return new Part.Reserve(
                new Trailer((int) Math.min(ceiling, kept.least() / Byte.SIZE), kept.first()), greedy, at);
    }

    private static Diagnostic ambiguous(Footprint before, Symbols first, Location at, String what) {
        return new Diagnostic(
                Problem.AMBIGUOUS,
                at,
                before.takesRest()
                        ? "a reader could not tell where this begins, as " + what + " takes the rest of the block"
                        : "a reader could not tell where this begins: "
                                + Spelling.READABLE.of(
                                        Example.pick(before.greedy().and(first)))
                                + " could be its first byte, or more of " + what,
                before.takesRest()
                        ? "Give the first a size, as in within [size] { }, or put a later optional field inside the earlier block."
                        : "Put a separator between them, or give the first a fixed size.");
    }

    private static void requireApart(Footprint before, Symbols first, Location at, String what) {
        if (!before.greedy().and(first).isEmpty()) {
            throw new GrammarException(ambiguous(before, first, at, what));
        }
    }

    private Part complete(Part part) {
        Location at = part.at();
        return switch (part.kind()) {
            case CONSTANT, PAD, PAD_REST, ALIGN, RESERVE, CHECK, SALT -> part;
            case FIELD -> {
                Part.Field field = (Part.Field) part;
                yield new Part.Field(field.name(), field.field(), field.variable(), complete(field.form(), at), at);
            }
            case WITHIN -> within((Part.Within) part);
            case IF -> {
                Part.If test = (Part.If) part;
                yield new Part.If(
                        test.condition(), test.witness(), sequence(test.then()), sequence(test.otherwise()), at);
            }
            case OPTIONAL ->
                new Part.Maybe(
                        nonEmpty(footprints.of(part.parts()), at, "this block").first(), sequence(part.parts()), at);
            case CHECKED -> checked((Part.Checked) part);
            case STUFFED -> {
                long most = Math.min(
                        ceiling, Footprints.bytes(footprints.of(part.parts()).most()));
                yield new Part.Stuffed(((Part.Stuffed) part).stuffing(), (int) most, sequence(part.parts()), at);
            }
            case TRIMMED -> trimmed((Part.Trimmed) part);
        };
    }

    private Part within(Part.Within block) {
        Footprint body = footprints.of(block.parts());
        Interval size = block.size().formula().range();
        if (Footprints.bytes(body.least()) > Lengths.most(size)
                || Footprints.bytes(body.most()) < Lengths.least(size)) {
            throw new GrammarException(
                    Problem.UNWRITABLE,
                    block.at(),
                    "this block has " + (size.isConstant() ? size.least() : size) + " bytes, but its content has "
                            + (body.least() / Byte.SIZE > Lengths.most(size)
                                    ? "at least " + Footprints.bytes(body.least())
                                    : "at most " + Footprints.bytes(body.most())),
                    "Change the size. To fill a block up with zeros, end it with: pad;");
        } else if (block.isFilled()) {
            int last = block.parts().size() - 1;
            requireApart(
                    footprints.of(block.parts().subList(0, last)),
                    Symbols.of(0),
                    block.parts().get(last).at(),
                    "what comes before it");
        }
        return new Part.Within(block.size(), block.isFilled(), sequence(block.parts()), block.at());
    }

    private Part checked(Part.Checked block) {
        Footprint footprint = footprints.of(block.covered());
        List<Part> covered = sequence(block.covered());
        if (!footprint.greedy().and(footprints.of(block.trailer()).first()).isEmpty()) {
            covered = List.of(reserve(covered, footprint, block.trailer()));
        }
        return new Part.Checked(block.digest(), block.variable(), covered, block.trailer(), block.at());
    }

    private Part trimmed(Part.Trimmed block) {
        Footprint body = footprints.of(block.parts());
        long size = body.least() / Byte.SIZE;
        if (!body.isFixed() || size == 0 || size > Math.min(ceiling, 0xffff) || block.least() > size) {
            throw new GrammarException(
                    Problem.UNWRITABLE,
                    block.at(),
                    body.isFixed()
                            ? "this block has " + size + " bytes, which is not from " + Math.max(1, block.least())
                                    + " to " + Math.min(ceiling, 0xffff)
                            : "a reader could not tell how many zeros were dropped, as this block has no fixed size",
                    "Put only fields of a fixed size in it. With a choice, put 'trimmed' in each alternative.");
        }
        return new Part.Trimmed((int) size, block.least(), sequence(block.parts()), block.at());
    }

    private static Footprint nonEmpty(Footprint footprint, Location at, String what) {
        if (footprint.least() == 0) {
            throw new GrammarException(
                    Problem.AMBIGUOUS,
                    at,
                    what + " can be empty, so a reader could not tell whether it is there",
                    "Give it a byte that is always there.");
        }
        return footprint;
    }

    private Form complete(Form form, Location at) {
        return switch (form.kind()) {
            case NUMBER, NESTED, TAG, SALT -> form;
            case TEXT -> text((Form.Text) form, at);
            case PREFIXED ->
                new Form.Prefixed(((Form.Prefixed) form).prefix(), complete(((Form.Prefixed) form).item(), at));
            case REPEAT -> repeat((Form.Repeat) form, at);
            case CHOICE -> choice((Form.Choice) form, at);
        };
    }

    private static Form text(Form.Text text, Location at) {
        if (text.extent() instanceof Extent.Prefixed prefixed) {
            requireApart(Footprints.of(prefixed.count().encoding()), Symbols.BYTES, at, "its count");
        }
        return text;
    }

    private Form repeat(Form.Repeat list, Location at) {
        Footprint item = footprints.of(list.item());
        long most = list.maxItems().isPresent() ? list.maxItems().getAsInt() : Lengths.ENDLESS;
        Form.Ending ending = list.ending();
        if (ending instanceof Form.Ending.Counted counted) {
            most = Math.min(most, Lengths.most(counted.count().formula().range()));
            if (item.least() == 0 && most > MOST_EMPTY_ITEMS) {
                throw new GrammarException(
                        Problem.LIMIT,
                        at,
                        "an item can be empty, so a few bytes could ask for more than 1,024 of them",
                        "Give each a byte that is always there, or the list a bound: @MaxItems in Java, max in a grammar file.");
            }
            ending = new Form.Ending.Counted(counted.count(), item.least());
        } else if (ending instanceof Form.Ending.Until until) {
            requireApart(nonEmpty(item, at, "an item"), Symbols.of(until.mark().charAt(0)), at, "the last item");
            if (item.first().contains(until.mark().charAt(0)) && !showsFirstByte(list.item(), new HashSet<>())) {
                throw new GrammarException(
                        Problem.UNWRITABLE,
                        at,
                        "a writer could not make sure that no item begins as the mark does",
                        "Begin each item with another constant, a binary number, a tag or text.");
            }
        } else {
            ending = new Form.Ending.While(
                    nonEmpty(item, at, "an item").first().or(((Form.Ending.While) ending).first()));
        }
        if (most > 1) {
            requireApart(item, item.first(), at, "the item before");
        }
        return new Form.Repeat(ending, list.maxItems(), complete(list.item(), at));
    }

    /** Whether a writer knows the first byte of an item before it has written anything. */
    private boolean showsFirstByte(Form form, Set<Integer> seen) {
        if (form instanceof Form.Nested nested) {
            Layout.Body body = drafts.get(nested.struct());
            return seen.add(nested.struct())
                    && body.parts().get(0) instanceof Part.Field field
                    && Part.all(body.parts())
                            .noneMatch(part -> part instanceof Part.Checked sum
                                    && field.variable().equals(OptionalInt.of(sum.variable())))
                    && showsFirstByte(field.form(), seen);
        } else if (form instanceof Form.Choice choice) {
            return choice.selector() instanceof Form.Selector.Here here && showsFirstByte(here.form(), seen);
        } else if (form instanceof Form.Text text) {
            return text.extent() instanceof Extent.Prefixed prefixed
                    ? showsFirstByte(prefixed.count(), seen)
                    : footprints.of(text).least() > 0;
        }
        return form instanceof Form.Numeric number && number.encoding() instanceof Encoding.Binary;
    }

    private Form choice(Form.Choice choice, Location at) {
        requireApart(footprints.tag(choice), footprints.alternatives(choice).first(), at, "its tag");
        if (choice.selector() instanceof Form.Selector.Here here) {
            complete(here.form(), at);
        }
        List<Form.Alternative> alternatives = new ArrayList<>();
        for (Form.Alternative each : choice.alternatives()) {
            alternatives.add(new Form.Alternative(
                    each.tags(),
                    each.nested(),
                    drafts.get(each.nested().struct()).keeper()));
        }
        return new Form.Choice(choice.name(), choice.selector(), List.copyOf(alternatives));
    }
}
