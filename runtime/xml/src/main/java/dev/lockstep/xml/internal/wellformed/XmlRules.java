package dev.lockstep.xml.internal.wellformed;

import dev.lockstep.generated.Numbers;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.Repertoire;
import dev.lockstep.xml.syntax.Supersets;
import dev.lockstep.xml.syntax.Uris;
import dev.lockstep.xml.syntax.XmlDeclaration;
import dev.lockstep.xml.syntax.XmlVersion;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What XML can hold, for the modules that write it. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class XmlRules {
    private XmlRules() {}

    public static boolean isAllowed(int c) {
        return Characters.isAllowed(c);
    }

    /** Whether a document of this version can hold the character, if only as a reference. */
    public static boolean carries(String version, int c) {
        return XmlVersion.of(version).carries(c);
    }

    /** What a document that names this charset is decoded with. */
    public static Charset asRead(Charset named) {
        return Supersets.of(named);
    }

    public static boolean isName(String name) {
        return Characters.isName(name);
    }

    /** The characters that survive a charset, for one thread. Refuses a charset that lacks those of markup. */
    public static IntPredicate repertoire(Charset charset, String version) {
        Repertoire repertoire = new Repertoire(charset);
        repertoire.follow(XmlVersion.of(version));
        return repertoire::has;
    }

    public static boolean isBlank(int c) {
        return Characters.isBlank(c);
    }

    public static boolean isNameStart(int c) {
        return Characters.isNameStart(c);
    }

    public static boolean isNamePart(int c) {
        return Characters.isNamePart(c);
    }

    public static boolean isQualified(String name) {
        return Characters.isQualified(name);
    }

    /** With no exponent. Refuses a number that would then be too long to read back. */
    public static String decimal(BigDecimal number) {
        return Numbers.writeBigDecimal(number);
    }

    public static String resolve(@Nullable String base, String reference) {
        return Uris.resolve(base, reference);
    }

    /** What is wrong with the pairs of an XML declaration, if anything. */
    public static Optional<String> faultOfDeclaration(String data) {
        try {
            XmlDeclaration.parse(data, false);
            return Optional.empty();
        } catch (MalformedException malformed) {
            return Optional.of(malformed.reason());
        }
    }

    /** Whether it is a control character that XML 1.1 can refer to, and XML 1.0 cannot. */
    public static boolean isOnlyInXml11(int c) {
        return c > 0 && c < ' ' && !isBlank(c);
    }
}
