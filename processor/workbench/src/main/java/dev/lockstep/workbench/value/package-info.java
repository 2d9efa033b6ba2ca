/** Values in no target's terms, and the ways between those and Java objects or C structs. */
@NullMarked
package dev.lockstep.workbench.value;

import org.jspecify.annotations.NullMarked;
