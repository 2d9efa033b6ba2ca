/** Chooses the encoding of a page, and turns the page into UTF-8. */
@NullMarked
package dev.lockstep.html.encoding;

import org.jspecify.annotations.NullMarked;
