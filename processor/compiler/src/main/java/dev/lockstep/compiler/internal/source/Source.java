package dev.lockstep.compiler.internal.source;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one grammar, with line ends read as {@code \n} however they were saved. */
public final class Source {
    /** The directive or the defined name that brought a text in, and what a message says of that place. */
    public record Origin(Location at, String caption) {}

    private final String name;
    private final String text;
    private final int[] lineStarts;
    private final boolean javaString;
    private final @Nullable Set<Integer> spaceEscapes;
    private final @Nullable Origin origin;
    private final int depth;
    private final String module;

    /** The name is what messages call this text: a file's path, or the interface that holds it. */
    public Source(String name, String text) {
        this(name, text, false);
    }

    private Source(String name, String text, boolean javaString) {
        String body = text.startsWith("\ufeff") ? text.substring(1) : text;
        String clean = javaString ? body : body.replace("\r\n", "\n").replace('\r', '\n');
        this.name = name;
        this.text = clean;
        this.javaString = javaString;
        this.spaceEscapes = null;
        this.lineStarts = IntStream.rangeClosed(0, clean.length())
                .filter(i -> i == 0 || clean.charAt(i - 1) == '\n')
                .toArray();
        this.origin = null;
        this.depth = 0;
        this.module = "";
    }

    private Source(Source same, @Nullable Origin origin, String module, @Nullable Set<Integer> spaceEscapes) {
        this.name = same.name;
        this.text = same.text;
        this.javaString = same.javaString;
        this.spaceEscapes = spaceEscapes;
        this.lineStarts = same.lineStarts;
        this.origin = origin;
        this.depth = origin == null ? 0 : origin.at().source().depth + 1;
        this.module = module;
    }

    /**
     * The value of a Java string. Javac has already made its line ends {@code \n}, so a carriage return in it was
     * written as an escape, on purpose, and is kept.
     */
    public static Source ofJavaString(String name, String text) {
        return new Source(name, text, true);
    }

    /**
     * The contents of a file: UTF-8, UTF-16 or UTF-32, with or without a byte order mark.
     *
     * @throws GrammarException if the bytes are not text in any of these
     */
    public static Source decode(String name, byte[] bytes) {
        return Decoder.decode(name, bytes);
    }

    /** The same text, as one include or one use of a define brings it in. */
    public Source broughtIn(Origin by) {
        return new Source(this, by, by.at().source().module, spaceEscapes);
    }

    /** The same text, as the module that a {@code %requires} asked for. */
    public Source ofModule(String required) {
        return new Source(this, null, required, spaceEscapes);
    }

    /** The same Java string, for a compiler that has seen how it was written. See {@link #spaceEscapes}. */
    public Source withSpaceEscapes(Set<Integer> offsets) {
        return new Source(this, origin, module, Set.copyOf(offsets));
    }

    /** The offsets of the spaces that Java made of a backslash and an s, if that is known. */
    public Optional<Set<Integer>> spaceEscapes() {
        return Optional.ofNullable(spaceEscapes);
    }

    /** The required module whose names this text sees, or nothing if it is part of the grammar itself. */
    public String module() {
        return module;
    }

    /** The size of the longest text that is allowed, in the widest encoding and with a byte order mark. */
    static int mostBytes() {
        return Integer.BYTES * (Limit.TEXT.most() + 1);
    }

    /** Refuses a file that no grammar could fill. */
    static void checkSize(long bytes) throws IOException {
        if (bytes > mostBytes()) {
            throw new IOException(
                    Limit.TEXT.isLowered()
                            ? "it has " + Limit.TEXT.exceeded() + "." + Limit.TEXT.naming()
                            : "it is over 64 MiB, which no grammar can be");
        }
    }

    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    /** How many origins lie between this and the grammar's own text. */
    int depth() {
        return depth;
    }

    public String name() {
        return name;
    }

    public boolean isJavaString() {
        return javaString;
    }

    public String text() {
        return text;
    }

    /** The line that holds an offset, counted from 1. */
    public int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int startOfLine(int line) {
        return lineStarts[line - 1];
    }

    public String line(int line) {
        return text.substring(startOfLine(line), line < lineStarts.length ? lineStarts[line] - 1 : text.length());
    }
}
