package dev.lockstep.compiler.internal.mirror;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** What a class file keeps, and reflection and some compilers lose: the names of its members in the order declared. */
public record ClassFile(List<String> fields, List<String> methods) {
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    public static ClassFile read(InputStream file) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(file));
        in.skipNBytes(8); // The magic number and the version.
        String[] texts = constants(in);
        in.skipNBytes(6); // The flags, the class and its superclass.
        in.skipNBytes(2L * in.readUnsignedShort()); // The interfaces.
        return new ClassFile(members(in, texts), members(in, texts));
    }

    /** The texts in the constant pool, by index. The tags are in section 4.4 of the JVM's specification. */
    private static String[] constants(DataInputStream in) throws IOException {
        String[] texts = new String[in.readUnsignedShort()];
        int index = 1;
        while (index < texts.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case UTF8 -> texts[index] = in.readUTF();
                case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                case LONG, DOUBLE -> in.skipNBytes(8);
                default -> throw new IOException("a constant has the unknown tag " + tag);
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        return texts;
    }

    private static List<String> members(DataInputStream in, String[] texts) throws IOException {
        List<String> names = new ArrayList<>();
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            in.skipNBytes(2); // The flags.
            names.add(texts[in.readUnsignedShort()]);
            in.skipNBytes(2); // The descriptor.
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2);
                in.skipNBytes(Integer.toUnsignedLong(in.readInt()));
            }
        }
        return names;
    }
}
