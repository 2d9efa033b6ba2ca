/** The tokenizer: its grammar's Java face, and the little that a finite machine cannot do. */
@NullMarked
package dev.lockstep.html.token;

import org.jspecify.annotations.NullMarked;
