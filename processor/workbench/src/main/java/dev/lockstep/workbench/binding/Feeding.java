package dev.lockstep.workbench.binding;

import java.util.List;

/** A document to read, as its chunks, each with one byte to a character. */
public record Feeding(List<String> chunks) {}
