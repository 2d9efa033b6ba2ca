package dev.lockstep.benchmarks.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Small documents in one input, with a NUL between them. A single one, read over and over, would be learnt by heart. */
public final class Batch {
    public static final char SEPARATOR = '\0';

    /** A real sample is small if it has fewer bytes. */
    public static final int SMALL = 10_000;

    @FunctionalInterface
    public interface Each {
        long answer(byte[] document) throws Exception;
    }

    private Batch() {}

    /** Splits the input now, and mixes the answers of its documents at each reading. */
    public static Reading reading(byte[] input, Each each) {
        List<byte[]> documents = new ArrayList<>();
        for (int start = 0, at = 0; at <= input.length; at++) {
            if (at == input.length || input[at] == SEPARATOR) {
                documents.add(Arrays.copyOfRange(input, start, at));
                start = at + 1;
            }
        }
        return () -> {
            long answer = 0;
            for (byte[] document : documents) {
                answer = Answers.mix(answer, each.answer(document));
            }
            return answer;
        };
    }
}
