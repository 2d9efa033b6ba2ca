package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.xml.XmlLayout.Member;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Scalar;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;

/** Prints the test that a member differs from its default. */
final class XmlDefaults {
    private XmlDefaults() {}

    static String differs(Member member, XmlTexts texts) {
        Scalar scalar = ((Field.Value) member.field().sources().get(0)).scalar();
        String whole = member.field().defaultText().orElseThrow();
        String text = whole.trim();
        String value = "r->" + member.name();
        if (member.type().isString()) {
            return notBytes(value, "r->" + member.length(), whole.getBytes(StandardCharsets.UTF_8), texts);
        } else if (scalar instanceof Scalar.Binary binary) {
            String digits = text.replaceAll("\\s", "");
            byte[] bytes = binary.hex()
                    ? HexFormat.of().parseHex(digits)
                    : Base64.getDecoder().decode(digits);
            return notBytes(value, "r->" + member.length(), bytes, texts);
        } else if (scalar == Scalar.Plain.UUID) {
            return notBytes(value, "16u", HexFormat.of().parseHex(text.replace("-", "")), texts);
        } else if (scalar == Scalar.Plain.BOOLEAN) {
            return (text.equals("true") || text.equals("1") ? "!" : "") + value;
        } else if (scalar instanceof Scalar.Integral) {
            return "(uint64_t)" + value + " != UINT64_C(" + Long.toUnsignedString(new BigInteger(text).longValue())
                    + ")";
        } else if (scalar instanceof Scalar.Enumeration choices) {
            return "(unsigned)" + value + " != " + choices.spellings().indexOf(text) + "u";
        }
        return "!lockstep_xml_is_%s(%s, %s, %su)"
                .formatted(
                        member.type().conversion(),
                        scalar instanceof Scalar.Temporal ? "&" + value : value,
                        texts.of(text),
                        text.length());
    }

    private static String notBytes(String value, String length, byte[] bytes, XmlTexts texts) {
        return "!lockstep_xml_is_bytes(%s, %s, %s, %su)".formatted(value, length, texts.of(bytes), bytes.length);
    }
}
