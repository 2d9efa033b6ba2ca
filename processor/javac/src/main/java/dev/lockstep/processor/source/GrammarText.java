package dev.lockstep.processor.source;

import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.KeptIncludes;
import dev.lockstep.compiler.internal.source.Source;

/**
 * The text of one type's grammar or layout.
 *
 * @param place the value in the annotation that gave it
 * @param kept fills with the files that the text includes, as it is parsed
 */
public record GrammarText(Source source, Place place, Environment environment, KeptIncludes kept) {
    public GrammarSettings.Lender asLender() {
        return new GrammarSettings.Lender(source, environment);
    }
}
