/** Decides which Java types stand for a schema's components. */
@NullMarked
package dev.lockstep.cli.bind.translate;

import org.jspecify.annotations.NullMarked;
