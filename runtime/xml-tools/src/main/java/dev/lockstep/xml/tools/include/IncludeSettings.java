package dev.lockstep.xml.tools.include;

import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;

/**
 * How to include.
 *
 * @param parsing the options for each document that is read
 */
public record IncludeSettings(
        XmlResolver resolver, XmlOptions parsing, boolean fixUp, int maxDepth, long maxCount, long maxSize) {}
