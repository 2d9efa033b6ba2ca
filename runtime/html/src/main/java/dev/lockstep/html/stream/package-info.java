/** Tokens for a user who wants no tree. */
@NullMarked
package dev.lockstep.html.stream;

import org.jspecify.annotations.NullMarked;
