package dev.lockstep.differential.messages.generate;

import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;

/** Makes up the forms of numbers, and the formulas over them. */
final class Numbers {
    /** A size, a count, a tag or a condition, with the statements that declare its names. */
    record Governor(String before, String formula) {}

    private final Unit unit;
    private final Dice dice;

    Numbers(Unit unit) {
        this.unit = unit;
        this.dice = unit.dice();
    }

    Item any(Site site) {
        if (site.is(Site.Trait.BITS)) {
            return bitField();
        }
        return switch (dice.below(10)) {
            case 0 -> varint();
            case 1, 2 -> digits();
            case 3 -> fraction();
            default -> ofFixedSize();
        };
    }

    Item ofFixedSize() {
        return switch (dice.below(12)) {
            case 0 -> new Item("f32" + order(), dice.pick("float", "float", "double"));
            case 1 -> new Item("f64" + order(), "double");
            case 2 -> scaled(binary(dice.between(1, 4), dice.percent(50)));
            case 3 -> enumerated(binary(dice.pick(List.of(1, 1, 2, 8)), false), 255);
            case 4 -> dice.percent(50) ? new Item("u8", "boolean") : new Item("u16be = " + dice.below(999), "int");
            default -> {
                int bytes = dice.pick(List.of(1, 1, 1, 2, 2, 3, 4, 4, 5, 6, 7, 8));
                boolean signed = dice.percent(35);
                yield new Item(binary(bytes, signed), holder(8 * bytes + (signed ? 0 : 1)));
            }
        };
    }

    private String order() {
        return dice.pick("be", "le");
    }

    private String binary(int bytes, boolean signed) {
        return (signed ? "i" : "u") + 8 * bytes + (bytes == 1 ? "" : order());
    }

    /** A type with so many bits, the sign's included. */
    private String holder(int bits) {
        int least = bits <= 8 ? 0 : bits <= 16 ? 1 : bits <= 32 ? 2 : 3;
        return List.of("byte", "short", "int", "long").get(dice.percent(50) ? least : dice.between(least, 3));
    }

    private Item bitField() {
        int width = dice.percent(70) ? dice.between(1, 13) : dice.between(14, 64);
        boolean signed = dice.percent(30);
        String form = (signed ? "i" : "u") + width;
        return switch (dice.below(8)) {
            case 0 -> new Item("u1", "boolean");
            case 1 -> enumerated("u3", 7);
            case 2 -> scaled((signed ? "i" : "u") + Math.min(width, 30));
            default -> new Item(form, holder(width + (signed ? 0 : 1)));
        };
    }

    private Item scaled(String format) {
        String factor = dice.pick("", " * 2", " * 5", " * 1000");
        String offset = dice.pick("", " - 40", " + 7");
        return switch (dice.below(3)) {
            case 0 -> new Item(format + factor + offset, "long");
            case 1 -> new Item(format + factor + " / " + dice.pick("3", "10", "128", "1000") + offset, "double");
            default -> new Item(format + factor + " / " + dice.pick("4", "10", "100") + offset, "BigDecimal");
        };
    }

    private Item enumerated(String format, int most) {
        List<String> tags = tags(dice.between(1, 3), most);
        return new Item(format, unit.enumeration(tags));
    }

    /** Arguments of {@code @Tag} that share no number. Those with a comma have several. */
    List<String> tags(int count, int most) {
        int room = dice.percent(50) ? 2 : (most + 1) / count;
        List<String> tags = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int first = i * room + dice.below(room - 1);
            int last = dice.between(first + 1, (i + 1) * room - 1);
            tags.add(
                    switch (dice.below(7)) {
                        case 0 -> "{" + last + ", " + first + "}";
                        case 1 -> "range = {" + first + ", " + last + "}";
                        default -> Integer.toString(first);
                    });
        }
        return tags;
    }

    private Item varint() {
        String form = dice.pick("", "signed ") + "varint" + dice.pick("", "", "{1}", "{2}", "{5}", "{9}", "{10}");
        return dice.percent(10) ? enumerated("varint", 400) : new Item(form, dice.pick("short", "int", "long", "long"));
    }

    private Item digits() {
        String base = dice.pick("decimal", "signed decimal", "hex");
        String type = dice.pick("byte", "short", "int", "long", "long");
        if (dice.percent(40)) {
            return dice.percent(15)
                    ? enumerated("decimal{2}", 99)
                    : new Item(base + dice.pick("{1}", "{2}", "{4}", "{16}", "{20}"), type);
        }
        return new Item(base + count(), type, Item.Edge.OPEN);
    }

    private String count() {
        return dice.pick("", "", "{2,}", "{1,3}", "{2,5}", "{3}");
    }

    Item fraction() {
        String sign = dice.pick("", "signed ");
        if (dice.percent(50)) {
            return new Item(sign + "real" + count(), dice.pick("double", "BigDecimal"), Item.Edge.OPEN);
        }
        return new Item(
                sign + dice.pick("", "truncated ") + "fixed " + dice.pick("1", "2", "3", "7") + count(),
                dice.pick("double", "BigDecimal", "int", "long"),
                Item.Edge.OPEN);
    }

    /** The format of a number that governs something, which holds at least 0 to 7. */
    String governing(Site site) {
        return site.is(Site.Trait.BITS)
                ? dice.pick("u3", "u4", "u5", "i6", "u11")
                : dice.pick(
                        "u8",
                        "u8",
                        "u8",
                        "i8",
                        "u16le",
                        "u16be",
                        "i32be",
                        "u64le",
                        "varint",
                        "varint{2}",
                        "signed varint",
                        "hex{2}",
                        "decimal{3}");
    }

    /** Declares a number that has no getter. */
    private Governor derived(Site site, String... formulas) {
        String name = site.draft().fresh();
        return new Governor(
                name + ": " + governing(site) + "; ", dice.pick(formulas).replace("$", name));
    }

    /** Uses a number that the writer is given: an earlier field, a new one, or an input. */
    private Governor given(Site site, String... formulas) {
        String before = "";
        String name;
        if (!site.numbers().isEmpty() && dice.percent(50)) {
            name = dice.pick(site.numbers());
        } else if (dice.percent(25) && !site.draft().has("version")) {
            name = "version";
            site.draft().claim("in version");
            site.draft().set("in int version;");
        } else {
            name = dice.percent(15)
                            && !site.draft().has("in version")
                            && site.level() == 0
                            && site.draft().claim("version")
                    ? "version"
                    : site.draft().fresh();
            String format = site.is(Site.Trait.BITS) ? "u3" : dice.pick("u8", "u8", "i8", "u16le", "varint{2}");
            site.draft().getter(name, new Item(format, "int"), site.is(Site.Trait.OPTIONAL));
            site.numbers().add(name);
            before = name + ": " + format + "; ";
        }
        String other = site.numbers().isEmpty() ? "3" : dice.pick(site.numbers());
        return new Governor(before, dice.pick(formulas).replace("$", name).replace("#", other));
    }

    /** A size or a count that the writer does not choose. */
    Governor givenSize(Site site) {
        return dice.percent(40)
                ? new Governor("", Integer.toString(dice.between(1, 6)))
                : given(
                        site,
                        "$",
                        "$ & 7",
                        "$ % 5",
                        "($ & 3) + (# & 1)",
                        "($ >> 1 & 3) * 2",
                        "($ / 2 ^ 1) & 3",
                        "($ & 1) << 2 | 1");
    }

    Governor size(Site site) {
        return dice.percent(site.is(Site.Trait.ITEM) ? 10 : 70) ? derivedSize(site) : givenSize(site);
    }

    Governor derivedSize(Site site) {
        return derived(
                site,
                "$",
                "$",
                "$",
                "$",
                "$",
                "$ - 2",
                "$ - 2",
                "$ + 1",
                "$ * 2",
                "$ * 2 - 4",
                "($ - 1) * 2",
                "7 - $",
                "$ << 1");
    }

    Governor tag(Site site) {
        return dice.percent(70) ? derived(site, "$", "$", "$", "$ - 1") : given(site, "$", "$ & 7");
    }

    Governor flag(Site site) {
        return derived(
                site,
                "$",
                "$ & 4",
                "$ & 3",
                "!($ & 2)",
                "($ & 1) != 0",
                "$ == 2",
                "$ != 0",
                "$ > 2",
                "$ <= 1",
                "3 <= $");
    }

    /** @param mayDerive whether a field will tell the writer which branch to take */
    Governor condition(Site site, boolean mayDerive) {
        if (mayDerive && dice.percent(65)) {
            return flag(site);
        } else if (dice.percent(20)) {
            site.draft().set("in bool reply;");
            return new Governor("", dice.pick("reply", "!reply"));
        }
        return given(
                site, "$ & 1", "$ > 2", "$ == 1", "$ < # + 2", "$ >= 1 && # != 2", "$ == 0 || $ % 3 == 1", "!($ <= 3)");
    }

    Governor check(Site site) {
        return given(site, "$ != 3", "$ < 100", "$ >= 0 && # != 5", "$ * # != 4");
    }
}
