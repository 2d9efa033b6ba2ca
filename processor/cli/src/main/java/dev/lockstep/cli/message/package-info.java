/** Turns messages into lines of JSON, and back. */
@NullMarked
package dev.lockstep.cli.message;

import org.jspecify.annotations.NullMarked;
