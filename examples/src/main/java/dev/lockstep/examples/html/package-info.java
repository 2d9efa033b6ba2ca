/** Reading HTML pages. */
@NullMarked
package dev.lockstep.examples.html;

import org.jspecify.annotations.NullMarked;
