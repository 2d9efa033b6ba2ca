/** Addresses, as the URL Standard parses and writes them. */
@NullMarked
package dev.lockstep.html.url;

import org.jspecify.annotations.NullMarked;
