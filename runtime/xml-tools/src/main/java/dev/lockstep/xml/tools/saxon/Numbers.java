package dev.lockstep.xml.tools.saxon;

import dev.lockstep.xml.internal.wellformed.XmlRules;
import net.sf.saxon.om.Item;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.type.StringToDouble;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.DoubleValue;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.StringValue;

/** Numbers to and from text as in XPath 1.0. Later versions write and read {@code 2.0E6}, {@code INF} and {@code -0}. */
final class Numbers {
    private static final Decimals DECIMALS = new Decimals();

    private Numbers() {}

    /** Anything but a number is left as it is. */
    static Item spelled(Item item) {
        return item instanceof NumericValue number ? new StringValue(XPathValues.spell(number.getDoubleValue())) : item;
    }

    static Item of(Item item) {
        if (item instanceof BooleanValue truth) {
            return truth.getBooleanValue() ? DoubleValue.ONE : DoubleValue.ZERO;
        }
        try {
            return item instanceof NumericValue
                    ? item
                    : new DoubleValue(DECIMALS.stringToNumber(item.getUnicodeStringValue()));
        } catch (NumberFormatException word) {
            return DoubleValue.NaN;
        }
    }

    static final class Decimals extends StringToDouble {
        @Override
        public double stringToNumber(UnicodeString text) {
            for (long i = 0; i < text.length(); i++) {
                int c = text.codePointAt(i);
                if ((c < '0' || c > '9') && c != '.' && c != '-' && !XmlRules.isBlank(c)) {
                    return Double.NaN;
                }
            }
            return super.stringToNumber(text);
        }
    }
}
