/** A command's input and output. Each IOException has a message that is fit to print. */
@NullMarked
package dev.lockstep.cli.io;

import org.jspecify.annotations.NullMarked;
