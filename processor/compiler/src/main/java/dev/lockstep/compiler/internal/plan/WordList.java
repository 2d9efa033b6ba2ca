package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.List;

/**
 * Keywords for the JVM to look up whole, numbered from 1.
 *
 * @param name unique in the plan, and matches {@code [A-Z][A-Z0-9_]*}
 * @param letters what a word is made of; never NUL
 * @param enders what may follow a word
 * @param words a character for each byte; if case is ignored, each has the bit {@link #CASE} set
 * @param isClosed whether any other word is left to the byte-wise code
 */
public record WordList(
        String name, Symbols letters, Symbols enders, boolean ignoresCase, List<String> words, boolean isClosed) {
    /** What {@code Keywords.identify} gave: the word's number, or 0 if it is no keyword. */
    public static final Variable FOUND = Variable.hidden("keyword_found", new Storage.Int(4, true));

    public static final int MAX_LENGTH = 15;

    public static final int CASE = 0x20;
    public static final Expr NUMBER = new Expr.Load(FOUND);

    /** The lowest result with which the parser may go on. */
    public int least() {
        return isClosed ? 1 : 0;
    }

    /** The text for {@code Keywords.of}. */
    public String packed() {
        StringBuilder text = new StringBuilder();
        for (int b = 0; b < 256; b++) {
            text.append(letters.contains(b) ? '0' : enders.contains(b) ? '1' : '3');
        }
        words.forEach(word -> text.append(word).append('\0'));
        return text.toString();
    }
}
