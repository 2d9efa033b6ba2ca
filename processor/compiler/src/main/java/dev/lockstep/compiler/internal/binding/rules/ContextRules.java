package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Context;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Faults;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The rules for getters whose paths go up. */
final class ContextRules {
    private ContextRules() {}

    static void check(List<Context> contexts, List<Shape> shapes, List<ValueModel.JavaStruct> types, Faults faults) {
        // A shape that is itself lent may have no ancestors, and then the fault is in the getter that leads to it.
        BitSet lent = new BitSet();
        contexts.forEach(context -> context.values().mappings().forEach(mapping -> addNested(mapping, shapes, lent)));
        for (Context context : contexts) {
            if (lent.get(context.shape()) && context.anchors().isEmpty()) {
                continue;
            }
            for (int field : context.fields()) {
                Mapping mapping = shapes.get(context.shape()).mappings().get(field);
                faults.attempt(
                        types.get(context.shape()).getters().get(field).method(), () -> check(context, mapping, shapes));
            }
        }
    }

    private static Mapping check(Context context, Mapping mapping, List<Shape> shapes) {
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
        return mapping;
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
