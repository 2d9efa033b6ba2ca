package dev.lockstep.xml.write;

import java.nio.charset.Charset;
import java.util.BitSet;

/** The characters that survive a charset. An encoder's word is not enough: Shift_JIS takes a yen sign for a backslash. */
public final class Repertoire {
    private static final String MARKUP =
            "<>?!-[]&#;=\"'/:. \n0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private final Charset charset;
    private final boolean universal;
    private final BitSet tried = new BitSet();
    private final BitSet survivors = new BitSet();

    public Repertoire(Charset charset) {
        this.charset = charset;
        this.universal = charset.name().startsWith("UTF-");
        if (!universal && !(charset.canEncode() && survives(MARKUP))) {
            throw new IllegalArgumentException("XML cannot be written in " + charset);
        }
    }

    public boolean has(int c) {
        if (universal) {
            return true;
        }
        if (!tried.get(c)) {
            tried.set(c);
            survivors.set(c, survives(Character.toString(c)));
        }
        return survivors.get(c);
    }

    String name() {
        return charset.name();
    }

    private boolean survives(String text) {
        return new String(text.getBytes(charset), charset).equals(text);
    }
}
