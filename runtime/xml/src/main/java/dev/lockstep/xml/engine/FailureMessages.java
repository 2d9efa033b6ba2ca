package dev.lockstep.xml.engine;

import dev.lockstep.Failure;
import dev.lockstep.Status;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.XmlVersion;
import java.util.Locale;

/** Words the tokenizer's failures in a document's terms. */
final class FailureMessages {
    /** The fault lies {@code back} bytes before where the tokenizer stopped, all in one character. */
    record Explanation(String reason, int back) {}

    private FailureMessages() {}

    /** The tokenizer has stopped short of the input's end. */
    static Explanation of(EntityInput input, XmlVersion version, boolean afterRoot) {
        boolean stoppedByHook =
                input.status == Status.FAILED && input.tape.tokenizer.failure().kind() == Failure.Kind.STOPPED;
        Tokenizer.Mistake mistake =
                stoppedByHook ? Tokenizer.Mistake.CDATA_END_IN_TEXT : input.tape.tokenizer.finishCode();
        int at = input.tape.index();
        int found = at < input.chunkEnd ? input.bytes[at] & 0xff : -1;
        if (mistake == null && found == 0 && afterRoot) {
            return plain("NUL bytes follow the root element; cut off the padding, or the terminator of a C string");
        } else if (mistake == null) {
            return badCharacter(input, input.indexOf(at), found, version);
        }
        String but = ", but found " + (found >= 0x80 ? "a character beyond ASCII" : Characters.describe(found));
        return switch (mistake) {
            case CDATA_END_IN_TEXT -> new Explanation("']]>' is not allowed in text; write the '>' as &gt;", 1);
            case FORBIDDEN_CHARACTER_REFERENCE ->
                new Explanation(version.refusalOfReference(input.tape.tokenizer.code()), 1);
            case BAD_REFERENCE ->
                plain("'&' must begin a reference that ends in ';'" + but + "; for an ampersand itself, write &amp;");
            case BAD_CHARACTER_REFERENCE ->
                plain("a character reference is written as &#233; or &#xE9;, up to &#x10FFFF;" + but);
            case BAD_MARKUP -> plain("a name must follow '<'" + but + "; for a less-than sign itself, write &lt;");
            case BAD_DECLARATION -> plain("'<!' must begin '<!--', '<![CDATA[' or '<!DOCTYPE', in capitals" + but);
            case BAD_TAG -> plain("expected '>', '/>', or a space and an attribute's name" + but);
            case MISSING_EQUALS -> plain("expected '=' and a value after the attribute's name" + but);
            case UNQUOTED_VALUE -> plain("an attribute's value must be in quotes" + but);
            case LESS_THAN_IN_VALUE ->
                new Explanation(
                        "'<' is not allowed in an attribute's value; write &lt;, or look for a missing closing quote",
                        1);
            case BAD_END_TAG -> plain("an end tag is '</', a name and '>'" + but);
            case HYPHENS_IN_COMMENT -> plain("'--' is not allowed inside a comment");
            case BAD_TARGET -> plain("'<?' must be followed by a name, and then a space or '?>'" + but);
        };
    }

    private static Explanation plain(String reason) {
        return new Explanation(reason, 0);
    }

    /** The tokenizer stops at the first byte that cannot fit, which may be some way into the character. */
    private static Explanation badCharacter(EntityInput input, long index, int found, XmlVersion version) {
        int back = unfinishedBytes(input, index);
        int lead = back == 0 ? found : input.before(index, back);
        if (lead < 0x80) {
            String hint = lead == 0 ? "; if the file is UTF-16, give it a byte-order mark" : "";
            return plain(
                    version.carries(lead)
                            ? XmlVersion.refusalOfControl(lead)
                            : "XML " + version + " does not allow the control character " + Characters.describe(lead)
                                    + hint);
        } else if (back == 2 && lead == 0xef && input.before(index, 1) == 0xbf && (found | 1) == 0xbf) {
            return new Explanation(
                    "XML " + version + " does not allow " + Characters.describe(0xfffe | (found & 1)), back);
        }
        return new Explanation(String.format(Locale.ROOT, "the byte 0x%02X ", lead) + Characters.NOT_UTF_8, back);
    }

    static int unfinishedBytes(EntityInput input, long index) {
        for (int back = 1; back <= 3; back++) {
            int b = input.before(index, back);
            if (b < 0x80 || b >= 0xc0) {
                int length = b < 0x80 ? 1 : b < 0xe0 ? 2 : b < 0xf0 ? 3 : 4;
                return length > back ? back : 0;
            }
        }
        return 0;
    }
}
