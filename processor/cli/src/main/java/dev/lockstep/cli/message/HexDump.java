package dev.lockstep.cli.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.cli.io.Json;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.workbench.message.oracle.Mark;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The lines for one stretch of an input: an offset, some bytes, and what they mean. */
final class HexDump {
    /** Room for eight bytes in hexadecimal, or three in binary. */
    private static final int WIDTH = 26;

    private static final String MARGIN = " ".repeat(10);

    private final StringBuilder out = new StringBuilder();
    private final long start;
    private final String bytes;

    /** How many of the bytes have been on a line. */
    private int shown;

    private long faultAt;
    private @Nullable String fault;

    HexDump(String title, long start, String bytes) {
        this.start = start;
        this.bytes = bytes;
        out.append(
                title + " at offset " + start + ", " + bytes.length() + (bytes.length() == 1 ? " byte\n" : " bytes\n"));
    }

    /** To be pointed out when its byte comes. */
    void fault(long offset, String reason) {
        faultAt = offset;
        fault = reason;
    }

    /** Shows those that lie within the stretch. */
    void marks(List<Mark> marks) {
        for (Mark mark : marks) {
            if (mark.layer() == 0 && mark.to() > (long) Byte.SIZE * bytes.length()) {
                return;
            } else if (mark.layer() > 0) {
                lines(-1, cells(mark), "  ".repeat(mark.layer()) + label(mark));
            } else {
                int first = (int) (mark.from() / Byte.SIZE);
                gapUpTo(first, "");
                lines(first, cells(mark), label(mark));
                shown = first + mark.bytes().length();
            }
        }
    }

    /** The label is for the bytes that no mark has. */
    String finish(String label) {
        gapUpTo(bytes.length(), label);
        if (fault != null) {
            out.append(MARGIN + "^^ at offset " + faultAt + ", " + fault + "\n");
        }
        return out.toString();
    }

    private void gapUpTo(int end, String label) {
        if (end > shown) {
            lines(shown, hex(bytes.substring(shown, end)), label);
            shown = end;
        }
    }

    /** The index is that of the first byte, or -1 for those that are not in the input as they stand. */
    private void lines(int index, List<String> cells, String label) {
        int step = cells.isEmpty() ? WIDTH : cells.get(0).length() + 1;
        int each = step == 3 ? 8 : 3;
        for (int at = 0; at == 0 || at < cells.size(); at += each) {
            List<String> row = cells.subList(at, Math.min(at + each, cells.size()));
            boolean isPlaced = index >= 0 && !row.isEmpty();
            String line = String.format(
                    Locale.ROOT,
                    "%8s  %-" + WIDTH + "s  %s",
                    isPlaced ? start + index + at : "",
                    String.join(" ", row),
                    at == 0 ? label : "");
            out.append(line.stripTrailing()).append('\n');
            long column = faultAt - (start + index + at);
            if (fault != null && isPlaced && column >= 0 && column < row.size()) {
                out.append(MARGIN + " ".repeat(step * (int) column) + "^^ " + fault + "\n");
                fault = null;
            }
        }
    }

    private static List<String> hex(String bytes) {
        return bytes.chars()
                .mapToObj(each -> HexFormat.of().toHexDigits((byte) each))
                .toList();
    }

    /** Part of a byte is shown in binary, with a dot for each bit that is another field's. */
    private static List<String> cells(Mark mark) {
        if (mark.from() % Byte.SIZE == 0 && mark.to() % Byte.SIZE == 0) {
            return hex(mark.bytes());
        }
        List<String> cells = new ArrayList<>();
        long first = mark.from() / Byte.SIZE * Byte.SIZE;
        for (char each : mark.bytes().toCharArray()) {
            StringBuilder cell = new StringBuilder();
            for (int weight = Byte.SIZE - 1; weight >= 0; weight--) {
                long bit = first + (mark.isLowestFirst() ? weight : Byte.SIZE - 1 - weight);
                cell.append(bit < mark.from() || bit >= mark.to() ? "." : String.valueOf((each >> weight) & 1));
            }
            cells.add(cell.toString());
            first += Byte.SIZE;
        }
        return cells;
    }

    private static String label(Mark mark) {
        if (mark.sense() instanceof Mark.Item item) {
            return mark.path() + " = " + shown(item.value(), item.type().orElse(null));
        }
        String remark = ((Mark.Remark) mark.sense()).text();
        return mark.path() + (mark.path().isEmpty() || remark.isEmpty() ? "" : " ") + remark;
    }

    private static String shown(Value value, @Nullable ItemType type) {
        if (value instanceof Value.Data data) {
            if (type != Scalar.Plain.STRING && !data.bytes().matches("[ -~]+")) {
                return data.bytes().length() + (data.bytes().length() == 1 ? " byte" : " bytes");
            }
            StringBuilder quoted = new StringBuilder();
            Json.quote(new String(Octets.array(data.bytes()), UTF_8), quoted);
            return quoted.toString();
        } else if (value instanceof Value.Whole whole) {
            if (type instanceof Scalar.Enumeration enumeration) {
                return enumeration.constants().get(whole.number().intValue());
            }
            return type == Scalar.Plain.BOOLEAN ? String.valueOf(whole.number().signum() != 0) : whole.toString();
        } else if (value instanceof Value.Decimal exact) {
            return exact.number().toPlainString();
        }
        return value instanceof Value.Float32 single
                ? JsonFloats.write(single.number())
                : JsonFloats.write(((Value.Float64) value).number());
    }
}
