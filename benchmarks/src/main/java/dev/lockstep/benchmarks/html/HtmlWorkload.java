package dev.lockstep.benchmarks.html;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToLongFunction;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tree of a page from its bytes, in UTF-8. Lockstep makes strings only when they are asked for and jsoup makes
 * them as it parses, so there are two races: building alone, and building and then reading everything.
 */
public final class HtmlWorkload implements Workload {
    @Override
    public String name() {
        return "html";
    }

    @Override
    public byte[] generate(int size) {
        return GeneratedPage.of(size);
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return fileName.endsWith("html") || fileName.endsWith(".htm");
    }

    /** HTML has no plain reading. The answer is the peer's tree, and a page is fit only if Lockstep's is the same. */
    @Override
    public long expected(byte[] input) throws IOException {
        long peer = Digest.of(jsoup(input));
        if (peer != Digest.of(lockstep(input))) {
            throw new IllegalArgumentException("Lockstep and jsoup build different trees from it");
        }
        return peer;
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InJava("lockstep", input -> new Building<>(() -> lockstep(input.bytes()), Digest::of)),
                new Contestant.InJava("jsoup", input -> new Building<>(() -> jsoup(input.bytes()), Digest::of)),
                new Contestant.InJava("lockstep-read", input -> () -> Digest.of(lockstep(input.bytes()))),
                new Contestant.InJava("jsoup-read", input -> () -> Digest.of(jsoup(input.bytes()))));
    }

    @Override
    public List<Goal> goals() {
        return List.of(new Goal.Times("lockstep", 2, "jsoup"), new Goal.Ahead("lockstep-read", "jsoup-read"));
    }

    @Override
    public List<String> streaming() {
        return List.of();
    }

    static HtmlDocument lockstep(byte[] page) throws IOException {
        return new HtmlParser().parse(HtmlInput.of(page).withEncoding("utf-8"));
    }

    static Document jsoup(byte[] page) throws IOException {
        return Jsoup.parse(new ByteArrayInputStream(page), "UTF-8", "");
    }

    /** Keeps each tree that it builds, so that none is optimised away, and hashes one only off the clock. */
    private static final class Building<T> implements Reading {
        private final Callable<T> parser;
        private final ToLongFunction<T> digest;
        private @Nullable T tree;

        Building(Callable<T> parser, ToLongFunction<T> digest) {
            this.parser = parser;
            this.digest = digest;
        }

        @Override
        public long read() throws Exception {
            tree = null;
            tree = parser.call();
            return 0;
        }

        @Override
        public long answer() throws Exception {
            read();
            return digest.applyAsLong(Objects.requireNonNull(tree));
        }
    }
}
