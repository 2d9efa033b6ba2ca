package dev.lockstep.benchmarks.atom;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Jackson, on Aalto. It has a setter for each item, because it would start an unwrapped list afresh after any other element. */
final class JacksonEntries {
    private final ObjectReader reader;

    JacksonEntries() {
        InputFactoryImpl aalto = new InputFactoryImpl();
        aalto.configureForSpeed();
        reader = XmlMapper.builder(new XmlFactory(aalto, new OutputFactoryImpl()))
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build()
                .readerFor(FeedBean.class);
    }

    long read(byte[] document) throws IOException {
        Tally tally = new Tally();
        for (EntryBean entry : reader.<FeedBean>readValue(document).entries) {
            tally.entry(entry.id.length(), entry.title.length(), Instant.parse(entry.updated), entry.summary.length());
            entry.links.forEach(link -> tally.item(link.href.length()));
            entry.categories.forEach(category -> tally.item(category.term.length()));
        }
        return tally.answer();
    }

    static final class FeedBean {
        final List<EntryBean> entries = new ArrayList<>();

        @JsonSetter("entry")
        void add(EntryBean entry) {
            entries.add(entry);
        }
    }

    static final class EntryBean {
        @JsonProperty
        String id = "";

        @JsonProperty
        String title = "";

        @JsonProperty
        String updated = "";

        @JsonProperty
        String summary = "";

        final List<Link> links = new ArrayList<>();
        final List<Category> categories = new ArrayList<>();

        @JsonSetter("link")
        void addLink(Link link) {
            links.add(link);
        }

        @JsonSetter("category")
        void addCategory(Category category) {
            categories.add(category);
        }
    }

    static final class Link {
        @JsonProperty
        String href = "";
    }

    static final class Category {
        @JsonProperty
        String term = "";
    }
}
