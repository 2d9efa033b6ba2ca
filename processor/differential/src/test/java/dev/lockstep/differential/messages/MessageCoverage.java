package dev.lockstep.differential.messages;

import dev.lockstep.compiler.internal.message.BitOrder;
import dev.lockstep.compiler.internal.message.Digest;
import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Stuffing;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.workbench.message.Outcome;
import dev.lockstep.workbench.tools.Reflection;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which kinds of construct and of fault the random cases have had. A new kind is wanted as soon as it is declared. */
final class MessageCoverage {
    private static final List<Class<?>> FAMILIES = List.of(
            Part.class,
            Form.class,
            Form.Ending.class,
            Form.Selector.class,
            Encoding.class,
            Meaning.class,
            Extent.class,
            Stuffing.class,
            Checksum.class,
            Formula.class);
    private static final List<Class<? extends Enum<?>>> ENUMS = List.of(
            Encoding.Digits.Point.class,
            Digest.Finish.class,
            BitOrder.class,
            Variable.Role.class,
            Part.If.Witness.class);
    private static final List<String> TRAITS = List.of(
            "recursion",
            "idle bytes",
            "idle bytes that are sent",
            "a limit",
            "a look ahead",
            "the internet checksum",
            "a list of lists",
            "an optional list",
            "text tags",
            "a message",
            "a refusal");

    private final Set<Object> seen = new HashSet<>();

    void add(Layout layout) {
        visit(layout.bodies());
        note("recursion", layout.bodies().stream().anyMatch(Layout.Body::isRecursive));
        note(
                layout.idle().isWritten() ? "idle bytes that are sent" : "idle bytes",
                !layout.idle().bytes().isEmpty());
        note("a limit", !layout.isSizeComputed());
        note("a look ahead", layout.looksAhead());
        layout.structs().stream()
                .flatMap(struct -> struct.fields().stream())
                .filter(field -> field.item() instanceof ItemType.ListOf)
                .forEach(field -> seen.add(field.isList() ? "a list of lists" : "an optional list"));
    }

    void add(Outcome outcome) {
        String word = outcome.text().replace("damage: ", "").split(" ", 2)[0];
        seen.add(word.equals("delivered") ? "a message" : word.equals("refused") ? "a refusal" : word);
    }

    private void note(String trait, boolean holds) {
        if (holds) {
            seen.add(trait);
        }
    }

    private void visit(Object node) {
        if (node instanceof List<?> list) {
            list.forEach(this::visit);
        } else if (node instanceof Optional<?> optional) {
            optional.ifPresent(this::visit);
        } else if (node instanceof Enum<?>) {
            seen.add(node);
        } else if (node instanceof Record) {
            seen.add(node.getClass());
            note(
                    "the internet checksum",
                    node instanceof Digest digest && digest.algorithm().isEmpty());
            note("text tags", node instanceof Tags tags && !tags.words().isEmpty());
            if (node.getClass().getPackage() == Layout.class.getPackage()) {
                for (RecordComponent component : node.getClass().getRecordComponents()) {
                    visit(Reflection.call(component.getAccessor(), node));
                }
            }
        }
    }

    List<Object> missing() {
        return Stream.<Stream<?>>of(
                        FAMILIES.stream().flatMap(MessageCoverage::records),
                        ENUMS.stream().flatMap(type -> Stream.of(type.getEnumConstants())),
                        TRAITS.stream(),
                        Stream.of(FaultKind.values())
                                .filter(kind -> kind != FaultKind.INCONSISTENT)
                                .map(Enum::name))
                .<Object>flatMap(wanted -> wanted)
                .filter(wanted -> !seen.contains(wanted))
                .toList();
    }

    private static Stream<Class<?>> records(Class<?> type) {
        return type.isRecord()
                ? Stream.of(type)
                : Stream.of(type.getPermittedSubclasses()).flatMap(MessageCoverage::records);
    }
}
