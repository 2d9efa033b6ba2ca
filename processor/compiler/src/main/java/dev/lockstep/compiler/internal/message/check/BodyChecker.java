package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Digest;
import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import dev.lockstep.compiler.internal.syntax.LayoutItem;
import dev.lockstep.compiler.internal.syntax.LayoutStep;
import dev.lockstep.compiler.internal.syntax.Term;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.Struct;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the statements of one type against its getters. The sizes and lookahead of blocks come later, from {@link Completion}. */
final class BodyChecker {
    private final LayoutChecker layout;
    private final MessageType type;
    private final List<String> fieldNames;
    private final Scope scope = new Scope();
    private final FormulaChecker formulas = new FormulaChecker(scope);
    private final Map<String, Field> fields = new TreeMap<>();
    private final Map<String, Integer> inputs = new TreeMap<>();

    /** The fields that may have come by now, and where. */
    private Map<String, Location> met = new HashMap<>();

    /** The variables that a finished checksum covers, which can no longer be filled in. */
    private final Set<Integer> summed = new HashSet<>();

    private int layer;
    private int layers;

    BodyChecker(LayoutChecker layout, MessageType type) {
        this.layout = layout;
        this.type = type;
        this.fieldNames = List.copyOf(type.members().keySet());
    }

    record Checked(Struct struct, Layout.Body body) {}

    Checked check() {
        Limit.MESSAGE_FIELDS.check(LayoutStep.all(type.steps()).count(), type.at());
        List<Part> parts = new ArrayList<>();
        for (LayoutStep step : type.steps()) {
            if (step instanceof LayoutStep.Input input) {
                declareInput(input);
            } else if (!(step instanceof LayoutStep.Setting)) {
                parts.add(part(step));
            }
        }
        requireAllComputed();
        requireAllFields();
        return new Checked(
                new Struct(type.name(), List.copyOf(fields.values())),
                new Layout.Body(
                        type.simpleName(), scope.variables(), List.copyOf(inputs.values()), List.copyOf(parts), false));
    }

    private void declareInput(LayoutStep.Input input) {
        String name = input.name().text();
        if (inputs.containsKey(name)
                || fieldNames.contains(name)
                || scope.find(name).isPresent()) {
            throw new GrammarException(
                    Problem.DUPLICATE,
                    input.name().at(),
                    "the name '" + name + "' is taken",
                    "Give the input a name of its own, and declare it before the fields.");
        }
        Variable variable = input.isBoolean()
                ? new Variable(name, Variable.Role.BOOLEAN_INPUT, -1, Interval.BIT)
                : new Variable(name, Variable.Role.INPUT, -1, Interval.INT);
        inputs.put(name, scope.declare(variable, List.of(), Optional.empty(), 0, input.at()));
    }

    private List<Part> block(List<LayoutStep> steps) {
        List<Part> parts = new ArrayList<>();
        for (LayoutStep step : steps) {
            if (step instanceof LayoutStep.Setting || LayoutChecker.isAlternativeOnly(step)) {
                throw new GrammarException(
                        Problem.MISPLACED,
                        step.at(),
                        "this says something of the whole layout",
                        "Move it out of the block.");
            }
            parts.add(part(step));
        }
        return List.copyOf(parts);
    }

    private Part part(LayoutStep step) {
        Location at = step.at();
        if (step instanceof LayoutStep.Literal literal) {
            return new Part.Constant(literal.bytes(), at);
        } else if (step instanceof LayoutStep.Entry entry) {
            return fieldNames.contains(entry.name().text()) ? field(entry) : derived(entry);
        } else if (step instanceof LayoutStep.Within block) {
            return within(block);
        } else if (step instanceof LayoutStep.If test) {
            return conditional(test);
        } else if (step instanceof LayoutStep.Maybe block) {
            List<Part> parts = new ArrayList<>();
            scope.branch(() -> parts.addAll(block(block.body())), () -> {});
            return new Part.Maybe(Symbols.NONE, List.copyOf(parts), at);
        } else if (step instanceof LayoutStep.Summed block) {
            return checksum(block);
        } else if (step instanceof LayoutStep.Stuffed block) {
            return new Part.Stuffed(block.stuffing(), 0, layer(block.body(), "stuffed"), at);
        } else if (step instanceof LayoutStep.Trimmed block) {
            return new Part.Trimmed(0, block.least(), layer(block.body(), "trimmed"), at);
        } else if (step instanceof LayoutStep.Pad pad) {
            return pad(pad);
        } else if (step instanceof LayoutStep.Check check) {
            return new Part.Check(formulas.check(check.condition()), at);
        }
        return step instanceof LayoutStep.Salt salt ? new Part.Salt(salt.value(), at) : new Part.Align(at);
    }

    private Part pad(LayoutStep.Pad pad) {
        if (pad.count().isEmpty()) {
            return new Part.PadRest(pad.at());
        } else if (!(formulas.amount(pad.count().get()) instanceof Formula.Literal)
                && pad.order().isPresent()) {
            throw new GrammarException(
                    Problem.VALUE, pad.at(), "padding in bits has a constant size", "Give a number, or write: align;");
        }
        return new Part.Pad(formulas.given(pad.count().get(), "this padding"), pad.order(), pad.at());
    }

    private Part field(LayoutStep.Entry entry) {
        String name = entry.name().text();
        Location first = inputs.containsKey(name) ? scope.placeOf(inputs.get(name)) : met.put(name, entry.at());
        if (first != null) {
            throw new GrammarException(new Diagnostic(
                            Problem.DUPLICATE,
                            entry.at(),
                            "the field '" + name + "' appears twice",
                            "Rename one of them. Only the branches of one 'if' can share a field.")
                    .withNote(new Diagnostic.Note(first, "the first is here")));
        }
        MessageType.Member member = Objects.requireNonNull(type.members().get(name));
        FormChecker.Typed typed =
                new FormChecker(layout, scope, this::nested, member).check(entry.item(), member.holds());
        Field field = typed.item() instanceof ItemType.ListOf list && !member.isOptional()
                ? new Field(name, Field.Count.LIST, list.item(), typed.capacity(), list.maxItems())
                : new Field(
                        name,
                        member.isOptional() ? Field.Count.OPTIONAL : Field.Count.ONE,
                        typed.item(),
                        typed.capacity(),
                        OptionalInt.empty());
        if (!fields.computeIfAbsent(name, unused -> field).equals(field)) {
            throw new GrammarException(
                    Problem.TYPE,
                    entry.item().at(),
                    "this form of '" + name + "' needs other storage than the one in the first branch",
                    "Give the getter its @Capacity, @MaxItems or @Unsigned, or make them two fields.");
        }
        int index = fieldNames.indexOf(name);
        Optional<Form.Numeric> number =
                typed.form() instanceof Form.Numeric numeric ? Optional.of(numeric) : Optional.empty();
        Optional<Interval> values = typed.form() instanceof Form.Tag tag && typed.item() instanceof Scalar.Integral
                ? Optional.of(tag.range())
                : number.flatMap(NumberRules::valuesOf);
        if (values.isEmpty()) {
            scope.hide(name, "is not an integer");
            return new Part.Field(name, OptionalInt.of(index), OptionalInt.empty(), typed.form(), entry.at());
        }
        int variable = scope.declare(
                new Variable(name, Variable.Role.FIELD, index, values.get()),
                constantsOf(member, number),
                number,
                layer,
                entry.at());
        return new Part.Field(name, OptionalInt.of(index), OptionalInt.of(variable), typed.form(), entry.at());
    }

    private static List<MessageType.Tagged> constantsOf(MessageType.Member member, Optional<Form.Numeric> number) {
        if (number.map(Form.Numeric::meaning).orElse(Meaning.PLAIN) instanceof Meaning.Enumerated enumerated) {
            List<MessageType.Tagged> rows = ((MessageType.Holds.Leaf) member.holds()).constants();
            return IntStream.range(0, rows.size())
                    .mapToObj(i -> new MessageType.Tagged(
                            rows.get(i).name(),
                            enumerated.constants().get(i),
                            rows.get(i).blame()))
                    .toList();
        }
        return List.of();
    }

    private Part derived(LayoutStep.Entry entry) {
        String name = entry.name().text();
        if (!(entry.item() instanceof LayoutItem.Numeric number) || !number.isPlain() || entry.isOut()) {
            throw new GrammarException(
                    Problem.UNDEFINED,
                    entry.at(),
                    type.simpleName() + " has no getter named '" + name + "'",
                    addGetter(name, ""));
        }
        Form.Numeric form = NumberRules.bare(number);
        Variable.Role role = form.raw().isConstant() ? Variable.Role.COMPUTED : Variable.Role.DERIVED;
        int variable = scope.declare(
                new Variable(name, role, -1, form.raw().wrapped()), List.of(), Optional.of(form), layer, entry.at());
        return new Part.Field(name, OptionalInt.empty(), OptionalInt.of(variable), form, entry.at());
    }

    private String addGetter(String name, String otherwise) {
        Set<String> written = LayoutStep.all(type.steps())
                .flatMap(step -> step instanceof LayoutStep.Entry entry
                        ? Stream.of(entry.name().text())
                        : Stream.empty())
                .collect(Collectors.toSet());
        List<String> unused =
                fieldNames.stream().filter(field -> !written.contains(field)).toList();
        return Suggestions.remedy(
                name, unused, (layout.isJava() ? "Add the getter " + name + "()" : "Mark it 'out'") + otherwise + ".");
    }

    /** Supplies each input of a type from the number of its name here, or else makes it an input of this type too. */
    private Form.Nested nested(MessageType held, Location at) {
        int struct = layout.struct(held, at);
        List<Integer> arguments = new ArrayList<>();
        for (Variable input : layout.inputsOf(held)) {
            String name = input.name();
            if (scope.find(name).isEmpty() && fieldNames.contains(name)) {
                scope.resolve(new Term.Name(name, at));
            }
            int given = scope.find(name)
                    .map(Scope.Entry::variable)
                    .orElseGet(() -> inputs.computeIfAbsent(name, unused -> scope.add(input, at)));
            Variable variable = scope.variable(given);
            if (variable.isDerived() || !input.range().contains(variable.range())) {
                throw new GrammarException(
                        Problem.TYPE,
                        at,
                        held.simpleName() + " has the input '" + name + "', which "
                                + (variable.isDerived() ? "has no getter here" : "cannot hold " + variable.range()),
                        variable.isDerived() ? addGetter(name, "") : "Give both the same type, or rename one.");
            }
            scope.mention(given);
            arguments.add(given);
        }
        return new Form.Nested(struct, List.copyOf(arguments));
    }

    private Part within(LayoutStep.Within block) {
        Formula size = formulas.amount(block.size());
        int first = scope.variables().size();
        List<Part> parts = block(block.body());
        scope.hideDerivedSince(
                first,
                entry -> entry.form()
                        .filter(form -> form.encoding().fixedBits().isPresent())
                        .isEmpty(),
                "has no fixed width, so it cannot govern what follows its block");
        boolean isFilled = formulas.derivedIn(size).isEmpty()
                && !parts.isEmpty()
                && parts.get(parts.size() - 1) instanceof Part.PadRest;
        return new Part.Within(formulas.governing(size, block.size()), isFilled, parts, block.at());
    }

    private List<Part> layer(List<LayoutStep> steps, String kind) {
        int outer = layer;
        int first = scope.variables().size();
        layer = ++layers;
        List<Part> parts = block(steps);
        layer = outer;
        scope.hideDerivedSince(
                first, entry -> true, "has no getter, so it cannot govern what follows its " + kind + " block");
        return parts;
    }

    private Part conditional(LayoutStep.If test) {
        Formula.Use condition = formulas.condition(test.condition());
        List<Part> then = new ArrayList<>();
        List<Part> otherwise = new ArrayList<>();
        Map<String, Location> before = new HashMap<>(met);
        scope.branch(() -> then.addAll(block(test.then())), () -> {
            Map<String, Location> first = met;
            met = before;
            otherwise.addAll(block(test.otherwise()));
            met.putAll(first);
        });
        Part.If part =
                new Part.If(condition, Part.If.Witness.CONDITION, List.copyOf(then), List.copyOf(otherwise), test.at());
        Optional<String> derived = formulas.derivedIn(condition.formula());
        if (derived.isEmpty()) {
            return part;
        } else if (part.onlyIn(true).isEmpty() && part.onlyIn(false).isEmpty()) {
            throw new GrammarException(
                    Problem.UNWRITABLE,
                    test.condition().at(),
                    "a writer could not tell which branch to take: '" + derived.get()
                            + "' has no getter, and no field is in only one branch",
                    addGetter(derived.get(), ""));
        }
        Set<String> certain = LayoutStep.certainNames(test.then());
        boolean byThen = part.onlyIn(false).isEmpty()
                || part.onlyIn(true).stream().map(fieldNames::get).anyMatch(certain::contains);
        return new Part.If(
                condition,
                byThen ? Part.If.Witness.THEN : Part.If.Witness.OTHERWISE,
                part.then(),
                part.otherwise(),
                test.at());
    }

    private Part checksum(LayoutStep.Summed block) {
        List<Part> covered = block(block.body());
        List<Part> trailer = new ArrayList<>();
        int variable;
        Form.Numeric form;
        if (block.holder().isPresent()) {
            Scope.Entry holder = holder(block.holder().get());
            variable = holder.variable();
            form = holder.form().orElseThrow();
            scope.holdChecksum(variable);
        } else {
            int last = block.trailer().size() - 1;
            trailer.addAll(block(block.trailer().subList(0, last)));
            form = NumberRules.bare(
                    (LayoutItem.Numeric) ((LayoutStep.Entry) block.trailer().get(last)).item());
            variable = scope.add(
                    new Variable(
                            "checksum", Variable.Role.COMPUTED, -1, form.raw().wrapped()),
                    block.at());
            trailer.add(new Part.Field("checksum", OptionalInt.empty(), OptionalInt.of(variable), form, block.at()));
        }
        Part.all(covered).forEach(part -> {
            if (part instanceof Part.Field field) {
                field.variable().ifPresent(summed::add);
            }
        });
        return new Part.Checked(digest(block, form.encoding()), variable, covered, List.copyOf(trailer), block.at());
    }

    private Scope.Entry holder(Term.Name name) {
        Scope.Entry holder = scope.resolve(name);
        String complaint = "";
        if (!scope.variable(holder.variable()).isDerived() || scope.isMentioned(holder.variable())) {
            complaint = "has a getter, or another use";
        } else if (holder.form().isEmpty() || holder.layer() != layer) {
            complaint = "is in another branch or block";
        } else if (summed.contains(holder.variable())) {
            complaint = "is covered by a checksum that is finished before this one";
        }
        if (!complaint.isEmpty()) {
            throw new GrammarException(
                    Problem.UNWRITABLE,
                    name.at(),
                    "a writer could not put the checksum in '" + name.text() + "', which " + complaint,
                    "Name a number that serves only this, before the block or directly in it.");
        }
        return holder;
    }

    private static Digest digest(LayoutStep.Summed block, Encoding encoding) {
        int room = encoding.range().most().add(BigInteger.ONE).bitLength() - 1;
        boolean isSum = block.algorithm().orElse(null) instanceof Checksum.Sum;
        int bits = isSum
                ? Math.max(Byte.SIZE, room - room % Byte.SIZE)
                : block.algorithm().map(Checksum::bits).orElse(16);
        if (encoding.fixedBits().isEmpty()
                || encoding instanceof Encoding.Bits
                || encoding.range().hasNegatives()
                || bits > room) {
            throw new GrammarException(
                    Problem.TYPE,
                    block.holder().map(Term::at).orElse(block.at()),
                    encoding.text() + " cannot hold this checksum of " + bits + " bits",
                    "Use an unsigned format of whole bytes and a fixed width, such as u" + (bits + 7) / 8 * 8
                            + (bits > 8 ? "be" : "") + " or hex{" + (bits + 3) / 4 + "}.");
        }
        return new Digest(block.algorithm(), bits, block.finish());
    }

    private void requireAllComputed() {
        List<Variable> variables = scope.variables();
        for (int index = 0; index < variables.size(); index++) {
            String name = variables.get(index).name();
            if (variables.get(index).isDerived() && !scope.governs(index)) {
                throw new GrammarException(
                        Problem.UNWRITABLE,
                        scope.placeOf(index),
                        "a writer could not compute '" + name + "': it has no getter, and "
                                + (scope.isMentioned(index)
                                        ? "no formula that names it can be solved for it"
                                        : "governs nothing"),
                        addGetter(
                                name,
                                scope.isMentioned(index)
                                        ? ", or use it as in [" + name + " * 4 - 2] or 'if " + name + " & 1'"
                                        : ", or write 'pad' for bytes that mean nothing"));
            }
        }
        scope.unmetReliance().ifPresent(reliance -> {
            String name = variables.get(reliance.variable()).name();
            throw new GrammarException(
                    Problem.UNWRITABLE,
                    reliance.at(),
                    "a writer could not compute the bits of '" + name + "' that this depends on, as it has no getter",
                    addGetter(name, ", or give those bits a name of their own in 'bits { }'"));
        });
    }

    private void requireAllFields() {
        Set<String> certain = LayoutStep.certainNames(type.steps());
        for (MessageType.Member member : type.members().values()) {
            String name = member.name();
            if (!fields.containsKey(name)) {
                throw member.blame()
                        .fault(
                                Problem.INTERFACE,
                                "the layout of " + type.simpleName() + " leaves out " + name
                                        + "(), so it would be lost",
                                "Add it to the layout, as in '" + name + ": u8;', or make it a default method.");
            } else if (member.isOptional() == certain.contains(name)) {
                throw new GrammarException(
                        Problem.TYPE,
                        Objects.requireNonNull(met.get(name)),
                        member.isOptional()
                                ? name
                                        + "() is optional, but this is always on the wire, so its absence could not be written"
                                : "'" + name + "' may be absent, but its getter is not optional",
                        member.isOptional()
                                ? "Make it " + member.holds().typeName()
                                        + ", or put it in an 'if' or an 'optional' block."
                                : "Make it an Optional of " + member.holds().typeName() + ".");
            }
        }
    }
}
