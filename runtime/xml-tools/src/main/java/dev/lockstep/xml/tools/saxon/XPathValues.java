package dev.lockstep.xml.tools.saxon;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import net.sf.saxon.value.AtomicValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.DoubleValue;
import net.sf.saxon.value.StringValue;
import org.w3c.dom.Node;

/** Carries values between Java and XPath. */
public final class XPathValues {
    private XPathValues() {}

    public static Object ofVariable(String name, Object value) {
        if (value instanceof Node node) {
            return List.of(node);
        } else if (value instanceof Collection<?> nodes && nodes.stream().allMatch(Node.class::isInstance)) {
            return List.copyOf(nodes);
        }
        return scalar(name, value);
    }

    /** A string, a boolean, or a number that a double holds without losing a digit. */
    public static Object scalar(String name, Object value) {
        if (value instanceof CharSequence) {
            return value.toString();
        } else if (value instanceof Boolean || value instanceof Double) {
            return value;
        } else if (value instanceof Number) {
            Double number = Double.valueOf(value.toString());
            if (Double.isFinite(number)
                    && BigDecimal.valueOf(number).compareTo(new BigDecimal(value.toString())) != 0) {
                throw new IllegalArgumentException(
                        "$" + name + " would lose digits of " + value + "; pass it as a string");
            }
            return number;
        }
        throw new IllegalArgumentException(
                "$" + name + " cannot be a " + value.getClass().getName());
    }

    /** As XPath's {@code string()} does. */
    public static String spell(Object scalar) {
        return scalar instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : scalar.toString();
    }

    /** Of what {@link #scalar} gave. */
    public static AtomicValue atomic(Object scalar) {
        if (scalar instanceof Boolean truth) {
            return BooleanValue.get(truth);
        }
        return scalar instanceof Double number ? new DoubleValue(number) : new StringValue((String) scalar);
    }
}
