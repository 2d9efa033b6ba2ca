/** The syntax of CSS selectors, and what they mean. */
@NullMarked
package dev.lockstep.html.select;

import org.jspecify.annotations.NullMarked;
