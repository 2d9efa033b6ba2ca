package app;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.XmlBinding;

@XmlBinding("/track/point")
@EmitC(value = "point", shape = EmitC.Shape.SMALL)
public interface Point {
    @At("@height")
    int height();
}
