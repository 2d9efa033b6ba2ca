package dev.lockstep.benchmarks.atom;

import static dev.lockstep.benchmarks.work.Answers.utf16Length;

import dev.lockstep.Bytes;
import dev.lockstep.xml.XmlInput;
import java.io.IOException;
import java.util.List;

/** Lockstep's two contestants. */
final class LockstepEntries {
    private LockstepEntries() {}

    static long forEachView(XmlInput document) throws IOException {
        Tally tally = new Tally();
        BytesEntryXml.forEachView(document, entry -> {
            tally.entry(
                    utf16Length(entry.id()), utf16Length(entry.title()), entry.updated(), utf16Length(entry.summary()));
            add(entry.links(), tally);
            add(entry.categories(), tally);
        });
        return tally.answer();
    }

    static long forEach(XmlInput document) throws IOException {
        Tally tally = new Tally();
        EntryXml.forEach(document, entry -> {
            tally.entry(
                    entry.id().length(),
                    entry.title().length(),
                    entry.updated(),
                    entry.summary().length());
            entry.links().forEach(link -> tally.item(link.length()));
            entry.categories().forEach(category -> tally.item(category.length()));
        });
        return tally.answer();
    }

    private static void add(List<Bytes> items, Tally tally) {
        for (int i = 0; i < items.size(); i++) {
            tally.item(utf16Length(items.get(i)));
        }
    }
}
