package org.herring.language.meaning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.herring.language.syntax.Braces;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Reference;

/** Follows names to their {@code let}s in the syntax tree, before anything is evaluated. */
final class Dependencies {
    private Dependencies() {}

    /** A node, all that it holds, and the same of each {@code let} that any of those names. */
    static List<EObject> of(EObject start, Map<String, Let> lets) {
        Set<String> followed = new HashSet<>();
        List<EObject> nodes = new ArrayList<>(List.of(start));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(nodes.get(i).eContents());
            String name = name(nodes.get(i));
            if (lets.containsKey(name) && followed.add(name)) {
                nodes.add(lets.get(name));
            }
        }
        return nodes;
    }

    /** The name that a node refers to, alone or before braces; empty if it has none. */
    static String name(EObject node) {
        return Objects.toString(
                node instanceof Reference reference
                        ? reference.getName()
                        : node instanceof Braces block ? block.getName() : null,
                "");
    }
}
