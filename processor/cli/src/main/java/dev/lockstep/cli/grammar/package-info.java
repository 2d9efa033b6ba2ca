/** Reads the grammar that a command line names, with its includes and definitions. */
@NullMarked
package dev.lockstep.cli.grammar;

import org.jspecify.annotations.NullMarked;
