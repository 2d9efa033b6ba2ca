package dev.lockstep.xml.syntax;

import java.nio.charset.Charset;
import java.util.Map;

/** Windows writes a superset of each East Asian charset under the old name, so the Encoding Standard reads that. */
public final class Supersets {
    private static final Map<String, String> BY_NAME = Map.of(
            "GB2312", "GB18030",
            "GBK", "GB18030",
            "Big5", "x-MS950-HKSCS",
            "EUC-JP", "x-eucJP-Open",
            "Shift_JIS", "windows-31j",
            "EUC-KR", "x-windows-949",
            "TIS-620", "x-windows-874");

    private Supersets() {}

    /** What a document that names this charset is decoded with. A trimmed runtime may have only the charset itself. */
    public static Charset of(Charset named) {
        String wider = BY_NAME.get(named.name());
        return wider != null && Charset.isSupported(wider) ? Charset.forName(wider) : named;
    }
}
