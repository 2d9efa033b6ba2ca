/** Reading and writing XML with namespaces, as a stream. */
@NullMarked
package dev.lockstep.xml;

import org.jspecify.annotations.NullMarked;
