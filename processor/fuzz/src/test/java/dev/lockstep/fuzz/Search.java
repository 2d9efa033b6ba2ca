package dev.lockstep.fuzz;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.MaxItems;
import java.util.List;

/** Paths that search, and getters that overlap. These have no writer. */
public interface Search {
    @At(".")
    @Capacity(40)
    String all();

    @At(".//n")
    @MaxItems(4)
    List<Integer> numbers();

    @At("*/@x")
    @MaxItems(4)
    List<Integer> marks();
}
