package dev.lockstep.dynamic;

import java.util.List;

/** A message that was loaded from text, or one that is nested in it. It is immutable. */
public interface MessageType {
    String name();

    /** In the order of the wire. Names that the writer derives, such as sizes, are not fields. */
    List<MessageField> fields();

    /** Throws {@link IllegalArgumentException}, with the names that there are, if it has no such field. */
    MessageField field(String name);

    /** A builder with nothing set. */
    MessageValue.Builder builder();
}
