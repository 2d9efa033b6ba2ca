package dev.lockstep.xml.input;

import java.nio.charset.Charset;

/** How many bytes each character takes in a charset. The shifts of a charset that has modes are not counted. */
final class CharWidths {
    private final Charset charset;
    private final int unit;

    /** Filled as characters are met, a page of 256 at a time. */
    private final byte[][] pages;

    CharWidths(Charset charset) {
        this.charset = charset;
        this.unit = Sniffer.unitOf(charset);
        boolean singleByte = charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
        this.pages = new byte[unit > 1 || singleByte ? 0 : (Character.MAX_CODE_POINT >> 8) + 1][];
    }

    int of(int codePoint) {
        if (pages.length == 0) {
            return unit == 2 ? 2 * Character.charCount(codePoint) : unit;
        }
        byte[] page = pageOf(codePoint);
        if (page[codePoint & 0xff] == 0) {
            page[codePoint & 0xff] = (byte) measure(codePoint);
        }
        return page[codePoint & 0xff];
    }

    /** For a character that has two spellings. With 0, it is measured again. */
    void set(int codePoint, int width) {
        if (pages.length > 0) {
            pageOf(codePoint)[codePoint & 0xff] = (byte) width;
        }
    }

    private byte[] pageOf(int codePoint) {
        if (pages[codePoint >> 8] == null) {
            pages[codePoint >> 8] = new byte[256];
        }
        return pages[codePoint >> 8];
    }

    private int measure(int codePoint) {
        if (!charset.canEncode()) {
            return codePoint < 0x80 ? 1 : 2;
        }
        String once = Character.toString(codePoint);
        return (once + once).getBytes(charset).length - once.getBytes(charset).length;
    }
}
