package dev.lockstep.xml.internal;

import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.write.Repertoire;
import java.nio.charset.Charset;
import java.util.function.IntPredicate;

/** What XML can hold, for the modules that write it. */
public final class Syntax {
    private Syntax() {}

    public static boolean isAllowed(int c) {
        return Characters.isAllowed(c);
    }

    public static boolean isName(String name) {
        return Characters.isName(name);
    }

    /** The characters that survive a charset, for one thread. Refuses a charset that lacks those of markup. */
    public static IntPredicate repertoire(Charset charset) {
        return new Repertoire(charset)::has;
    }
}
