package dev.lockstep.workbench.message;

import dev.lockstep.workbench.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values that are one step smaller than another. It is for a writer to say which are messages. */
final class Reductions {
    private Reductions() {}

    static Stream<Value> of(Value value) {
        if (value instanceof Value.Data data && !data.bytes().isEmpty()) {
            String bytes = data.bytes();
            int half = bytes.length() / 2;
            return Stream.of(
                            "",
                            bytes.substring(0, half),
                            bytes.substring(half + 1),
                            bytes.substring(1),
                            bytes.substring(0, bytes.length() - 1))
                    .map(Value.Data::new);
        } else if (value instanceof Value.Items list) {
            return IntStream.range(0, list.items().size())
                    .boxed()
                    .flatMap(index -> choices(list.items().get(index)).map(choice -> replacing(list, index, choice)));
        } else if (value instanceof Value.Fields struct) {
            return struct.fields().entrySet().stream()
                    .flatMap(field ->
                            choices(field.getValue()).map(choice -> replacing(struct, field.getKey(), choice)));
        }
        return Stream.empty();
    }

    /** Nothing in its place, or one that is smaller. */
    private static Stream<List<Value>> choices(Value value) {
        return Stream.concat(Stream.of(List.of()), of(value).map(List::of));
    }

    private static Value replacing(Value.Items list, int index, List<Value> choice) {
        List<Value> items = new ArrayList<>(list.items());
        items.remove(index);
        items.addAll(index, choice);
        return new Value.Items(items);
    }

    private static Value replacing(Value.Fields struct, String name, List<Value> choice) {
        Value.Fields copy = new Value.Fields(struct.struct(), new TreeMap<>(struct.fields()));
        copy.fields().remove(name);
        choice.forEach(value -> copy.fields().put(name, value));
        return copy;
    }
}
