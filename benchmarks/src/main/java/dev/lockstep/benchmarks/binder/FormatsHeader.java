package dev.lockstep.benchmarks.binder;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** Prints the formats as the tables that {@code binder/steps.h} lays out. */
final class FormatsHeader {
    private FormatsHeader() {}

    static String text() {
        StringBuilder out = new StringBuilder();
        List<String> rows = new ArrayList<>();
        for (Format format : Format.ALL) {
            List<Step> steps = format.first().all().toList();
            int slots = 0;
            long required = 0;
            for (Step step : steps) {
                List<String> values = new ArrayList<>();
                for (Step.Value value : step.values()) {
                    required += value.least();
                    values.add("{%s, %s, %d, %d, %d, %d}"
                            .formatted(
                                    value.attribute().isEmpty() ? "NULL" : '"' + value.attribute() + '"',
                                    value.kind(),
                                    value.capacity(),
                                    value.least(),
                                    value.most(),
                                    slots++));
                }
                String namespace = format.namespaceOf(step);
                out.append("static const struct step %s = {\"%s\", \"%s\", %b, %d, {%s}, {%s}};\n"
                        .formatted(
                                nameOf(format, step),
                                step.name(),
                                (namespace.isEmpty() ? "" : namespace + "|") + Format.localOf(step),
                                step.isRecord(),
                                values.size(),
                                values.isEmpty() ? "{0}" : String.join(", ", values),
                                step.children().stream()
                                                .map(child -> "&" + nameOf(format, child) + ", ")
                                                .collect(joining())
                                        + "NULL"));
            }
            rows.add("{\"%s\", \"%s\", \"%s\", %s, %d, &%s}"
                    .formatted(
                            format.binding(),
                            format.root(),
                            format.sign(),
                            namingOf(format),
                            required,
                            nameOf(format, format.first())));
        }
        return out + "static const struct format formats[] = {\n" + String.join(",\n", rows) + "};\n";
    }

    private static String namingOf(Format format) {
        if (format.namespaces().isEmpty()) {
            return "BY_LOCAL_NAME";
        }
        return format.namespaces().containsValue("") ? "AS_WRITTEN" : "BY_NAMESPACE";
    }

    private static String nameOf(Format format, Step step) {
        return format.binding() + "_" + format.first().all().toList().indexOf(step);
    }
}
