/** Names the types, and prints them. */
@NullMarked
package dev.lockstep.cli.bind.print;

import org.jspecify.annotations.NullMarked;
