package dev.lockstep.workbench.tools;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** Spoils good inputs a little. */
public final class Damage {
    private Damage() {}

    /** Changes, adds, drops or repeats bytes in a place or two. A new byte is one of the likely characters. */
    public static byte[] mutate(byte[] input, String likely, Dice dice) {
        byte[] noise = {(byte) dice.character(likely)};
        if (input.length == 0) {
            return noise;
        }
        int at = dice.below(input.length);
        byte[] mutant =
                switch (dice.below(6)) {
                    case 0 -> splice(input, at, 1, noise);
                    case 1 -> splice(input, at, 0, noise);
                    case 2 -> splice(input, at, 1, new byte[0]);
                    case 3 -> splice(input, at, 1, new byte[] {(byte) (input[at] ^ dice.pick(List.of(1, 0x20, 0x80)))});
                    case 4 -> splice(input, at, 1, new byte[] {(byte) (input[at] + dice.pick(List.of(-1, 1)))});
                    default ->
                        splice(input, at, 0, Arrays.copyOfRange(input, dice.between(Math.max(at - 20, 0), at), at + 1));
                };
        return dice.percent(30) ? mutate(mutant, likely, dice) : mutant;
    }

    /** The input cut short, or twice over. */
    public static byte[] resize(byte[] input, Dice dice) {
        return dice.percent(50)
                ? Arrays.copyOf(input, dice.below(input.length + 1))
                : splice(input, input.length, 0, input);
    }

    private static byte[] splice(byte[] input, int at, int removed, byte[] inserted) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(input, 0, at);
        out.writeBytes(inserted);
        out.write(input, at + removed, input.length - at - removed);
        return out.toByteArray();
    }
}
