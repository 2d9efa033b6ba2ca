/** The Java types that a schema becomes, before they have names or source. */
@NullMarked
package dev.lockstep.cli.bind.model;

import org.jspecify.annotations.NullMarked;
