package dev.lockstep.processor.source;

import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.KeptIncludes;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Source;
import java.util.Optional;

/**
 * The text of one type's grammar or layout.
 *
 * @param place the value in the annotation that gave it
 * @param written empty for a file, a type from a class file, and any compiler but javac
 * @param kept fills with the files that the text includes, as it is parsed
 */
public record GrammarText(
        Source source, Place place, Optional<WrittenText> written, Environment environment, KeptIncludes kept) {
    /** Where a stretch of this text, or of one that it brings in, is in the Java source. */
    public Optional<Caret> caretAt(Location at) {
        return written.flatMap(text -> at.seenFrom(source).map(own -> text.caretAt(own.start())));
    }

    public GrammarSettings.Lender asLender() {
        return new GrammarSettings.Lender(source, environment);
    }
}
