/** The rules that a grammar's Java interface must meet, and what it then declares to the grammar. */
@NullMarked
package dev.lockstep.compiler.internal.declaration;

import org.jspecify.annotations.NullMarked;
