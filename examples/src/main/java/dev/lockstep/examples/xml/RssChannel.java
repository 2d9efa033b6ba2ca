package dev.lockstep.examples.xml;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Rfc822;
import dev.lockstep.annotations.XmlBinding;
import java.net.URI;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A whole RSS 2.0 feed. Feeds often have an odd date or length, so read them with {@code withBadValueHandler}, which drops
 * just that. C reads neither RFC 822 dates nor lists without a bound: {@link Headline} is for a device.
 */
@XmlBinding(value = "/rss/channel", prefixes = "atom=http://www.w3.org/2005/Atom")
public interface RssChannel {
    String title();

    /** The site. Names match by namespace, so {@code atom:link} is not a second one. */
    String link();

    /** The feed's own address. */
    @At("atom:link[@rel='self']/@href")
    Optional<URI> self();

    @At("pubDate")
    @Rfc822
    Optional<OffsetDateTime> published();

    @At("item")
    List<Item> items();

    interface Item {
        Optional<String> title();

        Optional<String> link();

        Optional<String> description();

        Optional<String> guid();

        @At("pubDate")
        @Rfc822
        Optional<OffsetDateTime> published();

        @At("category")
        List<String> categories();

        @At("enclosure")
        List<Enclosure> enclosures();
    }

    interface Enclosure {
        @At("@url")
        String url();

        @At("@type")
        Optional<String> type();

        @At("@length")
        OptionalLong length();
    }
}
