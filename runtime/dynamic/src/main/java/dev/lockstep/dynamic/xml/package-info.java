/** The names under which the first release serialised run-time values. Each is read into its successor. */
@NullMarked
package dev.lockstep.dynamic.xml;

import org.jspecify.annotations.NullMarked;
