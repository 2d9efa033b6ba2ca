package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.value.CStruct.Member;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.value.Scalar;
import java.math.BigInteger;
import java.util.HexFormat;

/** Prints the test that a member differs from its default. */
final class XmlDefaults {
    private XmlDefaults() {}

    static String differs(Member member, Mapping mapping, XmlTexts texts) {
        Scalar scalar = (Scalar) member.field().item();
        String text = mapping.defaultText().orElseThrow().trim();
        String value = "r->" + member.name();
        if (scalar.hasLength()) {
            return notBytes(value, "r->" + member.length(), mapping.defaultBytes(), texts);
        } else if (scalar == Scalar.Plain.UUID) {
            return notBytes(value, "16u", HexFormat.of().parseHex(text.replace("-", "")), texts);
        } else if (scalar == Scalar.Plain.BOOLEAN) {
            return (text.equals("true") || text.equals("1") ? "!" : "") + value;
        } else if (scalar instanceof Scalar.Integral) {
            return "(uint64_t)" + value + " != UINT64_C(" + Long.toUnsignedString(new BigInteger(text).longValue())
                    + ")";
        } else if (mapping.notation() instanceof Notation.Spellings spellings) {
            return "(unsigned)" + value + " != " + spellings.texts().indexOf(text) + "u";
        }
        return "!lockstep_xml_is_%s(%s, %s, %su)"
                .formatted(
                        XmlConversion.of(mapping).name(),
                        XmlConversion.isStruct(scalar) ? "&" + value : value,
                        texts.of(text),
                        text.length());
    }

    private static String notBytes(String value, String length, byte[] bytes, XmlTexts texts) {
        return "!lockstep_xml_is_bytes(%s, %s, %s, %su)".formatted(value, length, texts.of(bytes), bytes.length);
    }
}
