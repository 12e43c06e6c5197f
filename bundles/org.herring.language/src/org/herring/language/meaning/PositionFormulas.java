package org.herring.language.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.herring.api.component.Kind;
import org.herring.api.internal.Catalogue;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.CalculationDeclaration;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Reference;
import org.herring.language.syntax.Setting;
import org.herring.language.text.Diagnostic;

/** The uses of the built-in potential {@code formula}, whose variables tie a calculation to the cell as it is given. */
final class PositionFormulas {
    private static final String COMPONENT = "formula";
    private static final String KEY = "V";

    private PositionFormulas() {}

    /** The places where a calculation's formulas name a coordinate, or a {@code let} that hides one. */
    static List<Reference> coordinates(CalculationDeclaration calculation, Map<String, Let> lets) {
        List<EObject> used = Dependencies.of(calculation, lets);
        if (used.stream().map(Dependencies::name).noneMatch(COMPONENT::equalsIgnoreCase)) {
            return List.of();
        }
        List<String> variables = Catalogue.installed()
                .find(Kind.POTENTIAL, COMPONENT)
                .filter(Catalogue.Entry::isBuiltIn)
                .flatMap(entry -> entry.parameter(KEY))
                .map(parameter -> parameter.type().words(Optional.empty()))
                .orElse(List.of());
        return used.stream()
                .filter(node -> node instanceof Setting setting && KEY.equalsIgnoreCase(setting.getName()))
                .flatMap(setting -> Dependencies.of(setting, lets).stream())
                .filter(node -> node instanceof Reference && variables.contains(Dependencies.name(node)))
                .map(Reference.class::cast)
                .distinct()
                .toList();
    }

    /** An internal coordinate is often called z, and would make a formula of z a constant without a sign. */
    static void warnOfHidden(CalculationDeclaration calculation, Map<String, Let> lets, Problems problems) {
        coordinates(calculation, lets).stream()
                .filter(reference -> lets.containsKey(reference.getName()))
                .forEach(reference -> problems.add(
                        reference,
                        Diagnostic.warning(
                                SyntaxTree.span(reference, "name"),
                                "Here '" + reference.getName()
                                        + "' is the let of that name, and not the coordinate. Rename the let.")));
    }
}
