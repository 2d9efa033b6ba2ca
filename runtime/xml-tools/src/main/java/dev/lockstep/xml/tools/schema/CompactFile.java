package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.internal.produce.Origin;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schema in the compact syntax. Its offsets count {@code char}s. */
record CompactFile(@Nullable String systemId, String text) implements SchemaFile {
    /** Jing's columns count a tab up to the next stop. */
    private static final int TAB = 8;

    @Override
    public Origin at(int line, int column) {
        int start = 0;
        for (int passed = 1; passed < line && start < text.length(); start++) {
            passed += endsLine(start) ? 1 : 0;
        }
        int offset = start;
        for (int width = 0; width < column - 1 && offset < text.length() && !endsLine(offset); offset++) {
            width += text.charAt(offset) == '\t' ? TAB - width % TAB : 1;
        }
        return new Origin.At(Math.max(line, 1), 1 + text.codePointCount(start, offset), offset, systemId);
    }

    @Override
    public Origin referenceTo(String location) {
        int offset = Math.max(0, Math.max(text.indexOf('"' + location + '"'), text.indexOf("'" + location + "'")));
        int[] ends = IntStream.range(0, offset).filter(this::endsLine).toArray();
        int start = ends.length == 0 ? 0 : ends[ends.length - 1] + 1;
        return new Origin.At(ends.length + 1, 1 + text.codePointCount(start, offset), offset, systemId);
    }

    private boolean endsLine(int index) {
        return text.charAt(index) == '\n' || (text.charAt(index) == '\r' && !text.startsWith("\n", index + 1));
    }
}
