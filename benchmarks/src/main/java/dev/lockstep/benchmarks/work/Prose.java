package dev.lockstep.benchmarks.work;

import java.util.List;
import java.util.Random;

/** Seeded words for generated inputs. As in real text, a few words are common and most are rare. */
public final class Prose {
    private static final List<String> WORDS = List.of(("the of and in to a is was for on as by with from that at which "
                    + "harbour river north station water channel between century during island coast vessel built "
                    + "tide pier bridge traffic government population several following lighthouse navigation "
                    + "established railway district southern approximately international construction")
            .split(" "));
    private static final List<String> FOREIGN = List.of("Büsum", "Straße", "café", "–", "Одеса", "潮", "🌊");

    private Prose() {}

    /** One of the choices, favouring the first. */
    public static <T> T pick(Random random, List<T> choices) {
        return choices.get((int) (choices.size() * random.nextDouble() * random.nextDouble()));
    }

    /** One word, in ASCII. */
    public static String word(Random random) {
        return pick(random, WORDS);
    }

    /** Words, of which one in a hundred is not ASCII. */
    public static String words(Random random, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(i == 0 ? "" : " ").append(pick(random, random.nextInt(100) == 0 ? FOREIGN : WORDS));
        }
        return text.toString();
    }
}
