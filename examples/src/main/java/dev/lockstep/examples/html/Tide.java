package dev.lockstep.examples.html;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.html.HtmlAsXml;
import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlParser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A row of one table of a page, with typed values. */
@XmlBinding("//table[@id='tides']/tbody/tr")
public interface Tide {
    @At("th")
    String harbour();

    @At("th/a/@href")
    Optional<String> link();

    @At("td/time/@datetime")
    LocalDate day();

    @At("td[@class='height']")
    double metres();

    static List<Tide> scrape(Path file) throws IOException {
        HtmlDocument page = new HtmlParser().parse(HtmlInput.of(file));
        return TideXml.readAll(HtmlAsXml.PLAIN.toInput(page).withSystemId(file.toString()));
    }
}
