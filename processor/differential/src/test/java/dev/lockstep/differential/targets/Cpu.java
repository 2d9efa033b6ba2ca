package dev.lockstep.differential.targets;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.testing.Outside;
import dev.lockstep.workbench.tools.CCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The instructions that generated C is built for. */
public enum Cpu {
    /** Whatever the compiler assumes, under the sanitizers. The others are optimised, and use guard pages. */
    HOST(""),
    PORTABLE("-DLOCKSTEP_NO_VECTORS -DEXPECTED_VECTOR=0"),
    SSE2("-mno-ssse3 -DEXPECTED_VECTOR=16"),
    SSSE3("-mssse3 -mno-avx2 -DEXPECTED_VECTOR=16"),
    AVX2("-mavx2 -DEXPECTED_VECTOR=32"),
    NEON("-static -DEXPECTED_VECTOR=16");

    private final String flags;

    Cpu(String flags) {
        this.flags = flags;
    }

    /** Skips the test if this machine cannot run the code. */
    public void require() throws IOException {
        if (this == SSE2 || this == SSSE3 || this == AVX2) {
            Path features = Path.of("/proc/cpuinfo");
            assumeTrue(
                    Files.exists(features) && Files.readString(features).matches("(?is).*\\s" + this + "\\s.*"),
                    "this processor is not known to have " + this);
        }
        compiler();
    }

    /** Any warning is a failure. */
    public CCompiler compiler() {
        String name = this == NEON ? "aarch64-linux-gnu-gcc" : System.getProperty("lockstep.cc", "cc");
        String options = this == HOST
                ? Outside.sanitizers(name) + " " + System.getProperty("lockstep.cflags", "-O0")
                : "-O2 -DGUARD_PAGES -D_DEFAULT_SOURCE " + flags;
        List<String> command = new ArrayList<>(List.of(Outside.tool(name).toString()));
        command.addAll(List.of(options.split(" ")));
        command.addAll(List.of("-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Werror"));
        return new CCompiler(
                command, this == NEON ? List.of(Outside.tool("qemu-aarch64").toString()) : List.of());
    }
}
