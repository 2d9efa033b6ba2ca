package dev.lockstep.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Makes and reads a document of at least so many megabytes: one text, one CDATA section, and ever new names. */
final class HugeDocument implements Enumeration<InputStream> {
    private static final int LINES_IN_BLOCK = 1024;
    private static final byte[] TEXT =
            ("é" + "x".repeat(61) + "\n").repeat(LINES_IN_BLOCK).getBytes(UTF_8);
    private static final int NAMES_IN_BLOCK = 500;

    private final int textBlocks;
    private final int nameBlocks;
    private final Iterator<byte[]> blocks;
    private long length;

    private HugeDocument(int megabytes) {
        nameBlocks = megabytes;
        textBlocks = 13 * megabytes / 2;
        blocks = IntStream.rangeClosed(0, 2 * textBlocks + 3 + nameBlocks)
                .mapToObj(this::block)
                .iterator();
    }

    public static void main(String[] arguments) throws IOException {
        var document = new HugeDocument(Integer.parseInt(arguments[0]));
        long text = 0;
        long elements = 0;
        try (XmlReader reader = new XmlReader(XmlOptions.defaults().withSkippedEntities(true))
                .open(XmlInput.of(new SequenceInputStream(document)))) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                boolean isText = reader.kind() == XmlNode.Kind.TEXT || reader.kind() == XmlNode.Kind.CDATA;
                text += isText ? reader.text().length() : 0;
                elements += reader.kind() == XmlNode.Kind.START_ELEMENT ? 1 : 0;
            }
            List<Long> found = List.of(text, elements, reader.line(), reader.offset());
            List<Long> expected = List.of(
                    2L * document.textBlocks * TEXT.length,
                    1 + (long) (document.nameBlocks / 3) * NAMES_IN_BLOCK,
                    1 + 2L * document.textBlocks * LINES_IN_BLOCK,
                    document.length);
            System.out.println(found.equals(expected) ? "all was read: " + found : found + " is not " + expected);
        }
    }

    private byte[] block(int number) {
        int ofNames = number - (2 * textBlocks + 3);
        if (ofNames >= 0) {
            return (ofNames == nameBlocks ? "</r>" : names(ofNames)).getBytes(UTF_8);
        } else if (number % (textBlocks + 1) == 0) {
            return List.of("<!DOCTYPE r SYSTEM 'unread'><r>", "<![CDATA[", "]]>")
                    .get(number / (textBlocks + 1))
                    .getBytes(UTF_8);
        }
        return TEXT;
    }

    /** Three runs, each with one kind of new name: in tags, in instructions, and of entities. */
    private String names(int block) {
        var names = new StringBuilder();
        for (int i = 0; i < NAMES_IN_BLOCK; i++) {
            String id = "n" + block + "-" + i;
            names.append(
                    switch (Math.min(2, block / (nameBlocks / 3))) {
                        case 0 -> "<p" + id + ":e" + id + " xmlns:p" + id + "='urn:" + id + "' a" + id + "='1'/>";
                        case 1 -> "<?" + id + "-".repeat(600) + "?>";
                        default -> "&" + id + "-".repeat(600) + ";";
                    });
        }
        return names.toString();
    }

    @Override
    public boolean hasMoreElements() {
        return blocks.hasNext();
    }

    @Override
    public InputStream nextElement() {
        byte[] block = blocks.next();
        length += block.length;
        return new ByteArrayInputStream(block);
    }
}
