/** Makes documents for an XML binding, and runs its readers and writers on the JVM and in C. */
@NullMarked
package dev.lockstep.workbench.binding;

import org.jspecify.annotations.NullMarked;
