package dev.lockstep.html;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.IntSupplier;

/** What the tests of tree construction share. */
final class Trees {
    private Trees() {}

    static HtmlDocument parse(String html) {
        return new HtmlParser().parse(html);
    }

    static HtmlElement first(HtmlNode root, String name) {
        return root.elements(name).findFirst().orElseThrow();
    }

    static String body(String html) {
        return HtmlFormat.INNER.format(parse(html).body().orElseThrow());
    }

    /** Feeds from one buffer, which is spoilt after each chunk. */
    static HtmlDocument push(HtmlParser parser, Charset encoding, byte[] bytes, IntSupplier sizes) {
        HtmlPushParser push = encoding == null ? parser.push() : parser.push(encoding);
        byte[] buffer = new byte[bytes.length + 1];
        for (int at = 0; at < bytes.length; ) {
            int size = Math.min(sizes.getAsInt(), bytes.length - at);
            System.arraycopy(bytes, at, buffer, 1, size);
            push.feed(buffer, 1, size);
            Arrays.fill(buffer, 1, size + 1, (byte) '#');
            at += size;
        }
        return push.end();
    }

    /** All that can be asked of a document. */
    static String everything(HtmlDocument document) {
        StringBuilder all = new StringBuilder(HtmlFormat.TREE.format(document));
        document.walk(node -> {
            all.append(place(node.range())).append(node.flags());
            if (node instanceof HtmlElement element) {
                all.append(element.startTag().map(Trees::place))
                        .append(element.endTag().map(Trees::place));
                element.attributes()
                        .forEach(a -> all.append(place(a.nameRange())).append(place(a.valueRange())));
            }
            all.append('\n');
            return true;
        });
        return all.append(document.errors()).append(document.quirksMode()).toString();
    }

    private static String place(HtmlRange range) {
        return " " + range.offset() + "-" + range.endOffset();
    }
}
