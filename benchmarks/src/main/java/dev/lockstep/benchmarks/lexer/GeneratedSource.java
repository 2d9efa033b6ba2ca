package dev.lockstep.benchmarks.lexer;

import static dev.lockstep.benchmarks.work.Prose.pick;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Prose;
import java.util.List;
import java.util.Random;

/** Indented and commented Java classes. They are Java to a lexer, though not to a compiler. */
final class GeneratedSource {
    private static final List<String> NAMES =
            List.of(("i count value index result name size buffer x input length format "
                            + "offset item next classes interval finalState doubled newline total thisRow trying MAX_DEPTH")
                    .split(" "));
    private static final List<String> TYPES = List.of(
            "int",
            "String",
            "long",
            "boolean",
            "List<String>",
            "byte[]",
            "double",
            "Map<String, List<Node>>",
            "char",
            "float",
            "short");
    private static final List<String> OPERATORS = List.of(
            "+", "==", "-", "<", "&&", "*", "!=", ">", "||", "<=", ">=", "/", "&", "%", "|", "<<", ">>", "^", ">>>");
    private static final List<String> ASSIGNMENTS = List.of("=", "=", "=", "+=", "-=", "|=", "*=", "<<=");
    private static final List<String> MODIFIERS =
            List.of("public", "private", "private static", "public static final", "protected", "public synchronized");
    private static final List<String> CONSTANTS =
            List.of("0", "1", "null", "true", "false", "this", "'\\n'", "0xff", "','", "0.5", "1_000L", "1e-9");

    private final Random random = new Random(1);
    private final StringBuilder source = new StringBuilder();

    private GeneratedSource() {}

    static byte[] of(int size) {
        GeneratedSource program = new GeneratedSource();
        while (program.source.length() < size) {
            program.type();
        }
        return program.source.toString().getBytes(UTF_8);
    }

    private void type() {
        line(0, "package org.example." + Prose.word(random) + ";\n");
        for (int left = 1 + random.nextInt(5); left > 0; left--) {
            line(0, "import org.example." + Prose.word(random) + "." + capitalised() + ";");
        }
        line(0, "\npublic class " + capitalised() + " extends " + capitalised() + " implements Runnable {");
        for (int left = random.nextInt(5); left > 0; left--) {
            line(1, "private final " + variable() + " = " + expression(1) + ";");
        }
        for (int left = 2 + random.nextInt(6); left > 0; left--) {
            line(0, "");
            line(1, random.nextBoolean() ? "/** " + Prose.words(random, 4 + random.nextInt(12)) + ". */" : "@Override");
            String result = random.nextInt(3) == 0 ? "void " + name() : variable();
            block(1, pick(random, MODIFIERS) + " " + result + "(" + variable() + ")");
        }
        line(0, "}");
    }

    private void block(int depth, String opening) {
        line(depth, opening + " {");
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            statement(depth + 1);
        }
        line(depth, "}");
    }

    private void statement(int depth) {
        switch (random.nextInt(depth < 4 ? 20 : 14)) {
            case 0, 1, 2 -> line(depth, variable() + " = " + expression(2) + ";");
            case 3, 4, 5 -> line(depth, name() + " " + pick(random, ASSIGNMENTS) + " " + expression(2) + ";");
            case 6, 7, 8 -> line(depth, call(2) + ";");
            case 9, 10 -> line(depth, "return " + expression(2) + ";");
            case 11 -> line(depth, "// " + Prose.words(random, 3 + random.nextInt(9)));
            case 12 -> line(depth, pick(random, List.of("break;", "continue;", "count++;", "super.close();")));
            case 13 -> line(depth, "throw new " + capitalised() + "Exception(" + string() + ");");
            case 14, 15 -> block(depth, "if (" + expression(2) + ")");
            case 16 -> block(depth, "for (int i = 0; i < " + name() + ".length; i++)");
            case 17 -> block(depth, "while (!" + call(1) + ")");
            case 18 -> {
                block(depth, "if (" + name() + " instanceof " + capitalised() + ")");
                block(depth, "else");
            }
            default -> {
                block(depth, "try");
                block(depth, "catch (IOException e)");
            }
        }
    }

    private String expression(int depth) {
        return switch (random.nextInt(depth > 0 ? 12 : 6)) {
            case 0, 1, 2 -> name();
            case 3 -> pick(random, CONSTANTS);
            case 4 -> Integer.toString(random.nextInt(1 << random.nextInt(1, 14)));
            case 5 -> string();
            case 6, 7 -> call(depth - 1);
            case 8 -> name() + "[" + expression(0) + "]";
            default -> expression(depth - 1) + " " + pick(random, OPERATORS) + " " + expression(depth - 1);
        };
    }

    private String call(int depth) {
        return name() + "." + name() + "(" + (random.nextInt(3) == 0 ? "" : expression(depth)) + ")";
    }

    private String string() {
        return '"' + Prose.words(random, 1 + random.nextInt(5)) + (random.nextInt(8) == 0 ? "\\n" : "") + '"';
    }

    private String variable() {
        return pick(random, TYPES) + " " + name();
    }

    private String name() {
        return pick(random, NAMES) + (random.nextInt(3) == 0 ? capitalised() : "");
    }

    private String capitalised() {
        String word = Prose.word(random);
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private void line(int depth, String text) {
        source.append("    ".repeat(depth)).append(text).append('\n');
    }
}
