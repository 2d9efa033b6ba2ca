/** The named character references. */
@NullMarked
package dev.lockstep.html.entity;

import org.jspecify.annotations.NullMarked;
