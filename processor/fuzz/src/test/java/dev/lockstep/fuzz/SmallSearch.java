package dev.lockstep.fuzz;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.XmlBinding;

@XmlBinding(value = "//r", namespace = "*")
@EmitC(value = "small_search", shape = EmitC.Shape.SMALL)
public interface SmallSearch extends Search {}
