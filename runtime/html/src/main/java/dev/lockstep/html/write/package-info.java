/** Trees as text: the standard's serialisation, and the dump of html5lib's tests. */
@NullMarked
package dev.lockstep.html.write;

import org.jspecify.annotations.NullMarked;
