package dev.lockstep.examples.html;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import java.util.List;
import java.util.Optional;

/** Any table of a page. The parser supplies {@code tbody} and the end tags that the page leaves out. */
@XmlBinding("//table")
public interface Table {
    Optional<String> caption();

    /** Those of the head, the bodies and the foot. */
    @At("*/tr")
    List<Row> rows();

    interface Row {
        @At("th")
        List<String> headings();

        @At("td")
        List<String> cells();

        @At(".//a/@href")
        List<String> links();
    }
}
