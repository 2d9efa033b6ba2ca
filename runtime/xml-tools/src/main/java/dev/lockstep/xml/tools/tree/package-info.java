/** Builds W3C trees from the parser's nodes, and turns them back into XML. */
@NullMarked
package dev.lockstep.xml.tools.tree;

import org.jspecify.annotations.NullMarked;
