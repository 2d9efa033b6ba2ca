/** XML to and from maps and lists. Nothing here recurses, so depth costs no stack. */
@NullMarked
package dev.lockstep.xml.tools.data;

import org.jspecify.annotations.NullMarked;
