package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.internal.produce.Origin;
import org.jspecify.annotations.Nullable;

/** One document of a schema, as the text that a library is given, with the way back to true positions. */
interface SchemaFile {
    /** The name of the true source. */
    @Nullable
    String systemId();

    String text();

    /** The true place of one in the text. A line that is not positive stands for the start. */
    Origin at(int line, int column);

    /** Where it refers to another file. */
    Origin referenceTo(String location);
}
