package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.model.Symbols;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The classes that a regex can name. All are ASCII, whatever the locale. */
final class NamedClasses {
    private static final Map<String, Symbols> NAMED = Map.ofEntries(
            Map.entry("alnum", ranges("09AZaz")),
            Map.entry("alpha", ranges("AZaz")),
            Map.entry("ascii", Symbols.range(0, 0x7f)),
            Map.entry("blank", ranges("\t\t  ")),
            Map.entry("cntrl", Symbols.range(0, 0x1f).or(Symbols.of(0x7f))),
            Map.entry("digit", ranges("09")),
            Map.entry("graph", ranges("!~")),
            Map.entry("lower", ranges("az")),
            Map.entry("print", ranges(" ~")),
            Map.entry("punct", ranges("!/:@[`{~")),
            Map.entry("space", ranges("\t\r  ")),
            Map.entry("upper", ranges("AZ")),
            Map.entry("word", ranges("09AZ__az")),
            Map.entry("xdigit", ranges("09AFaf")));

    private NamedClasses() {}

    static List<String> names() {
        return NAMED.keySet().stream().sorted().toList();
    }

    static Optional<Symbols> named(String name) {
        return Optional.ofNullable(NAMED.get(name));
    }

    /** The class that a backslash and this small letter stand for. */
    static Optional<Symbols> escaped(int letter) {
        return switch (letter) {
            case 'd' -> named("digit");
            case 's' -> named("space");
            case 'w' -> named("word");

            default -> Optional.empty();
        };
    }

    private static Symbols ranges(String bounds) {
        Symbols symbols = Symbols.NONE;
        for (int i = 0; i < bounds.length(); i += 2) {
            symbols = symbols.or(Symbols.range(bounds.charAt(i), bounds.charAt(i + 1)));
        }
        return symbols;
    }
}
