package dev.lockstep.cli.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Unpacks an input by its first bytes. A file of several streams, as parallel compressors write, is read whole. */
public final class Unpacking {
    public static final int LONGEST_MAGIC = 6;

    private Unpacking() {}

    /** Of a file that begins with so many of these bytes. */
    public static boolean isPacked(byte[] head, int length) {
        return GzipCompressorInputStream.matches(head, length)
                || BZip2CompressorInputStream.matches(head, length)
                || XZCompressorInputStream.matches(head, length);
    }

    /** Unpacks gzip, bzip2 and xz. */
    public static InputStream of(InputStream input) throws IOException {
        InputStream in = new BufferedInputStream(input);
        byte[] head = head(in, 2);
        return GzipCompressorInputStream.matches(head, head.length)
                ? GzipCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .get()
                : butGzip(in);
    }

    /** For the XML parser, which unpacks gzip by itself and can say where that is damaged. */
    public static InputStream butGzip(InputStream input) throws IOException {
        InputStream in = new BufferedInputStream(input);
        // A short document on a pipe must not wait for more.
        byte[] head = head(in, 1);
        head = head.length == 0 || head[0] == '<' ? head : head(in, LONGEST_MAGIC);
        if (BZip2CompressorInputStream.matches(head, head.length)) {
            return new BZip2CompressorInputStream(in, true);
        }
        return XZCompressorInputStream.matches(head, head.length)
                ? XZCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .get()
                : in;
    }

    private static byte[] head(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] head = in.readNBytes(length);
        in.reset();
        return head;
    }
}
