package dev.lockstep.fuzz;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.XmlBinding;

@XmlBinding(value = "/a/r", prefixes = "p=u")
@EmitC(value = "small", shape = EmitC.Shape.SMALL)
public interface Small extends Reading {}
