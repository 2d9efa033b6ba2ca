package dev.lockstep.c.internal.message;

import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables of one function, and which of them it reads. */
final class Scope {
    private final Names names;
    private final Routine.Side side;
    private final Set<String> taken = new HashSet<>(Set.of("state", "writer"));
    private final Map<Argument, String> spelled = new HashMap<>();
    private final Map<String, String> added = new LinkedHashMap<>();
    private final Map<String, Integer> arrays = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final List<String> callees = new ArrayList<>();

    Scope(Names names, Routine routine) {
        this.names = names;
        this.side = routine.side();
        routine.parameters().forEach(this::name);
        routine.locals().forEach(this::name);
    }

    /** The first parameter of the routines of a side that is not pure. */
    static String context(Routine.Side side) {
        return side == Routine.Side.READER ? "state" : "writer";
    }

    Routine.Side side() {
        return side;
    }

    String context() {
        return read(context(side));
    }

    String name(Argument variable) {
        String wanted = variable instanceof Place.Handle handle ? handle.name() : ((Operand.Local) variable).name();
        return spelled.computeIfAbsent(variable, unused -> names.local(wanted, taken));
    }

    String read(String name) {
        read.add(name);
        return name;
    }

    boolean reads(String name) {
        return read.contains(name);
    }

    /** A variable that the routine itself does not declare. The type ends in a space or a star. */
    String add(String type, String wanted) {
        String name = names.local(wanted, taken);
        added.put(name, type);
        return name;
    }

    /** Their types, by name. */
    Map<String, String> added() {
        return added;
    }

    /** Adds an array of bytes. */
    String array(int size) {
        String name = names.local("scratch", taken);
        arrays.put(name, size);
        return name;
    }

    /** Their sizes, by name. */
    Map<String, Integer> arrays() {
        return arrays;
    }

    void call(String routine) {
        callees.add(routine);
    }

    List<String> callees() {
        return callees;
    }
}
