package dev.lockstep.benchmarks.binder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Answers;
import java.io.ByteArrayInputStream;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The right answer, from the JDK's DOM: for each record in turn, the sum of its values' digests, or that it is bad. */
final class PlainReading {
    private static final long BAD = -2;

    private final Format format;
    private long answer = 1;

    private PlainReading(Format format) {
        this.format = format;
    }

    static long of(byte[] input) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        PlainReading reading = new PlainReading(Format.of(new String(input, ISO_8859_1)));
        reading.search(
                factory.newDocumentBuilder()
                        .parse(new ByteArrayInputStream(input))
                        .getDocumentElement(),
                reading.format.first());
        return reading.answer;
    }

    private void search(Element element, Step step) {
        if (!matches(element, step)) {
            if (format.first().isRecord()) {
                childrenOf(element).forEach(child -> search(child, step));
            }
        } else if (step.isRecord()) {
            answer = Answers.mix(answer, digestOfRecord(element, step));
        } else {
            childrenOf(element).forEach(child -> search(child, step.children().get(0)));
        }
    }

    private long digestOfRecord(Element element, Step step) {
        try {
            return sum(List.of(element), step);
        } catch (IllegalArgumentException | DateTimeParseException e) {
            return BAD;
        }
    }

    private long sum(List<Element> elements, Step step) {
        long sum = 0;
        for (Step.Value value : step.values()) {
            String attribute = value.attribute();
            List<String> texts = elements.stream()
                    .filter(element -> attribute.isEmpty() || element.hasAttribute(attribute))
                    .map(element -> attribute.isEmpty() ? element.getTextContent() : element.getAttribute(attribute))
                    .filter(text -> value.kind() == Step.Kind.STRING || !text.isBlank())
                    .toList();
            require(texts.size() >= value.least() && texts.size() <= value.most());
            sum += texts.stream().mapToLong(text -> digest(value, text)).sum();
        }
        for (Step inner : step.children()) {
            sum += sum(
                    elements.stream()
                            .flatMap(element -> childrenOf(element).stream())
                            .filter(child -> matches(child, inner))
                            .toList(),
                    inner);
        }
        return sum;
    }

    private static long digest(Step.Value value, String text) {
        return switch (value.kind()) {
            case STRING -> {
                byte[] bytes = text.getBytes(UTF_8);
                int length = bytes.length;
                require(length <= value.capacity());
                yield length == 0
                        ? 0
                        : (long) length << 24
                                | (bytes[0] & 0xff) << 16
                                | (bytes[length / 2] & 0xff) << 8
                                | (bytes[length - 1] & 0xff);
            }
            case INTEGER -> Long.parseLong(text.strip());
            case REAL -> Double.doubleToLongBits(Double.parseDouble(text));
            case INSTANT -> OffsetDateTime.parse(text.strip()).toEpochSecond();
        };
    }

    private static void require(boolean good) {
        if (!good) {
            throw new IllegalArgumentException("a bad record");
        }
    }

    private boolean matches(Element element, Step step) {
        return (step.name().equals("*") || Format.localOf(step).equals(element.getLocalName()))
                && (format.namespaces().isEmpty()
                        || format.namespaceOf(step).equals(Objects.toString(element.getNamespaceURI(), "")));
    }

    private static List<Element> childrenOf(Element parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }
}
