package dev.lockstep.differential.messages.generate;

import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes up what follows the colon of a field. */
final class Items {
    private static final List<String> OPEN_PATTERNS = List.of(
            "/[A-Z]+/", "/[a-c]*/", "/x?[0-9]{1,3}/", "/(ab|cd)+e?/", "/[a-z]([0-9][a-z])*/", "/[\\x80-\\xff]+/");
    private static final List<String> CLOSED_PATTERNS = List.of("/[A-C]{2}/", "/a[b-d]*e/", "/ok|no|maybe/");
    private static final List<String> WORDS = List.of("AA", "AB", "BA", "CC", "CB", "BB");

    /** By level, so that the lists of a list can be told apart. */
    private static final String PREFIXES = ",:&~^_'=!`";

    private final Unit unit;
    private final Dice dice;
    private final Numbers numbers;
    private final Statements statements;

    Items(Unit unit, Numbers numbers, Statements statements) {
        this.unit = unit;
        this.dice = unit.dice();
        this.numbers = numbers;
        this.statements = statements;
    }

    Item any(Site site) {
        int roll = dice.below(20);
        if (roll < 9 && site.level() < 4 && unit.spend()) {
            return roll < 5 ? list(site) : roll < 7 ? nested(site) : choice(site, false);
        } else if (roll < 13 && !site.is(Site.Trait.BITS)) {
            return text(site);
        }
        Item number = numbers.any(site);
        return dice.percent(8) && !site.is(Site.Trait.BITS) ? number.prefixed("\"=\"") : number;
    }

    Item ofFixedSize() {
        return switch (dice.below(8)) {
            case 0 -> new Item("bytes [" + dice.between(1, 5) + "]" + dice.pick("", " padded"), textType());
            case 1 -> listOf("repeat [" + dice.between(1, 3) + "]", numbers.ofFixedSize(), 0, Item.Edge.CLOSED);
            default -> numbers.ofFixedSize();
        };
    }

    private String textType() {
        return dice.pick("Bytes", "byte[]", "String");
    }

    private int capacity() {
        return unit.room(
                dice.percent(12) ? dice.pick(List.of(130, 254, 300, 520)) : dice.between(dice.percent(70) ? 6 : 3, 12));
    }

    Item rest() {
        return new Item("bytes", textType(), Item.Edge.MAY_BE_EMPTY).withCapacity(capacity());
    }

    private Item text(Site site) {
        if ((site.is(Site.Trait.LAST) && dice.percent(50)) || (unit.dares() && dice.percent(30))) {
            return rest();
        }
        Item item =
                switch (dice.below(9)) {
                    case 0, 1 -> counted(numbers.size(site), "");
                    case 2 -> new Item("bytes " + numbers.governing(site), textType());
                    case 3 -> counted(numbers.givenSize(site), dice.pick(" padded", " padded \" \""));
                    case 4 ->
                        new Item("bytes until " + dice.pick("\"00\"b", "\"\\r\\n\"", "\"aab\"", "\"aba\""), textType());
                    case 5, 6 -> new Item(dice.pick(OPEN_PATTERNS), textType(), Item.Edge.OPEN);
                    case 7 -> new Item(dice.pick(CLOSED_PATTERNS), textType());
                    default -> words();
                };
        return item.type().startsWith("Enum") ? item : item.withCapacity(capacity());
    }

    private Item counted(Numbers.Governor size, String padding) {
        return new Item("bytes [" + size.formula() + "]" + padding, textType(), Item.Edge.MAY_BE_EMPTY)
                .after(size.before());
    }

    private Item words() {
        Item form = wordForm();
        return new Item(form.form(), unit.enumeration(wordTags(dice.between(1, 3))), form.edge());
    }

    private Item wordForm() {
        return dice.percent(20)
                ? new Item("/[A-C]{1,4}/", "", Item.Edge.OPEN)
                : new Item(
                        dice.pick("/[A-C]{2}/", "bytes [2]", "bytes [4] padded", "bytes u8", "bytes until \" \""), "");
    }

    private List<String> wordTags(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> dice.percent(25)
                        ? "text = {\"" + WORDS.get(i) + "\", \"" + WORDS.get(i + 3) + "\"}"
                        : "text = \"" + WORDS.get(i) + "\"")
                .toList();
    }

    private Item list(Site site) {
        Site inside = new Site(site.draft(), site.numbers(), site.level() + 1, site.traits());
        Item item = any(inside.with(Site.Trait.LAST, false).with(Site.Trait.ITEM, true));
        boolean isBits = site.is(Site.Trait.BITS);
        int roll = isBits ? 0 : dice.below(site.is(Site.Trait.LAST) ? 8 : 5);
        // A writer must know how an item begins, to keep it apart from a mark.
        boolean isOpaque = roll == 3 && !item.form().matches("[uif]\\d.*|bytes u.*|/.*|choice u.*");
        if (!isBits && (item.edge() != Item.Edge.CLOSED || roll == 4 || isOpaque) && !unit.dares()) {
            item = item.prefixed("\"" + PREFIXES.charAt(site.level()) + "\"");
        }
        int most = item.maxItems() > 0 ? item.maxItems() : unit.room(dice.between(2, 6));
        boolean isOpen = item.edge() == Item.Edge.OPEN;
        if (roll < 3) {
            Numbers.Governor count =
                    isBits && site.is(Site.Trait.ITEM) ? new Numbers.Governor("", "2") : numbers.size(site);
            if (count.formula().matches("\\d") && most > 0) {
                most = Math.max(most, Integer.parseInt(count.formula()));
            }
            return listOf(
                            "repeat [" + count.formula() + "]",
                            item,
                            most,
                            isOpen ? Item.Edge.OPEN : Item.Edge.MAY_BE_EMPTY)
                    .after(count.before());
        } else if (roll == 3) {
            return listOf(
                    "repeat until " + dice.pick("\"07\"b", "\"\\r\\n\"", "\"00 00\"b", "\"ff ff ff\"b"),
                    item,
                    most,
                    Item.Edge.CLOSED);
        }
        return roll == 4
                ? listOf("any", item, most, Item.Edge.OPEN)
                : listOf("repeat", item, most, Item.Edge.MAY_BE_EMPTY);
    }

    Item listOf(String head, Item item, int most, Item.Edge edge) {
        boolean isUnboxed = List.of("int", "long", "float", "double").contains(item.type()) && dice.percent(40);
        String type = isUnboxed ? Item.capitalised(item.type()) + "List" : "List<" + item.boxed() + ">";
        return new Item(item.before(), head + " " + item.form(), type, item.capacity(), most, edge);
    }

    private Item nested(Site site) {
        Draft draft = new Draft(dice, unit.recordPercent(), unit.typeName("Nested"));
        unit.declare(draft.declare("", statements.body(site.in(draft), true), "", ""));
        return new Item("message", draft.name());
    }

    /** @param isSalted whether it stands in a checksum, to which its alternatives may add */
    Item choice(Site site, boolean isSalted) {
        String type = unit.typeName("Choice");
        unit.declare("public sealed interface " + type + " {}\n");
        int count = dice.between(1, 3);
        int roll = dice.below(site.is(Site.Trait.ITEM) ? 3 : 5);
        boolean isText = roll == 0 && !site.is(Site.Trait.BITS);
        Item selector;
        if (isText) {
            selector = new Item("choice " + dice.pick("/[A-C]{2}/", "bytes [2]", "bytes until \" \" max 5"), type);
        } else if (roll < 3) {
            selector = new Item("choice " + numbers.governing(site), type);
        } else {
            Numbers.Governor tag = numbers.tag(site);
            selector = new Item("choice [" + tag.formula() + "]", type, Item.Edge.MAY_BE_EMPTY).after(tag.before());
        }
        List<String> tags = new ArrayList<>(isText ? wordTags(count) : numbers.tags(count, 6));
        if (dice.percent(35)) {
            tags.add("other = true");
        }
        Item keeper = isText
                ? new Item("tag", textType()).withCapacity(dice.between(2, 5))
                : new Item("tag", selector.form().endsWith("8") ? "int" : "long");
        boolean isTagKnown =
                site.numbers().stream().anyMatch(name -> selector.form().matches(".*\\[" + name + "\\b.*"));
        for (String tag : tags) {
            boolean isKept = dice.percent(!tag.startsWith("other") && !tag.contains(",") ? 10 : isTagKnown ? 30 : 100);
            Site inside = site.in(new Draft(dice, unit.recordPercent(), unit.typeName("Case")))
                    .with(Site.Trait.MAY_RECURSE, false);
            String head = (isKept ? statements.field(inside, keeper) : "") + (isSalted ? salt(inside, tag) : "");
            boolean recurses =
                    !isSalted && selector.form().equals("choice u8") && !site.is(Site.Trait.LAST) && dice.percent(40);
            alternative(inside, type, tag, recurses ? head + children(inside, type) : head);
        }
        return selector;
    }

    private String salt(Site site, String tag) {
        if (dice.percent(15)) {
            return "";
        }
        return tag.startsWith("other")
                ? statements.field(site, new Item("salt", "int"))
                : "salt " + dice.below(256) + "; ";
    }

    private String children(Site site, String parent) {
        site.draft().set("depth 2;");
        return statements.field(
                site, listOf("repeat until \"ff\"b", new Item("choice u8", parent), unit.room(2), Item.Edge.CLOSED));
    }

    private void alternative(Site site, String parent, String tag, String head) {
        String layout = head + (dice.percent(12) ? "" : statements.body(site, false));
        unit.declare(site.draft().declare("@Tag(" + tag + ") ", layout, parent, ""));
    }
}
