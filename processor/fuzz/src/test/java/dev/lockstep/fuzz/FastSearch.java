package dev.lockstep.fuzz;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.XmlBinding;

@XmlBinding(value = "//r", namespace = "*")
@EmitC("fast_search")
public interface FastSearch extends Search {}
