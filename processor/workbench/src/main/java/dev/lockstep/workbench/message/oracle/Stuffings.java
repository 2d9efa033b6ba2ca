package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Stuffing;

/** Byte stuffing, done and undone. */
final class Stuffings {
    private static final int FULL_GROUP = 254;

    private Stuffings() {}

    /** With the mark. */
    static String stuff(Stuffing stuffing, String content) {
        StringBuilder sent = new StringBuilder();
        if (stuffing instanceof Stuffing.Escaped escaped) {
            for (int next : content.chars().toArray()) {
                if (escaped.codes().containsKey(next)) {
                    sent.appendCodePoint(escaped.escape());
                }
                sent.appendCodePoint(escaped.codes().getOrDefault(next, next));
            }
            return sent + escaped.mark();
        }
        String[] runs = content.split("\0", -1);
        for (int i = 0; i < runs.length; i++) {
            String run = runs[i];
            for (; run.length() >= FULL_GROUP; run = run.substring(FULL_GROUP)) {
                sent.appendCodePoint(FULL_GROUP + 1).append(run, 0, FULL_GROUP);
            }
            boolean endsInFullGroup = i == runs.length - 1 && run.isEmpty() && !runs[i].isEmpty();
            if (!endsInFullGroup) {
                sent.appendCodePoint(run.length() + 1).append(run);
            }
        }
        return sent + "\0";
    }

    /** Consumes the mark too. */
    static String unstuff(Part.Stuffed block, Cursor in, Cursor.Spot spot) {
        return block.stuffing() instanceof Stuffing.Escaped escaped
                ? unescape(escaped, block.most(), in, spot)
                : ungroup(block.most(), in, spot);
    }

    private static String unescape(Stuffing.Escaped escaped, int most, Cursor in, Cursor.Spot spot) {
        StringBuilder content = new StringBuilder();
        while (true) {
            String unit = in.take(in.peek(1, spot).charAt(0) == escaped.escape() ? 2 : 1, spot);
            if (unit.equals(escaped.mark())) {
                return content.toString();
            }
            content.appendCodePoint(unit.length() == 1 ? unit.charAt(0) : decode(escaped, unit.charAt(1), spot));
            if (content.length() > most) {
                throw spot.fault(FaultKind.CAPACITY);
            }
        }
    }

    private static int decode(Stuffing.Escaped escaped, int code, Cursor.Spot spot) {
        if (escaped.xor() != 0 && !escaped.mark().equals(Character.toString(code))) {
            return code ^ escaped.xor();
        }
        return escaped.codes().entrySet().stream()
                .filter(entry -> entry.getValue() == code)
                .findFirst()
                .orElseThrow(() -> spot.fault(FaultKind.STUFFING))
                .getKey();
    }

    private static String ungroup(int most, Cursor in, Cursor.Spot spot) {
        StringBuilder sent = new StringBuilder();
        for (int next = in.next(spot); next != 0; next = in.next(spot)) {
            if (sent.appendCodePoint(next).length() > most + most / FULL_GROUP + 1) {
                throw spot.fault(FaultKind.CAPACITY);
            }
        }
        StringBuilder content = new StringBuilder();
        int at = 0;
        do {
            if (sent.isEmpty() || at + sent.charAt(at) > sent.length()) {
                throw spot.fault(FaultKind.STUFFING);
            }
            int code = sent.charAt(at);
            content.append(sent, at + 1, at + code);
            at += code;
            if (code <= FULL_GROUP && at < sent.length()) {
                content.append('\0');
            }
        } while (at < sent.length());
        if (content.length() > most) {
            throw spot.fault(FaultKind.CAPACITY);
        }
        return content.toString();
    }
}
