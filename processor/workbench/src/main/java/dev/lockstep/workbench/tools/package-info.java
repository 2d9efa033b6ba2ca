/** Compilers, processes, folders and dice. Nothing here knows of grammars, messages or bindings. */
@NullMarked
package dev.lockstep.workbench.tools;

import org.jspecify.annotations.NullMarked;
