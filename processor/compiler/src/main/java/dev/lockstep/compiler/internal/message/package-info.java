/** A message's layout once it has been checked: what lies where on the wire, and what reading and writing it mean. */
@NullMarked
package dev.lockstep.compiler.internal.message;

import org.jspecify.annotations.NullMarked;
