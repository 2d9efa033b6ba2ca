package dev.lockstep.dynamic;

import java.util.Set;

/** What a locked-down compiler allows: these limits, and these modules. */
record Lockdown(GrammarLimits limits, Set<String> modules) {}
