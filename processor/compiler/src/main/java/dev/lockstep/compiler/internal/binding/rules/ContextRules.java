package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Context;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Records;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Faults;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The rules for getters whose paths go up. */
final class ContextRules {
    private ContextRules() {}

    /** Gives the contexts of a binding. */
    static List<Context> check(
            Records records, List<Shape> shapes, List<ValueModel.JavaStruct> types, boolean forC, Faults faults) {
        List<Context> contexts = Context.of(records, shapes);
        // A shape that is itself lent may have no ancestors, and then the fault is in the getter that leads to it.
        BitSet lent = new BitSet();
        contexts.forEach(context -> context.values().mappings().forEach(mapping -> addNested(mapping, shapes, lent)));
        for (Context context : contexts) {
            if (lent.get(context.shape()) && context.anchors().isEmpty()) {
                continue;
            }
            for (int field : context.fields()) {
                Mapping mapping = shapes.get(context.shape()).mappings().get(field);
                faults.attempt(types.get(context.shape()).getters().get(field).method(), () -> {
                    check(context, mapping, shapes);
                    if (forC) {
                        checkForC(mapping, context.shape(), records, shapes);
                    }
                    return mapping;
                });
            }
        }
        return contexts;
    }

    /** C has room for an ancestor at each depth that is known beforehand, and reads it with no tracker. */
    private static void checkForC(Mapping mapping, int shape, Records records, List<Shape> shapes) {
        String path = "C has no room for '" + mapping.route().text() + "', which ";
        BitSet inside = new BitSet();
        addNested(mapping, shapes, inside);
        if (mapping.routes().stream().flatMap(route -> route.steps().stream()).anyMatch(step -> !step.isPlain())
                || inside.stream().mapToObj(shapes::get).anyMatch(ContextRules::needsTrackerOrDepth)) {
            throw new FaultException(
                    Fault.Tag.C,
                    path + "goes up and then tests a word, a position or a child, or leads to a path with //",
                    "Name each step and compare whole attributes, or bind the outer element.");
        }
        BitSet seen = new BitSet();
        Deque<Context.Way> ways = new ArrayDeque<>(Context.Way.into(shape, records, shapes));
        for (Context.Way way = ways.poll(); way != null; way = ways.poll()) {
            boolean isNested = way.owner() != Context.FINDER;
            if (way.route().steps().stream()
                    .anyMatch(step ->
                            step.anyDepth() || (isNested && !step.children().isEmpty()))) {
                throw new FaultException(
                        Fault.Tag.C,
                        path + "goes up from the end of '" + way.route().text() + "'",
                        "There, name each step in place of //, and test no child in a getter's path.");
            } else if (isNested && !seen.get(way.owner())) {
                seen.set(way.owner());
                ways.addAll(Context.Way.into(way.owner(), records, shapes));
            }
        }
    }

    private static boolean needsTrackerOrDepth(Shape shape) {
        return shape.mappings().stream()
                .flatMap(mapping -> mapping.routes().stream())
                .flatMap(route -> route.steps().stream())
                .anyMatch(step -> step.anyDepth() || !step.isPlain());
    }

    private static void check(Context context, Mapping mapping, List<Shape> shapes) {
        String path = "'" + mapping.route().text() + "'";
        for (Route route : mapping.routes()) {
            if (route.steps().isEmpty() && !(route.target() instanceof Route.Attribute)) {
                throw new FaultException(
                        Fault.Tag.PATH,
                        path + " is the text of an element that is still open, so it is not whole yet",
                        "Name an attribute or a child of that element, as in ../@id or ../name.");
            } else if (route.steps().stream().anyMatch(Route.Step::anyDepth)) {
                throw new FaultException(
                        Fault.Tag.PATH,
                        path + " has // after .., so it would look inside the elements that it serves",
                        "Name each step, or write * for any one element.");
            }
        }
        if (context.anchors().isEmpty()) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    path + " goes above the root element",
                    "Leave out a .., or give the records a path that has so many elements around them.");
        } else if (climbs(mapping, shapes)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "what " + path + " leads to has a getter that goes up in turn",
                    "Give this interface that getter, with the whole path.");
        }
    }

    private static boolean climbs(Mapping mapping, List<Shape> shapes) {
        BitSet inside = new BitSet();
        addNested(mapping, shapes, inside);
        return inside.stream()
                .anyMatch(shape -> shapes.get(shape).mappings().stream().anyMatch(inner -> inner.up() > 0));
    }

    private static void addNested(Mapping mapping, List<Shape> shapes, BitSet found) {
        for (int nested : mapping.field().structs()) {
            if (!found.get(nested)) {
                found.set(nested);
                shapes.get(nested).mappings().forEach(inner -> addNested(inner, shapes, found));
            }
        }
    }

    /** Why a binding that has contexts cannot be written. */
    static Optional<String> obstacle(List<Context> contexts) {
        return contexts.stream().findFirst().map(context -> {
            Mapping mapping = context.values().mappings().get(0);
            return "in " + context.values().javaType() + ", " + mapping.field().name() + " has the path '"
                    + mapping.route().text() + "', which leaves its element";
        });
    }
}
