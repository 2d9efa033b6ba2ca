package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.Location;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Keeps the random tests from going hollow. The kinds to cover come from the sealed types themselves, so a construct
 * that the generator does not yet write fails here.
 */
final class Coverage {
    private final Set<Object> seen = ConcurrentHashMap.newKeySet();

    void add(Program program) {
        walk(List.of(program.body(), program.rules()));
    }

    void add(Plan plan) {
        walk(List.of(plan.start(), plan.feed(), plan.end()));
    }

    void add(Event event) {
        seen.add(event.kind() + " " + event.name());
        event.piece().ifPresent(piece -> seen.add(List.of(piece.first(), piece.last())));
    }

    private void walk(Object value) {
        if (value instanceof List<?> items) {
            items.forEach(this::walk);
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(this::walk);
        } else if (value instanceof Enum<?>) {
            seen.add(value);
        } else if (value instanceof Record) {
            seen.add(value.getClass());
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part = read(component, value);
                if (!(part instanceof Location)) {
                    walk(part);
                }
                if (part instanceof Optional<?> optional
                        ? optional.isPresent()
                        : !List.of().equals(part)) {
                    seen.add(value.getClass().getSimpleName() + "." + component.getName());
                }
            }
        }
    }

    private static Object read(RecordComponent component, Object owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    void assertEveryStatement() {
        assertSeen(Stream.concat(kinds(Statement.class), kinds(Regex.class)));
        assertSeen(Stream.of(Expr.Position.class));
        assertSeen(
                Stream.of(Operator.values(), Relation.values(), Type.values()).flatMap(Stream::of));
    }

    /** These reach a target as plain actions, so only the test of the machine needs them all. */
    void assertEveryFormat() {
        assertSeen(Stream.concat(kinds(NumberFormat.class), kinds(Checksum.class)));
        assertSeen(Stream.of("Digits.fraction", "Take.into", "Rule.locals"));
    }

    void assertEveryOp() {
        // Words are looked up only among many keywords, which WidePathsTest and KeywordsTest see to.
        assertSeen(Stream.concat(kinds(Op.class), kinds(Action.class))
                .filter(kind -> !kind.equals(Op.LookUp.class) && !kind.equals(Op.Keyword.class)));
        // A stride needs a wide run that only a CRC covers, which FieldRowsTest sees to.
        assertSeen(Stream.of(Op.Run.class.getRecordComponents())
                .map(part -> "Run." + part.getName())
                .filter(part -> !part.equals("Run.stride")));
        assertSeen(Stream.of("Scanner.stops", Expr.Lookup.class, Expr.ByteAt.class, Expr.Input.PREVIOUS));
    }

    void assertEveryEvent() {
        assertSeen(Stream.of("HOOK h", "YIELD Y", "YIELD ", "DONE ", "DONE F", "SPAN body", "SPAN part"));
        assertSeen(Stream.of(true, false).flatMap(first -> Stream.of(List.of(first, true), List.of(first, false))));
        assertSeen(Stream.of(ErrorKind.values()).map(fault -> "FAIL " + fault.keyword()));
    }

    private void assertSeen(Stream<?> wanted) {
        assertThat(wanted.filter(kind -> !seen.contains(kind)).toList())
                .as("never covered")
                .isEmpty();
    }

    private static Stream<Class<?>> kinds(Class<?> type) {
        return type.isSealed() ? Stream.of(type.getPermittedSubclasses()).flatMap(Coverage::kinds) : Stream.of(type);
    }
}
