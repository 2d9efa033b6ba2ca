package dev.lockstep.fuzz;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.XmlBinding;

@XmlBinding(value = "/a/r", prefixes = "p=u")
@EmitC("fast")
public interface Fast extends Reading {}
