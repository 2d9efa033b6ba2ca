package dev.lockstep.differential.bindings;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** A binding whose paths have random tests, documents for it, and what the JDK's XPath finds in those. */
public final class RandomPaths {
    /** Shows a record as {@link #expected} does. */
    public static final String SHOW_IN_C = """
            for (size_t i = 0; i < r->ids_count; i++) printf("i%d,", (int)r->ids[i]);
            for (size_t i = 0; i < r->texts_count; i++) printf("t%s,", r->texts[i]);
            for (size_t i = 0; i < r->numbers_count; i++) printf("n%d,", (int)r->numbers[i]);
            if (r->has_one) printf("o%d,", (int)r->one);
            for (size_t i = 0; i < r->parts_count; i++) {
                printf("p");
                for (size_t j = 0; j < r->parts[i].inner_count; j++) printf("v%d,", (int)r->parts[i].inner[j]);
            }
            printf(".");
            """;

    private static final List<String> NAMES = List.of("a", "a", "b", "*");
    private static final List<String> ON_ATTRIBUTES =
            List.of("[@k]", "[not(@k)]", "[@k='x']", "[@k~='x']", "[@k~='y']", "[@k~='x'][@k~='y']");
    private static final List<String> ON_CHILDREN = List.of(
            "[b]",
            "[b='1']",
            "[a='1']",
            "[a/b='1']",
            "[*='']",
            "[.='1']",
            "[a/@k]",
            "[b[@k='x']='1']",
            "[a and b='2']");

    private final Random random;
    private final boolean inC;
    private final XPath xpath = XPathFactory.newDefaultInstance().newXPath();
    private final String records;
    private final String ids;
    private final String texts;
    private final String numbers;
    private final String one;
    private final String parts;
    private final String inner;
    private int elements;

    public RandomPaths(long seed, boolean inC) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.inC = inC;
        this.records = (inC || random.nextBoolean() ? "/r/" : "//")
                + (random.nextInt(4) == 0 ? step(false) + "/" : "")
                + step(true);
        this.ids = path(true) + "/@n";
        this.texts = path(true);
        this.numbers = path(true) + "/@v";
        this.one = path(true) + "/@v";
        this.parts = path(!inC);
        this.inner = path(true) + "/@v";
    }

    /** C takes one step with tests on children, and none after {@code //}. */
    private String path(boolean mayDescend) {
        StringBuilder path = new StringBuilder(".");
        boolean mayTest = true;
        for (int steps = random.nextInt(3); steps >= 0; steps--) {
            boolean anyDepth = mayDescend && random.nextInt(3) == 0;
            mayTest &= !(inC && anyDepth);
            String step = step(mayTest);
            mayTest &= !(inC && ON_CHILDREN.stream().anyMatch(step::contains));
            path.append(anyDepth ? "//" : "/").append(step);
        }
        return path.toString();
    }

    private String step(boolean mayTestChildren) {
        List<String> tests = new ArrayList<>();
        for (List<String> kind : List.of(ON_ATTRIBUTES, List.of("[1]", "[2]"), ON_CHILDREN)) {
            boolean onChildren = kind.equals(ON_CHILDREN);
            if (onChildren ? mayTestChildren && random.nextBoolean() : random.nextInt(4) == 0) {
                tests.add(random.nextInt(tests.size() + 1), pick(kind));
            }
        }
        return pick(NAMES) + String.join("", tests);
    }

    /** It has a {@code %s} for {@code @EmitC}, and calls its type {@code NAME}. */
    public String source() {
        return """
                @XmlBinding("%s") %%s
                public interface NAME extends Supplier<String> {
                    @At("%s") @MaxItems(99) List<Integer> ids();
                    @At("%s") @MaxItems(99) @Capacity(99) List<String> texts();
                    @At("%s") @MaxItems(99) List<Integer> numbers();
                    @At("%s") Optional<Integer> one();
                    @At("%s") @MaxItems(99) List<Part> parts();

                    interface Part {
                        @At("%s") @MaxItems(99) List<Integer> inner();
                    }

                    @Override
                    default String get() {
                        StringBuilder shown = new StringBuilder();
                        ids().forEach(id -> shown.append("i" + id + ","));
                        texts().forEach(text -> shown.append("t" + text + ","));
                        numbers().forEach(number -> shown.append("n" + number + ","));
                        one().ifPresent(number -> shown.append("o" + number + ","));
                        for (Part part : parts()) {
                            shown.append("p");
                            part.inner().forEach(number -> shown.append("v" + number + ","));
                        }
                        return shown + ".";
                    }
                }
                """.formatted(records, ids, texts, numbers, one, parts, inner);
    }

    public String document() {
        StringBuilder document = new StringBuilder("<r>");
        for (int i = 0; i < 12; i++) {
            elements = 0;
            document.append(element(4));
        }
        return document + "</r>";
    }

    private String element(int depth) {
        String name = pick(List.of("a", "b"));
        String value = random.nextInt(25) == 0 ? " v='bad'" : random.nextInt(3) == 0 ? " v='" + elements + "'" : "";
        String start = String.format(
                Locale.ROOT,
                "<%s n='%d'%s%s>",
                name,
                elements++,
                value,
                pick(List.of("", "", " k='x'", " k='y'", " k=' y  x'", " k='xy'")));
        int children = depth == 0 || elements > 30 ? 0 : random.nextInt(4);
        return start
                + (children == 0 ? pick(List.of("", "1", "1", "2", "&#49;<!---->1")) : "")
                + Stream.generate(() -> element(depth - 1)).limit(children).collect(Collectors.joining())
                + "</" + name + ">";
    }

    /** Each record, in no order, with {@code ?} for a bad one. */
    public List<String> expected(String document) throws Exception {
        Node root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8)));
        List<String> all = new ArrayList<>();
        for (Node record : find(records, root)) {
            String shown = show("i", ids, record)
                    + show("t", texts, record)
                    + show("n", numbers, record)
                    + show("o", one, record);
            for (Node part : find(parts, record)) {
                shown += "p" + show("v", inner, part);
            }
            boolean repeats = find(one, record).size() > 1;
            all.add(repeats || shown.contains("bad") ? "?" : shown + ".");
        }
        return all;
    }

    private String show(String mark, String path, Node from) throws XPathExpressionException {
        return find(path, from).stream()
                .map(node -> mark + node.getTextContent() + ",")
                .collect(Collectors.joining());
    }

    private List<Node> find(String path, Node from) throws XPathExpressionException {
        String standard = path.replaceAll("@k~='(.)'", "contains(concat(' ', @k, ' '), ' $1 ')");
        NodeList nodes = (NodeList) xpath.evaluate(standard, from, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
