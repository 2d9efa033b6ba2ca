package dev.lockstep.differential.generate;

import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.workbench.tools.Dice;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Collectors;

/** Grammars that read one run over a set after another, and inputs with runs that span several vectors. */
public record Runs(Symbols members) {
    /** Each reads a run, which is {@code @}, in its own way. Strings have sizes around those of words and vectors. */
    public static final List<String> USES = List.of(
            "@*;",
            "wide += @*;",
            "of16 += @*;",
            "of33 += @*;",
            "bare32 += @*;",
            "of8 += @*;",
            "of5 += @*;",
            "foreach { @*; } do { n = [n + 1]; }",
            "foreach { wide += @*; } do { of33 += [$last]; }",
            "indexed += @*; n = [indexed[20] + indexed[39]];",
            "raw += @*;",
            "foreach { @*; } do { sum = [sum ^ $last]; }",
            "foreach { of33 += @*; } do { sum = [sum + $last]; }",
            "wide += @{0,70};");

    private static final int LONGEST = 100;

    /** A record is a letter that chooses among the uses, a run, and a byte that stops it. */
    public String grammar(List<String> uses) {
        String set = members.ranges().stream()
                .map(range -> "%02x-%02x".formatted(range.first(), range.last()))
                .collect(Collectors.joining(" ", "[", "]"));
        String stop = "b/[^" + set.substring(1) + "/;";
        StringBuilder arms = new StringBuilder();
        for (int i = 0; i < uses.size(); i++) {
            String use = uses.get(i).replaceAll("@([^;]*);", "b/" + set + "$1/;");
            arms.append("\"%c\" -> { %s %s }%n".formatted('a' + i, use, stop));
        }
        // A string that overflows spoils the one after it, which is compared too.
        return """
                out str[90] wide; out str[16] of16; out str[33] of33; out unterminated str[32] bare32;
                out str[8] of8; out str[5] of5; out str[40] indexed; out raw{uint64_t} raw; out str[4] after = "ok";
                out int n = 0; out int{unsigned, size 1} sum = 0;
                hook record; hook broken;
                parser {
                    loop {
                        try {
                            case { %s "+" -> { wide = "w"; of16 = "16"; of33 = "33"; bare32 = "b"; of8 = "8"; } }
                        } catch { broken(); wait %s }
                        record();
                        optional { "-"; delete wide; delete of16; delete of33; delete bare32; delete of8; delete of5;
                                   delete indexed; delete raw; }
                    }
                }
                """.formatted(arms, stop);
    }

    /** With enough records, each member comes in some run and each other byte stops one. */
    public byte[] input(int uses, int records, Dice dice) {
        int[] inside = members.stream().toArray();
        int[] outside = members.otherBytes().stream().toArray();
        int nextInside = dice.below(inside.length);
        int nextOutside = dice.below(outside.length);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int i = 0; i < records; i++) {
            if (dice.percent(15)) {
                out.write('+');
            }
            out.write('a' + dice.below(uses));
            for (int left = dice.between(0, dice.pick(List.of(18, 36, LONGEST))); left > 0; left--) {
                out.write(inside[nextInside++ % inside.length]);
            }
            out.write(outside[nextOutside++ % outside.length]);
            if (dice.percent(80)) {
                out.write('-');
            }
        }
        return out.toByteArray();
    }
}
