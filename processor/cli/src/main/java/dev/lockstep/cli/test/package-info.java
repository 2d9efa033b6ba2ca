/** What {@code lockstep test} does: puts a declared type on the workbench, and reports what came of it. */
@NullMarked
package dev.lockstep.cli.test;

import org.jspecify.annotations.NullMarked;
