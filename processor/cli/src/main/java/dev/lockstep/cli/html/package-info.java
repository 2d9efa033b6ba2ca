/** What {@code lockstep html} writes. */
@NullMarked
package dev.lockstep.cli.html;

import org.jspecify.annotations.NullMarked;
