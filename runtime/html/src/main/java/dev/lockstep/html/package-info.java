/** HTML as the HTML Standard parses it: a stream of tokens, or a tree. */
@NullMarked
package dev.lockstep.html;

import org.jspecify.annotations.NullMarked;
