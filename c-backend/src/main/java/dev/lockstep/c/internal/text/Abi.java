package dev.lockstep.c.internal.text;

import dev.lockstep.compiler.internal.model.Storage;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which common targets lay out a struct. */
public enum Abi {
    WIDE(8, 8, false),
    NARROW(4, 8, false),
    NARROW_X86(4, 4, false),
    NARROW_SHORT_ENUMS(4, 8, true);

    /** The size and alignment of an object. */
    public record Extent(long size, int alignment) {}

    private static final Pattern EXACT_WIDTH = Pattern.compile("u?int(?:_least)?(8|16|32|64)_t");

    private final int pointerBytes;
    private final int widestAlignment;
    private final boolean shortEnums;

    Abi(int pointerBytes, int widestAlignment, boolean shortEnums) {
        this.pointerBytes = pointerBytes;
        this.widestAlignment = widestAlignment;
        this.shortEnums = shortEnums;
    }

    public static Extent struct(List<Extent> members) {
        long size = 0;
        int alignment = 1;
        for (Extent member : members) {
            size = roundUp(size, member.alignment()) + member.size();
            alignment = Math.max(alignment, member.alignment());
        }
        return new Extent(roundUp(size, alignment), alignment);
    }

    public Extent scalar(int bytes) {
        return new Extent(bytes, Math.min(bytes, widestAlignment));
    }

    public Extent pointer() {
        return scalar(pointerBytes);
    }

    public Extent enumeration(int values, boolean packed) {
        return scalar(packed || shortEnums ? Storage.Int.holding(values - 1L).bytes() : 4);
    }

    /** Empty unless the type is a standard scalar. */
    public Optional<Extent> named(String type) {
        Matcher exact = EXACT_WIDTH.matcher(type);
        if (exact.matches()) {
            return Optional.of(scalar(Integer.parseInt(exact.group(1)) / 8));
        }
        return switch (type) {
            case "bool", "_Bool", "char" -> Optional.of(scalar(1));
            case "short" -> Optional.of(scalar(2));
            case "int", "signed", "unsigned", "float" -> Optional.of(scalar(4));
            case "double", "intmax_t", "uintmax_t" -> Optional.of(scalar(8));
            case "long", "size_t", "ptrdiff_t", "intptr_t", "uintptr_t" -> Optional.of(pointer());
            default -> Optional.empty();
        };
    }

    private static long roundUp(long size, int alignment) {
        return (size + alignment - 1) / alignment * alignment;
    }
}
