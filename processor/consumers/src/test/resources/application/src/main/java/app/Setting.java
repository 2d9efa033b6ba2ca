package app;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Grammar;

@Grammar(file = "setting.lockstep")
@EmitC("setting")
public interface Setting {
    @Capacity(16)
    Bytes name();

    int value();
}
