package dev.lockstep.xml.syntax;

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
    private XmlVersion version = XmlVersion.V1_0;

    public Repertoire(Charset charset) {
        this.charset = charset;
        this.universal = charset.name().startsWith("UTF-");
        if (!universal && !(charset.canEncode() && survives(MARKUP))) {
            throw new IllegalArgumentException("XML cannot be written in " + charset);
        }
    }

    public XmlVersion version() {
        return version;
    }

    public void follow(XmlVersion declared) {
        version = declared;
    }

    /** Whether the character can stand as it is. */
    public boolean has(int c) {
        if (version.needsReference(c)) {
            return false;
        } else if (universal) {
            return true;
        }
        if (!tried.get(c)) {
            tried.set(c);
            survivors.set(c, survives(Character.toString(c)));
        }
        return survivors.get(c);
    }

    public String name() {
        return charset.name();
    }

    private boolean survives(String text) {
        byte[] bytes = text.getBytes(charset);
        return new String(bytes, charset).equals(text) && new String(bytes, Supersets.of(charset)).equals(text);
    }
}
