/** Joins the text of a layout to its types, and refuses what could not be written or would not read back. */
@NullMarked
package dev.lockstep.compiler.internal.message.check;

import org.jspecify.annotations.NullMarked;
