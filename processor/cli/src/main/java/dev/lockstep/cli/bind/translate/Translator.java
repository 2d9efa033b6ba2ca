package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSSchemaSet;
import dev.lockstep.cli.bind.model.Bindings;
import dev.lockstep.cli.bind.model.Component;
import dev.lockstep.cli.bind.model.Declaration;
import dev.lockstep.cli.bind.model.Declaration.Choice;
import dev.lockstep.cli.bind.model.Declaration.Struct;
import dev.lockstep.cli.bind.read.Schema;
import dev.lockstep.cli.io.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes the bindings of some of a schema's elements, and of all that they can hold. */
public final class Translator {
    private static final int MAX_SUGGESTIONS = 20;

    private Translator() {}

    /** Each root is a local name, or {@code {namespace}name}. None is needed if the schema has only one element. */
    public static Bindings translate(Schema schema, List<String> roots) throws BadInputException {
        try {
            Types types = new Types(schema.components());
            Set<Struct> records = new LinkedHashSet<>();
            for (XSElementDecl root : elementsNamed(schema, roots)) {
                records.addAll(types.roots(root));
            }
            types.fillAll();
            return new Bindings(List.copyOf(records), reachableFrom(records), schema.prefixes(), types.gaps());
        } catch (UnbindableException fault) {
            throw new BadInputException(String.valueOf(fault.getMessage()));
        }
    }

    private static Set<XSElementDecl> elementsNamed(Schema schema, List<String> names) throws BadInputException {
        List<XSElementDecl> all = elementsOf(schema.components());
        List<XSElementDecl> own = all.stream()
                .filter(element -> element.getTargetNamespace().equals(schema.namespace()))
                .toList();
        if (names.isEmpty()) {
            if (own.size() != 1) {
                throw new BadInputException("say which element is the root, with --root NAME; " + offer(own));
            }
            return Set.of(own.get(0));
        }
        Set<XSElementDecl> found = new LinkedHashSet<>();
        for (String name : names) {
            List<XSElementDecl> namesakes = called(name, own).isEmpty() ? called(name, all) : called(name, own);
            if (namesakes.isEmpty()) {
                throw new BadInputException("no global element is called '" + name + "'; " + offer(own));
            } else if (namesakes.size() > 1) {
                throw new BadInputException("several elements are called '" + name + "'; give one of "
                        + namesakes.stream().map(Translator::fullName).collect(Collectors.joining(", ")));
            }
            found.add(namesakes.get(0));
        }
        return found;
    }

    private static List<XSElementDecl> elementsOf(XSSchemaSet schemas) {
        List<XSElementDecl> all = new ArrayList<>();
        schemas.iterateElementDecls().forEachRemaining(all::add);
        all.sort(Components.AS_WRITTEN);
        return all;
    }

    private static List<XSElementDecl> called(String name, List<XSElementDecl> elements) {
        return elements.stream()
                .filter(element ->
                        element.getName().equals(name) || fullName(element).equals(name))
                .toList();
    }

    private static String fullName(XSElementDecl element) {
        return "{" + element.getTargetNamespace() + "}" + element.getName();
    }

    private static String offer(List<XSElementDecl> elements) {
        String some = elements.stream()
                .limit(MAX_SUGGESTIONS)
                .map(XSElementDecl::getName)
                .collect(Collectors.joining(", "));
        int more = elements.size() - MAX_SUGGESTIONS;
        return elements.isEmpty()
                ? "the schema declares none in its own namespace"
                : "the schema has " + some + (more > 0 ? " and " + more + " more" : "");
    }

    /** Nearest first, so that those have the first pick of names. */
    private static List<Declaration> reachableFrom(Set<Struct> roots) {
        Set<Declaration> seen = new LinkedHashSet<>();
        Deque<Declaration> queue = new ArrayDeque<>(roots);
        while (!queue.isEmpty()) {
            Declaration next = queue.remove();
            if (!seen.add(next)) {
                continue;
            }
            if (next instanceof Choice choice) {
                queue.addAll(choice.alternatives());
            } else if (next instanceof Struct struct) {
                for (Component component : struct.components()) {
                    if (component.item() instanceof Declaration declared) {
                        queue.add(declared);
                    }
                }
            }
        }
        return List.copyOf(seen);
    }
}
