package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.LayoutStep;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;

/** A type that has a layout: a user's Java type, or a declaration in a grammar file. Each is made once, and compared by identity. */
public interface MessageType {
    /** In full. */
    String name();

    String simpleName();

    List<LayoutStep> steps();

    /** That of its text, for a fault that has no better. */
    Location at();

    /** Its fields, by name and sorted by it. */
    SortedMap<String, Member> members();

    /** Where a fault in something that the user declared is shown. */
    interface Blame {
        RuntimeException fault(Problem problem, String message, String remedy);
    }

    /** A getter. */
    record Member(String name, boolean isOptional, Holds holds, Blame blame) {}

    /** What a getter gives, or an item of that. */
    sealed interface Holds {
        /** As the user wrote it, for messages. */
        String typeName();

        /** An enum has a row for each constant. */
        record Leaf(Scalar scalar, String typeName, OptionalInt capacity, List<Tagged> constants) implements Holds {}

        record ListOf(Holds item, String typeName, OptionalInt maxItems) implements Holds {}

        record Nested(MessageType type) implements Holds {
            @Override
            public String typeName() {
                return type.simpleName();
            }
        }

        /** The rows are those of the types, in order. */
        record Choice(String typeName, List<MessageType> types, List<Tagged> rows) implements Holds {}
    }

    /** The tags of an enum constant or an alternative. */
    record Tagged(String name, Tags tags, Blame blame) {}
}
