package dev.lockstep.cli.bind.model;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * All that is made of a schema.
 *
 * @param declarations those that the roots lead to, the roots first
 * @param prefixes the schema's own, by namespace
 * @param gaps the names of what is not expressed
 */
public record Bindings(
        List<Declaration.Struct> roots,
        List<Declaration> declarations,
        Map<String, String> prefixes,
        SortedMap<Gap, SortedSet<String>> gaps) {}
