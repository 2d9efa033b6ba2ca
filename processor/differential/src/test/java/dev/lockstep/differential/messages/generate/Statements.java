package dev.lockstep.differential.messages.generate;

import dev.lockstep.workbench.tools.Dice;
import java.util.List;

/** Makes up the statements of a layout, and gives their drafts the getters that they need. */
final class Statements {
    private static final List<String> STUFFINGS = List.of(
            "hdlc",
            "slip",
            "cobs",
            "cobs",
            "(escape 0x10, end \"10 03\"b)",
            "(escape 1, xor 0x20, also \"00 03\"b, end \"02\"b)",
            "(escape 1, xor 2, end \"01 00\"b)",
            "(escape 0, 0 as 1, 0xff as 2, end \"ff\"b)");

    private final Unit unit;
    private final Dice dice;
    private final Numbers numbers;
    private final Items items;

    Statements(Unit unit) {
        this.unit = unit;
        this.dice = unit.dice();
        this.numbers = new Numbers(unit);
        this.items = new Items(unit, numbers, this);
    }

    /** No message may begin with an idle byte. */
    String outermost(Site site, long seed) {
        int roll = dice.below(12);
        if (roll == 0) {
            site.draft().set("fill \"7e\"b;");
            return stuffed(site, "hdlc");
        } else if (roll < 4) {
            site.draft().set(dice.pick("fill \"55 00\"b;", "ignore \"\\r\\n\";"));
            return constant() + featured(site, seed) + body(site, false);
        }
        return featured(site, seed) + body(site, dice.percent(80));
    }

    /** Seeds take turns at what is rare, so that a few dozen of them have everything. */
    private String featured(Site outer, long seed) {
        Site site = outer.with(Site.Trait.LAST, false);
        int turn = Math.floorMod(seed, 12);
        return switch (turn) {
            case 0, 1, 2, 3 -> checksum(site, turn);
            case 4, 5 -> field(site, numbers.fraction()) + field(site, numbers.fraction());
            case 6 -> governed(numbers.flag(site), "if %s { pad 1; } else { ") + branch(site, true) + "} ";
            default -> "";
        };
    }

    /** The layout of a type. */
    String body(Site site, boolean needsBytes) {
        String lead = "";
        if (site.is(Site.Trait.BITS)) {
            return site.bits(field(site, numbers.any(site)) + block(site, 0, 2));
        } else if (needsBytes && !unit.dares()) {
            lead = dice.percent(45) ? constant() : field(site.with(Site.Trait.LAST, false), numbers.ofFixedSize());
        }
        return lead + block(site, 1, site.level() == 0 ? 5 : 3);
    }

    private String block(Site site, int least, int most) {
        StringBuilder text = new StringBuilder();
        for (int left = dice.between(least, most); left > 0; left--) {
            Site here = site.with(Site.Trait.LAST, left == 1 && site.is(Site.Trait.LAST));
            text.append(site.is(Site.Trait.BITS) ? amongBits(here) : statement(here));
        }
        return text.toString();
    }

    private String amongBits(Site site) {
        return switch (dice.below(9)) {
            case 0 -> "pad " + dice.between(1, 11) + "; ";
            case 1 -> site.level() < 4 && unit.spend() ? conditional(site) : "";
            default -> field(site, items.any(site));
        };
    }

    private String statement(Site site) {
        if (site.level() < 4 && dice.percent(45) && unit.spend()) {
            return compound(site);
        } else if ((site.is(Site.Trait.LAST) && dice.percent(35)) || (unit.dares() && dice.percent(15))) {
            return ending(site);
        }
        return switch (dice.below(16)) {
            case 0 -> constant();
            case 1 -> governed(numbers.givenSize(site), "pad [%s]; ");
            case 2 -> governed(numbers.check(site), "check %s; ");
            case 3 ->
                site.draft().fresh() + ": " + dice.pick("u8", "u32le", "decimal{2}", "varint") + " = " + dice.below(99)
                        + "; ";
            default -> field(site, items.any(site));
        };
    }

    private static String governed(Numbers.Governor governor, String format) {
        return governor.before() + format.formatted(governor.formula());
    }

    private String constant() {
        return dice.pick("\"b5 62\"b; ", "\"$\"; ", "\"02\"b; ", "\"SYNC\"; ", "\"aa aa 55\"b; ", "\"0123456789\"; ");
    }

    private String separator(Site site) {
        return (site.is(Site.Trait.LAST) && dice.percent(70)) || unit.dares()
                ? ""
                : dice.pick("\";\"; ", "\"*\"; ", "\"\\r\\n\"; ");
    }

    String field(Site site, Item item) {
        String name = site.draft().fresh();
        site.draft().getter(name, item, site.is(Site.Trait.OPTIONAL));
        if (item.form().matches("[ui](8|16[bl]e)") && item.type().matches("short|int|long")) {
            site.numbers().add(name);
        }
        return item.before() + name + ": " + item.form() + "; "
                + (item.edge() == Item.Edge.OPEN ? separator(site) : "");
    }

    private String ofFixedSize(Site site, int most) {
        return dice.repeat(1, most, "", () -> field(site, items.ofFixedSize()));
    }

    /** What takes the rest of a block. */
    private String ending(Site site) {
        return switch (dice.below(6)) {
            case 0 -> "pad; ";
            case 1 ->
                "optional { " + ofFixedSize(site.inner().with(Site.Trait.OPTIONAL, true), 2) + "} "
                        + dice.pick("", "pad; ");
            case 2, 3 -> "trimmed " + dice.pick("", "to 1 ") + "{ " + ofFixedSize(site.inner(), 4) + "} ";
            case 4 ->
                field(site, items.listOf("repeat", numbers.ofFixedSize(), unit.room(4), Item.Edge.CLOSED))
                        + ofFixedSize(site, 1);
            default -> field(site, items.rest()) + ofFixedSize(site, 2);
        };
    }

    private String compound(Site site) {
        return switch (dice.below(15)) {
            case 0, 1 -> bits(site);
            case 2, 3, 4 -> within(site);
            case 5, 6 -> conditional(site);
            case 7, 8 -> optional(site);
            case 9, 10, 11 -> checksum(site, dice.below(8));
            case 12, 13 -> site.is(Site.Trait.STUFFED) ? within(site) : stuffed(site, dice.pick(STUFFINGS));
            default -> site.is(Site.Trait.MAY_RECURSE) && site.draft().claim("itself") ? recursion(site) : bits(site);
        };
    }

    private String bits(Site outer) {
        Site site = outer.with(Site.Trait.BITS, true)
                .with(Site.Trait.LOWEST_FIRST, dice.percent(40))
                .with(Site.Trait.LAST, false);
        if (dice.percent(25)) {
            return flags(site);
        } else if (dice.percent(15)) {
            return packed(site);
        }
        return site.bits(block(site, 1, 5) + (unit.dares() ? "" : "align; "));
    }

    /** A list of bit fields whose count makes whole bytes, so that no {@code align} follows. */
    private String packed(Site site) {
        String size = site.draft().fresh();
        int width = dice.pick(List.of(1, 2, 4, 6));
        String head = "repeat [" + size + " * " + Byte.SIZE / Integer.lowestOneBit(width) + "]";
        Item list = items.listOf(head, new Item("u" + width, "int"), unit.room(16), Item.Edge.MAY_BE_EMPTY);
        return site.bits("align; " + size + ": u8; " + field(site, list));
    }

    /** Several derived names in one byte, and one name for several conditions. */
    private String flags(Site bits) {
        Site site = bits.with(Site.Trait.BITS, false);
        Site optional = site.inner().with(Site.Trait.OPTIONAL, true);
        String flags = site.draft().fresh();
        String size = site.draft().fresh();
        return bits.bits(flags + ": u3; " + size + ": u5; ")
                + "if " + flags + " & 1 { " + ofFixedSize(optional, 1) + "} "
                + field(site, new Item("bytes [" + size + "]", "Bytes").withCapacity(unit.room(40)))
                + "if " + flags + " & 4 { " + ofFixedSize(optional, 2) + "} ";
    }

    private String within(Site site) {
        Site inside = site.inner().with(Site.Trait.LAST, true);
        if (dice.percent(20)) {
            Numbers.Governor size = numbers.givenSize(site);
            return governed(size, "within [((%s) & 7) + 8] { ") + field(inside, numbers.ofFixedSize()) + "pad; } ";
        }
        return governed(numbers.derivedSize(site), "within [%s] { ") + block(inside, 1, 3) + "} ";
    }

    private String conditional(Site site) {
        boolean hasField = dice.percent(65);
        boolean hasElse = dice.percent(hasField ? 35 : 80);
        Numbers.Governor condition = numbers.condition(site, hasField || hasElse);
        String both = "";
        if (hasElse && dice.percent(40)) {
            both = field(site.inner().with(Site.Trait.LAST, false), new Item("u8", "int"));
        }
        String text = governed(condition, "if %s { ") + both + branch(site, hasField) + "} ";
        return !hasElse
                ? text
                : text + "else { " + both.replace("u8", "i8") + branch(site, !hasField || dice.percent(50)) + "} ";
    }

    private String branch(Site outer, boolean hasField) {
        Site site = outer.inner().with(Site.Trait.OPTIONAL, true);
        if (!hasField) {
            return "pad 1; ";
        }
        Site first = site.with(Site.Trait.LAST, false);
        return (unit.dares() ? "" : field(first, items.any(first))) + block(site, 0, 2);
    }

    private String optional(Site outer) {
        Site site = outer.inner().with(Site.Trait.OPTIONAL, true).with(Site.Trait.LAST, false);
        String inside =
                switch (dice.below(6)) {
                    case 0 -> "\"?\"; ";
                    case 1 -> field(site, new Item(dice.pick("decimal", "signed fixed 2", "hex{1,4}"), "long"));
                    case 2 -> field(site, new Item("/[A-Z]+/", "String").withCapacity(unit.room(4)));
                    default -> (unit.dares() ? "" : "\"<" + "@#%+".charAt(outer.level()) + "\"; ") + branch(site, true);
                };
        return "optional { " + inside + "} " + separator(outer);
    }

    private String stuffed(Site site, String stuffing) {
        return "stuffed " + stuffing + " { "
                + block(
                        site.inner()
                                .with(Site.Trait.LAST, true)
                                .with(Site.Trait.STUFFED, true)
                                .with(Site.Trait.MAY_RECURSE, false),
                        1,
                        3)
                + "} ";
    }

    private String recursion(Site site) {
        site.draft().set("depth " + dice.between(1, 3) + ";");
        Item itself = new Item("message", site.draft().name());
        String name = site.draft().fresh();
        return dice.percent(50)
                ? name + ": u8; "
                        + field(site, items.listOf("repeat [" + name + "]", itself, unit.room(2), Item.Edge.CLOSED))
                : name + ": u8; if " + name + " & 1 { " + field(site.inner().with(Site.Trait.OPTIONAL, true), itself)
                        + "} ";
    }

    private String checksum(Site outer, int family) {
        Checksums.Choice sum = Checksums.next(dice, family);
        Site site = outer.inner().with(Site.Trait.LAST, outer.is(Site.Trait.LAST) && dice.percent(60));
        Site early = site.with(Site.Trait.LAST, false);
        String name = site.draft().fresh();
        String holder = name + ": " + sum.binary() + "; ";
        String tail = " = " + sum.algorithm() + " { ";
        return switch (dice.below(7)) {
            case 0 -> holder + "checksum [" + name + "]" + tail + covered(site) + "} ";
            case 1 -> "checksum [" + name + "]" + tail + block(early, 0, 2) + holder + covered(site) + "} ";
            case 2 -> "checksum " + dice.pick("", "\"*\" ") + sum.hex() + tail + covered(site) + "} ";
            default -> "checksum " + sum.binary() + tail + covered(site) + "} ";
        };
    }

    private String covered(Site site) {
        if (dice.percent(75)) {
            return block(site, 1, 3);
        } else if (dice.percent(50)) {
            return field(site, items.choice(site, true));
        }
        Site inside = site.inner().with(Site.Trait.LAST, true);
        return governed(numbers.derivedSize(site), "within [%s] { ") + field(inside, items.choice(inside, true)) + "} ";
    }
}
