/** The option {@code --xpath}. */
@NullMarked
package dev.lockstep.cli.xpath;

import org.jspecify.annotations.NullMarked;
