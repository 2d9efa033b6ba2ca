package dev.lockstep.benchmarks.osm;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;

/**
 * The classes that Jackson and JAXB fill. Jackson has a setter for each item, because it would start an unwrapped list
 * afresh after any other element.
 */
final class Beans {
    private Beans() {}

    static final class Osm {
        @XmlElement(name = "node")
        List<Node> nodes = new ArrayList<>();

        @JsonSetter("node")
        void add(Node node) {
            nodes.add(node);
        }

        long answer() {
            Tally tally = new Tally();
            nodes.forEach(node -> node.addTo(tally));
            return tally.answer();
        }
    }

    static final class Node {
        @XmlAttribute
        @JsonProperty
        long id;

        @XmlAttribute
        @JsonProperty
        double lat;

        @XmlAttribute
        @JsonProperty
        double lon;

        @XmlElement(name = "tag")
        List<Tag> tags = new ArrayList<>();

        @JsonSetter("tag")
        void add(Tag tag) {
            tags.add(tag);
        }

        void addTo(Tally tally) {
            tally.node(id, lat, lon);
            for (Tag tag : tags) {
                tally.tag(tag.k.length(), tag.v.length());
            }
        }
    }

    static final class Tag {
        @XmlAttribute
        @JsonProperty
        String k = "";

        @XmlAttribute
        @JsonProperty
        String v = "";
    }
}
