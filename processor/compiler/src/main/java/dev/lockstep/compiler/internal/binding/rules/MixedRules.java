package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;

/** What mixed content can be bound to: its markup, or runs of text among the alternatives of a list. */
final class MixedRules {
    private MixedRules() {}

    static void check(Mapping mapping, List<Shape> shapes, boolean forC) {
        OtherRules.check(mapping, forC);
        if (mapping.notation().isMarkup()) {
            checkMarkup(mapping, forC);
        }
        for (int source = 0; source < mapping.routes().size(); source++) {
            if (mapping.isTextRun(source)) {
                requireNoWaiting(mapping);
                checkRun(mapping.field(), shapes.get(mapping.field().structs().get(source)));
            }
        }
    }

    private static void checkMarkup(Mapping mapping, boolean forC) {
        boolean inner = mapping.notation() == Notation.Fixed.INNER_XML;
        String annotation = inner ? "@InnerXml" : "@OuterXml";
        if (!(mapping.route().target() instanceof Route.Element)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    annotation + " is the markup " + (inner ? "inside" : "of") + " an element, and '"
                            + mapping.route().text() + "' is not one",
                    "End the path at the element, or write . for that of this interface.");
        } else if (forC) {
            throw new FaultException(
                    Fault.Tag.C,
                    "C cannot hold the markup of " + mapping.field().name() + ", since it keeps no namespace's URI",
                    "Remove " + annotation + " to get the text alone, or bind the children.");
        }
    }

    private static void requireNoWaiting(Mapping mapping) {
        if (mapping.routes().stream()
                .flatMap(route -> route.steps().stream())
                .anyMatch(step -> !step.children().isEmpty())) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    mapping.field().name() + " has runs of text, so its paths cannot test a child",
                    "Bind the tested element to a type of its own, and put this list in that.");
        }
    }

    private static void checkRun(Field field, Shape run) {
        if (!field.isList()) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    run.javaType() + " is a run of text, which can be an alternative only in a List",
                    "Return a List, or bind the text with a getter of its own.");
        } else if (run.mappings().size() != 1 || !isOwnText(run.mappings().get(0))) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    run.javaType() + " is a run of text, so it has that text and nothing else",
                    "Give it one getter, with @At(\".\"), that returns String or Bytes.");
        }
    }

    private static boolean isOwnText(Mapping mapping) {
        return mapping.route().steps().isEmpty()
                && !(mapping.route().target() instanceof Route.Attribute)
                && mapping.field().count() == Field.Count.ONE
                && mapping.field().item() instanceof Scalar scalar
                && scalar.isText()
                && mapping.notation() == Notation.Fixed.XML_SCHEMA;
    }
}
