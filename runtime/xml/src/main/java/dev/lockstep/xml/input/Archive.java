package dev.lockstep.xml.input;

import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.List;

/** A format that XML is often packed in, and that the JDK cannot unpack as one stream. Its magic is one byte to a char. */
record Archive(String name, String magic) {
    private static final List<Archive> KNOWN = List.of(
            new Archive("compressed with bzip2", "BZh"),
            new Archive("compressed with xz", "\3757zXZ\0"),
            new Archive("compressed with Zstandard", "(\265/\375"),
            new Archive("a zip archive", "PK\3\4"),
            new Archive("a 7z archive", "7z\274\257'\34"));

    /** Refuses such an input by name. Says whether enough has come to tell. */
    static boolean ruleOut(Feed feed) throws IOException {
        for (Archive archive : KNOWN) {
            int same = 0;
            while (same < archive.magic.length() && feed.peek(same) == archive.magic.charAt(same)) {
                same++;
            }
            if (same == archive.magic.length()) {
                throw new MalformedException("the input is " + archive.name + "; unpack it first");
            } else if (feed.peek(same) == Feed.STARVED) {
                return false;
            }
        }
        return true;
    }
}
