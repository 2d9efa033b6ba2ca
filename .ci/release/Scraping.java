import dev.lockstep.examples.html.TableXml;
import dev.lockstep.examples.html.Tide;
import dev.lockstep.html.HtmlAsXml;
import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlParser;
import java.io.IOException;
import java.nio.file.Path;

/** Prints what the two bindings of HTML find in a page. */
final class Scraping {
    private Scraping() {}

    public static void main(String[] args) throws IOException {
        Path page = Path.of(args[0]);
        System.out.println(Getters.shown(Tide.scrape(page)));
        System.out.println(
                Getters.shown(TableXml.readAll(HtmlAsXml.PLAIN.toInput(new HtmlParser().parse(HtmlInput.of(page))))));
    }
}
