package dev.lockstep.xml.bind;

import dev.lockstep.xml.scalar.BadValue;
import dev.lockstep.xml.syntax.Characters;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** An enum, kept as the index of its spelling. */
final class EnumConversion implements Conversion {
    private static final int LISTED = 20;

    private final List<Optional<Object>> optionals;
    private final byte[][] spellings;
    private final String expected;

    EnumConversion(List<Enum<?>> constants, List<String> spellings) {
        this.optionals = constants.stream().map(Optional::<Object>of).toList();
        this.spellings = spellings.stream()
                .map(spelling -> spelling.getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
        this.expected = spellings.stream().limit(LISTED).collect(Collectors.joining("\", \"", "one of \"", "\""))
                + (spellings.size() > LISTED ? " and " + (spellings.size() - LISTED) + " more" : "");
    }

    @Override
    public void store(Slot slot, int index, byte[] text, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && Characters.isBlank(text[start])) {
            start++;
        }
        while (start < end && Characters.isBlank(text[end - 1])) {
            end--;
        }
        for (int i = 0; i < spellings.length; i++) {
            if (Arrays.equals(text, start, end, spellings[i], 0, spellings[i].length)) {
                slot.numbers[index] = i;
                return;
            }
        }
        throw new BadValue(expected);
    }

    @Override
    public Object item(Slot slot, int index) {
        return optionals.get((int) slot.numbers[index]).orElseThrow();
    }

    Optional<Object> optional(Slot slot) {
        return optionals.get((int) slot.numbers[0]);
    }
}
