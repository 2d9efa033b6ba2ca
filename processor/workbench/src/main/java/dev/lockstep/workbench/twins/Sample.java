package dev.lockstep.workbench.twins;

import java.util.Map;

/**
 * An input.
 *
 * @param bytes one to a character
 * @param settings what the application sets before it, by name. The other inputs of the grammar or layout have defaults
 */
public record Sample(String bytes, Map<String, Long> settings) {
    public Sample with(String others) {
        return new Sample(others, settings);
    }
}
