package dev.lockstep.cli.html;

import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlFormat;
import dev.lockstep.html.HtmlNode;
import java.io.IOException;

/**
 * A page as a file that ends with a line end. A parser moves that line end into the body. So if the body ends with one, it
 * is written last instead, and the page does not grow each time that it is read and written.
 */
public final class PageFile {
    private PageFile() {}

    public static void write(HtmlDocument page, Appendable out) throws IOException {
        String markup = HtmlFormat.FILE.format(page);
        HtmlNode holder = page.body()
                .filter(body -> body.name().equals("body"))
                .or(page::root)
                .orElseThrow();
        int end = markup.length() - lengthAfterContent(holder);
        if (markup.startsWith("\n</" + holder.name() + ">", end - 1)) {
            out.append(markup, 0, end - 1).append(markup, end, markup.length()).append('\n');
        } else {
            out.append(markup).append(markup.endsWith("\n") ? "" : "\n");
        }
    }

    private static int lengthAfterContent(HtmlNode element) {
        int length = 0;
        for (HtmlNode open = element; open != null && open.kind() == HtmlNode.Kind.ELEMENT; open = open.parent()) {
            length += "</>".length() + open.name().length();
            for (HtmlNode later = open.nextSibling(); later != null; later = later.nextSibling()) {
                length += HtmlFormat.FILE.format(later).length();
            }
        }
        return length;
    }
}
