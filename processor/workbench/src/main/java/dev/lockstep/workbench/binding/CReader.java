package dev.lockstep.workbench.binding;

import dev.lockstep.c.internal.CBackend;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.c.internal.CMembers;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.workbench.tools.CProgram;
import dev.lockstep.workbench.tools.Traces;
import dev.lockstep.workbench.twins.CBuild;
import dev.lockstep.workbench.value.CVisitors;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Words;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The generated C of a binding, with the files that bindings share. */
record CReader(CProgram program, Words words, ItemType records) {
    static CReader build(XmlBinding binding, CBuild build, ItemType records, boolean writes)
            throws IOException, InterruptedException {
        CProgram program = build.program();
        String name = build.options().name();
        CFiles own = CBackend.generate(binding, name, build.options().shape());
        Map<String, String> files =
                new TreeMap<>(CBackend.xmlSupport(build.options().shape()));
        files.put(name + ".h", own.header());
        files.put(name + ".c", own.source());
        List<String> sources = new ArrayList<>();
        for (Map.Entry<String, String> file : files.entrySet()) {
            program.write("c/" + file.getKey(), file.getValue());
            if (file.getKey().endsWith(".c")) {
                sources.add("c/" + file.getKey());
            }
        }
        CVisitors.unpackSupport(program);
        program.unpack(CReader.class, "driver.c");
        program.compile(
                """
                #include "c/%1$s.h"
                #include "visit.c"
                %2$s
                #define BINDING(stem) %1$s##stem
                #define BINDING_WRITES %3$d
                #include "driver.c"
                """.formatted(name, CVisitors.print(CMembers.of(binding, name), name), writes ? 1 : 0), sources);
        return new CReader(
                program, new Words(binding.shapes().stream().map(Shape::struct).toList()), records);
    }

    Traces<Finding> run(List<Feeding> feedings, Duration patience) throws IOException, InterruptedException {
        CProgram.Run run = program.run(feedings.stream().map(CReader::script).toList(), patience);
        return new Traces<>(
                run.answers().stream()
                        .map(answer -> answer.stream().map(this::finding).toList())
                        .toList(),
                run.complaint());
    }

    private static String script(Feeding feeding) {
        StringBuilder line =
                new StringBuilder(Integer.toHexString(feeding.chunks().size()));
        for (String chunk : feeding.chunks()) {
            line.append(' ').append(Integer.toHexString(chunk.length()));
            chunk.chars().forEach(next -> line.append(' ').append(Integer.toHexString(next)));
        }
        return line.toString();
    }

    private Finding finding(String line) {
        String[] fields = line.split("\t", -1);
        if (fields[0].equals("record")) {
            return new Finding.Good(
                    words.take(records, fields[1]),
                    Optional.of(Octets.ofHex(fields[2])).filter(bytes -> !bytes.isEmpty()));
        }
        return new Finding.Fault(
                fields[0].equals("fatal"), Finding.Cause.valueOf(fields[1]), fields[2], fields[3], fields[4]);
    }
}
