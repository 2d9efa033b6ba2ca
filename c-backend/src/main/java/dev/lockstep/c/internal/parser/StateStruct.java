package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.c.internal.text.Abi;
import dev.lockstep.c.internal.text.Abi.Extent;
import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The members of {@code p_state_t}: how each is declared, reached and sized. */
final class StateStruct {
    /** The count of bytes that were consumed before the running function began. */
    static final String POSITION = "state->position";

    private record Member(String declaration, String note, Function<Abi, Extent> extent) {}

    private final COptions options;
    private final Identifiers names;
    private final Optional<Type> position;
    private final List<Output> outputs;
    private final List<Output> inputs;
    private final Map<String, String> memberNames = new HashMap<>();
    private final List<Member> others = new ArrayList<>();
    private final Map<Variable, String> hidden = new HashMap<>();
    private final Map<Slots, String> arrays = new HashMap<>();

    StateStruct(Plan plan, COptions options, Identifiers names, States states) {
        this.options = options;
        this.names = names;
        this.position = plan.position();
        this.inputs = List.copyOf(plan.declarations().inputVariables());
        this.outputs = plan.declarations().outputs().stream()
                .filter(output -> !plan.declarations().isInput(output))
                .toList();
        plan.declarations()
                .outputs()
                .forEach(output -> names.alias(output)
                        .ifPresent(alias -> memberNames.put(
                                output.name(),
                                alias.condition().isEmpty()
                                        ? alias.name()
                                        : names.freshConstant("MEMBER_" + output.name()))));
        plan.declarations().buffers().stream()
                .sorted(Comparator.comparing(buffer -> buffer.layout() instanceof Buffer.Raw))
                .forEach(buffer -> others.add(integer(counterStorage(buffer), buffer.name() + "_counter", "")));
        others.add(integer(states.storage(), "state", "private"));
        if (options.has(Flag.USER_PTR)) {
            others.add(new Member("void *userptr", "the application's own", Abi::pointer));
        }
        if (options.hooks() == COptions.Hooks.PER_STATE) {
            for (String hook : plan.declarations().hooks()) {
                String type = plan.declarations().pausable().contains(hook) ? "pausable_hook_t " : "hook_t ";
                others.add(new Member(names.symbol(type) + hook + "_hook", "", Abi::pointer));
            }
            for (String span : plan.declarations().spans()) {
                others.add(new Member(names.symbol("span_t ") + span + "_span", "", Abi::pointer));
            }
        }
        if (options.allocator().isPresent()) {
            others.add(new Member("void *allocator_data", "passed to the allocator and deallocator", Abi::pointer));
        }
        others.addAll(privateMembers(plan));
    }

    /** In order of rising alignment, which makes the struct as small as any order of them can. */
    private List<Member> privateMembers(Plan plan) {
        List<Member> members = new ArrayList<>();
        if (plan.readsPrevious()) {
            members.add(integer(new Storage.Int(1, false), "previous", "private"));
        }
        position.ifPresent(type -> members.add(
                integer(new Storage.Int(type.bits() / Byte.SIZE, !type.isUnsigned()), "position", "private")));
        if (options.has(Flag.EXPLAIN_FAILURES)) {
            members.add(integer(Storage.Int.holding(plan.failures().size()), "reason", "private"));
            members.add(integer(new Storage.Int(2, true), "found", "private"));
        }
        plan.hidden().stream()
                .sorted(Comparator.comparingLong(
                        variable -> extent(variable, Abi.WIDE).size()))
                .forEach(variable -> members.add(hide(variable)));
        plan.slots().forEach(slots -> members.add(hide(slots)));
        members.sort(Comparator.comparingInt(
                member -> member.extent().apply(Abi.WIDE).alignment()));
        return members;
    }

    static Storage.Int counterStorage(Buffer buffer) {
        if (buffer.layout() instanceof Buffer.Raw raw) {
            return new Storage.Int(Abi.WIDE.named(raw.cType()).isPresent() ? 1 : 4, false);
        }
        return Storage.Int.holding(buffer.size().orElseThrow());
    }

    static String counter(Buffer buffer) {
        return "state->" + buffer.name() + "_counter";
    }

    /** {@link #POSITION} as a value of a type, which may be narrower than the member. */
    String position(Type type) {
        return position.equals(Optional.of(type)) ? POSITION : "((" + CLiterals.type(type) + ")" + POSITION + ")";
    }

    String place(Output output) {
        return output instanceof Variable variable && variable.hidden()
                ? "state->" + Objects.requireNonNull(hidden.get(variable), variable.name())
                : (inputs.contains(output) ? "state->in." : "state->c.") + member(output);
    }

    /** The name that the source file has for an output or an input within its struct. */
    String member(Output output) {
        return memberNames.getOrDefault(output.name(), output.name());
    }

    String place(Slots slots) {
        return "state->" + Objects.requireNonNull(arrays.get(slots), slots.name());
    }

    String type(Variable variable) {
        if (variable.storage() instanceof Storage.Int integer) {
            return CLiterals.type(integer);
        } else if (variable.storage() instanceof Storage.Real real) {
            return real.keyword();
        }
        return variable.storage() instanceof Storage.Bool ? "bool" : names.enumTag(variable) + "_t";
    }

    String characterType() {
        return options.has(Flag.STRINGS_AS_U8) ? "uint8_t" : "char";
    }

    boolean isAllocated(Buffer buffer) {
        return buffer.layout() instanceof Buffer.Text && options.strings() != COptions.Strings.IN_STRUCT;
    }

    /** The application's types, which {@link #size} counts as empty. */
    List<String> foreignTypes() {
        return outputs.stream()
                .flatMap(output -> output instanceof Buffer buffer && buffer.layout() instanceof Buffer.Raw raw
                        ? Stream.of(raw.cType())
                        : Stream.empty())
                .filter(type -> Abi.WIDE.named(type).isEmpty())
                .distinct()
                .toList();
    }

    long size(Abi abi) {
        List<Extent> members = new ArrayList<>();
        for (List<Output> group : List.of(outputs, inputs)) {
            List<Member> declared =
                    group.stream().map(output -> declare(output, output.name())).toList();
            members.add(Abi.struct(extents(declared, abi)));
        }
        members.addAll(extents(others, abi));
        return Abi.struct(members).size();
    }

    void print(CWriter out) {
        if (!inputs.isEmpty()) {
            out.open("typedef struct " + names.symbol("inputs"));
            inputs.forEach(input -> print(input, out));
            out.close("} " + names.inputsType() + ";").blank();
        }
        out.open("struct " + names.symbol("state"));
        if (!outputs.isEmpty()) {
            out.open("struct");
            outputs.forEach(output -> print(output, out));
            out.close("} c;");
        }
        if (!inputs.isEmpty()) {
            out.line(names.inputsType() + " in;", "the application may set these after the start");
        }
        others.forEach(member -> print(member, out));
        out.close("};");
    }

    /** Gives the source file one name for each member whose name depends on the dialect. */
    void printMemberMacros(CWriter out) {
        for (Output output : Stream.concat(outputs.stream(), inputs.stream()).toList()) {
            names.alias(output)
                    .ifPresent(alias -> alias.condition().ifPresent(condition -> {
                        String define = "#define " + memberNames.get(output.name()) + " ";
                        out.line("#if " + condition).line(define + alias.name());
                        out.line("#else")
                                .line(define + output.name())
                                .line("#endif")
                                .blank();
                    }));
        }
    }

    private void print(Output output, CWriter out) {
        Optional<Identifiers.Alias> alias = names.alias(output);
        Optional<String> condition = alias.flatMap(Identifiers.Alias::condition);
        condition.ifPresent(test -> out.verbatim("#if " + test + "\n"));
        print(declare(output, alias.map(Identifiers.Alias::name).orElse(output.name())), out);
        if (condition.isPresent()) {
            print(declare(output, output.name()), out.verbatim("#else\n"));
            out.verbatim("#endif\n");
        }
    }

    private static void print(Member member, CWriter out) {
        if (member.note().isEmpty()) {
            out.line(member.declaration() + ";");
        } else {
            out.line(member.declaration() + ";", member.note());
        }
    }

    private Member declare(Output output, String name) {
        String note = name.equals(output.name()) ? "" : "the output " + output.name();
        if (output instanceof Variable variable) {
            return new Member(type(variable) + " " + name, note, abi -> extent(variable, abi));
        }
        Buffer buffer = (Buffer) output;
        if (buffer.layout() instanceof Buffer.Raw raw) {
            return new Member(
                    raw.cType() + " " + name,
                    note,
                    abi -> abi.named(raw.cType()).orElse(new Extent(0, 1)));
        }
        int size = buffer.size().orElseThrow();
        return isAllocated(buffer)
                ? new Member(characterType() + " *" + name, note, Abi::pointer)
                : new Member(characterType() + " " + name + "[" + size + "]", note, abi -> new Extent(size, 1));
    }

    private Member hide(Variable variable) {
        String name = privateName(variable.name());
        hidden.put(variable, name);
        return new Member(type(variable) + " " + name, "private", abi -> extent(variable, abi));
    }

    private Member hide(Slots slots) {
        String name = privateName(slots.name());
        arrays.put(slots, name);
        int bytes = slots.element().bytes();
        return new Member(
                CLiterals.type(slots.element()) + " " + name + "[" + slots.size() + "]",
                "private",
                abi -> new Extent((long) bytes * slots.size(), abi.scalar(bytes).alignment()));
    }

    /** The number keeps the name apart from every counter, hook and span, and from the other private members. */
    private String privateName(String stem) {
        return stem.replaceAll("\\W", "_") + "_" + (hidden.size() + arrays.size());
    }

    private Extent extent(Variable variable, Abi abi) {
        if (variable.storage() instanceof Storage.Choice choice) {
            return abi.enumeration(choice.values().size(), options.has(Flag.PACKED_ENUMS));
        } else if (variable.storage() instanceof Storage.Real real) {
            return abi.scalar(real.bytes());
        }
        return abi.scalar(variable.storage() instanceof Storage.Int integer ? integer.bytes() : 1);
    }

    private static Member integer(Storage.Int storage, String name, String note) {
        return new Member(CLiterals.type(storage) + " " + name, note, abi -> abi.scalar(storage.bytes()));
    }

    private static List<Extent> extents(List<Member> members, Abi abi) {
        return members.stream().map(member -> member.extent().apply(abi)).toList();
    }
}
