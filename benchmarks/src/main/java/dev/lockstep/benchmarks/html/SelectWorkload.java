package dev.lockstep.benchmarks.html;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlSelector;
import java.io.IOException;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;

/** Runs CSS selectors of every kind on a page: on a tree that is already built, and on a new one. */
public final class SelectWorkload implements Workload {
    private static final List<String> SELECTORS = List.of(
            "a",
            "#s3",
            ".note",
            "span.term, span.type, span.mw-headline",
            "h1, h2, h3, h4",
            "a[href]",
            "a[href^='#']",
            "img[src$='.jpg']",
            "p a",
            "body div table td",
            "ul > li > a",
            "h2 + p",
            "h2 ~ ul",
            "a:not([title])",
            "li:has(a)",
            "div:has(> table)",
            "li:first-child",
            "tr:nth-child(odd) > td:last-child",
            "p:nth-of-type(2n)",
            "code:only-child");

    private final Workload trees = new HtmlWorkload();

    @Override
    public String name() {
        return "select-html";
    }

    @Override
    public byte[] generate(int size) throws IOException {
        return trees.generate(size);
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return trees.recognises(fileName, start);
    }

    @Override
    public long expected(byte[] input) throws IOException {
        return select(HtmlWorkload.jsoup(input), evaluators());
    }

    @Override
    public List<Contestant> contestants() {
        List<HtmlSelector> ours = SELECTORS.stream().map(HtmlSelector::of).toList();
        List<Evaluator> theirs = evaluators();
        return List.of(
                new Contestant.InJava("lockstep", input -> {
                    HtmlDocument page = HtmlWorkload.lockstep(input.bytes());
                    return () -> select(page, ours);
                }),
                new Contestant.InJava("jsoup", input -> {
                    Document page = HtmlWorkload.jsoup(input.bytes());
                    return () -> select(page, theirs);
                }),
                new Contestant.InJava(
                        "lockstep-parse", input -> () -> select(HtmlWorkload.lockstep(input.bytes()), ours)),
                new Contestant.InJava("jsoup-parse", input -> () -> select(HtmlWorkload.jsoup(input.bytes()), theirs)));
    }

    @Override
    public List<Goal> goals() {
        return List.of(new Goal.Ahead("lockstep", "jsoup"), new Goal.Ahead("lockstep-parse", "jsoup-parse"));
    }

    @Override
    public List<String> streaming() {
        return List.of();
    }

    private static List<Evaluator> evaluators() {
        return SELECTORS.stream().map(QueryParser::parse).toList();
    }

    private static long select(HtmlDocument page, List<HtmlSelector> selectors) {
        long hash = 0;
        for (HtmlSelector selector : selectors) {
            for (HtmlElement element : selector.select(page).toList()) {
                hash = 31 * hash + element.name().hashCode();
            }
            hash++;
        }
        return hash;
    }

    private static long select(Document page, List<Evaluator> selectors) {
        long hash = 0;
        for (Evaluator selector : selectors) {
            for (Element element : page.select(selector)) {
                hash = 31 * hash + element.tagName().hashCode();
            }
            hash++;
        }
        return hash;
    }
}
