package dev.lockstep.cli.bind.read;

import com.sun.xml.xsom.XSSchemaSet;
import java.util.Map;

/**
 * A schema with all that it includes and imports.
 *
 * @param namespace the target of the first file named
 * @param prefixes those that its files declare, by namespace
 */
public record Schema(XSSchemaSet components, String namespace, Map<String, String> prefixes) {}
