/** Finds and checks the grammar, the message or the binding that a file of the command line declares. */
@NullMarked
package dev.lockstep.cli.declared;

import org.jspecify.annotations.NullMarked;
