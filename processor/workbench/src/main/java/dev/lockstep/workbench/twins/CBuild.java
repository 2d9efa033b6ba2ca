package dev.lockstep.workbench.twins;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.workbench.tools.CProgram;

/** One C to compare with the Java: what a report calls it, how it is generated, and where it is built. */
public record CBuild(String label, COptions options, CProgram program) {}
