/** Tree construction as the HTML Standard gives it, and the nodes that it makes. {@code TreeParse} is the way in. */
@NullMarked
package dev.lockstep.html.tree;

import org.jspecify.annotations.NullMarked;
