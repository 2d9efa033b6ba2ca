package dev.lockstep.dynamic;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Grammars that are made to cost as much as they can. As a program, it prints what becomes of each when locked down. */
final class HostileGrammars {
    private HostileGrammars() {}

    public static void main(String[] arguments) {
        GrammarCompiler compiler = GrammarCompiler.create().lockedDown(GrammarLimits.defaults(), Set.of());
        all().forEach((name, text) -> {
            String outcome = "compiled";
            long start = System.nanoTime();
            try {
                compiler.compile(name, text.get()).newParser();
            } catch (InvalidGrammarException refusal) {
                outcome = "refused " + refusal.getMessage().lines().findFirst().orElseThrow();
            }
            System.out.println(name + ": " + outcome + " (" + (System.nanoTime() - start) / 1_000_000 + " ms)");
        });
    }

    static Map<String, Supplier<String>> all() {
        Map<String, Supplier<String>> all = new LinkedHashMap<>();
        all.put("blank lines", () -> "\n".repeat(10_000_000));
        all.put("statements", () -> "hook h; /a/;" + "h();".repeat(60_000));
        all.put("deep blocks", () -> "loop{".repeat(50_000));
        all.put("deep regex", () -> "/" + "(".repeat(100_000) + "a" + ")".repeat(100_000) + "/;");
        all.put("stacked repeats", () -> "/" + "(".repeat(9) + "a" + "){99}".repeat(9) + "/;");
        all.put("signs", () -> "out int n; /a/; n = [" + "-(".repeat(100_000) + "1];");
        all.put("long number", () -> "out int n; /a/; n = " + "9".repeat(250_000) + ";");
        all.put("long literal", () -> "\"" + "ab".repeat(4_000) + "\";");
        all.put("long names", () -> "out int NAME; /a/; NAME = 1;".replace("NAME", "n".repeat(100_000)));
        all.put(
                "doubling defines",
                () -> "%define D0 /a/;\n" + each(60, i -> "%define D" + (i + 1) + " D" + i + " D" + i + "\n") + "D60");
        all.put(
                "doubling macros",
                () -> "macro m0() { /a/; }" + each(60, i -> "macro m" + (i + 1) + "() { m" + i + "(); m" + i + "(); }")
                        + "m60();");
        all.put("doubling rules", () -> doubling("h();", 60));
        all.put("doubling rules behind else", () -> doubling("case { /b/ -> { } else -> { } }", 60));
        all.put(
                "chain of rules",
                () -> "hook h; rule r0 { h(); }" + each(8_000, i -> "rule r" + (i + 1) + " { r" + i + "(); }")
                        + "/a/; r8000();");
        all.put(
                "copies of rules",
                () -> "out int n; rule r0 { /a/; }"
                        + each(
                                40,
                                i -> "rule r" + (i + 1) + " { r" + i + "(); foreach { r" + i + "(); } do { n = " + i
                                        + "; } }")
                        + "r40();");
        all.put("subsets", () -> "/.*a.{40}/;");
        all.put("large subsets", () -> "/(a?){9000}b/;");
        all.put("many large patterns", () -> "/[ab]*a[ab]{11}c/;".repeat(2_000));
        all.put("many long repeats", () -> "/a{9000}/;".repeat(5_000));
        all.put("wide states", () -> "b/(" + each(255, i -> "%02x %02x|".formatted(i, i)) + "ff){9}/;");
        all.put(
                "wide searches",
                () -> "wait b/.*(" + each(255, i -> "%02x %02x %02x|".formatted(i, i, i)) + "ff 00) 01/;");
        all.put("unicode", () -> "u/./;".repeat(50_000));
        all.put("optionals", () -> each(3_000, i -> "optional { \"" + (char) ('a' + i % 26) + "\"; }") + "/;/;");
        all.put(
                "copied actions",
                () -> "out int n; foreach { \"" + "ab".repeat(1_000) + "\"; } do {"
                        + ("n = [n" + " + n".repeat(200) + "];").repeat(100) + "}");
        all.put(
                "branches",
                () -> "out int n; /a/; if n == 0 { /a/; }" + each(990, i -> "elif n == " + i + " { /b/; }"));
        all.put(
                "checksums",
                () -> "out int{size 8} n;"
                        + each(4_000, i -> "checksum n = crc(width 64, poly " + (2 * i + 1) + ") { /a/; }"));
        all.put("sets", () -> each(5_000, i -> "b/[%02x %02x 80 c1 f3]/;".formatted(i % 100, i / 100)));
        all.put("outputs", () -> each(12_000, i -> "out int n" + i + ";") + "/a/;");
        all.put(
                "hooks",
                () -> each(1_900, i -> "hook h" + i + ";") + "/a/;" + each(20_000, i -> "h" + i % 1_900 + "();"));
        all.put(
                "spans",
                () -> each(60, i -> "span s" + i + ";") + "hook h;" + each(60, i -> "span s" + i + "{")
                        + "/a/; h();".repeat(2_000) + "}".repeat(60));
        all.put(
                "spans through rules",
                () -> "rule r0 { /a/; finish; }"
                        + each(1_500, i -> "span s%d; rule r%d { span s%d { /a/; r%d(); } }".formatted(i, i + 1, i, i))
                        + "r1500();");
        all.put(
                "limits through rules",
                () -> "stack 65535; rule r {" + "within 9 {".repeat(60) + "/a/; optional { r(); }" + "}".repeat(60)
                        + "} r();");
        all.put("numbers", () -> "out int{size 8} n;" + "n = read decimal{18}; n = read fixed 18; /,/;".repeat(3_000));
        all.put("reads", () -> "out int{size 8} n;" + "n = read i64be; n = read varint;".repeat(3_000));
        all.put(
                "enums",
                () -> "out enum{A" + each(9_000, i -> ",V" + i) + "} e;" + each(4_000, i -> "/a/; e = V" + i + ";"));
        all.put("fills", () -> "out str[50000] s; foreach { /(ab){900}/; } do { s = \"" + "x".repeat(40_000) + "\"; }");
        all.put("buffers", () -> each(100, i -> "out str[200000000] s" + i + ";") + "/a/;");
        all.put(
                "misspellings",
                () -> each(200, i -> "hook " + "h".repeat(90) + i + ";")
                        + each(500, i -> "h".repeat(90) + "x" + i + "();"));
        all.put("skipped text", () -> "%ifdef X\n" + "#\n".repeat(30_000) + "%endif\n/a/;");
        return all;
    }

    /** Each rule calls the one before it twice. */
    static String doubling(String first, int rules) {
        return "hook h; rule r0 { " + first + " }"
                + each(rules, i -> "rule r" + (i + 1) + " { r" + i + "(); r" + i + "(); }") + "/a/; r" + rules + "();";
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }
}
