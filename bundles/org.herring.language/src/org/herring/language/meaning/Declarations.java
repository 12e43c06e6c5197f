package org.herring.language.meaning;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Spelling;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Crystal;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.CalculationDeclaration;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.FunctionalDeclaration;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Root;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Span;

/**
 * What a file declares, by name and in its order. An overridden {@code let} has the override's tree.
 *
 * @param files the texts of the files that settings name, so that all calculations and points share one copy
 * @param structure what a crystal from a folder stands for, while its structures are read one by one
 */
record Declarations(
        Path folder,
        Map<String, Let> lets,
        Map<String, CrystalDeclaration> crystals,
        Map<String, CalculationDeclaration> calculations,
        Map<String, FunctionalDeclaration> functionals,
        Map<CrystalDeclaration, Reading> readings,
        Map<String, String> files,
        Optional<Crystal> structure) {
    /** A crystal, unless it has errors, and the lets that it needs. */
    record Reading(Optional<Crystal> crystal, Set<String> lets) {}

    Declarations(Path folder) {
        this(
                folder,
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new HashMap<>(),
                new HashMap<>(),
                Optional.empty());
    }

    /** The same declarations, for reading one structure of a folder. */
    Declarations with(Crystal one) {
        return new Declarations(
                folder, lets, crystals, calculations, functionals, new HashMap<>(), files, Optional.of(one));
    }

    /**
     * Whether some component gives a word a meaning in arithmetic: as a variable of its formula, or as a functional.
     */
    static boolean isKnownWord(String word) {
        Catalogue catalogue = Catalogue.installed();
        return catalogue.find(Kind.FUNCTIONAL, word).isPresent()
                || Kind.all().stream()
                        .flatMap(kind -> catalogue.all(kind).values().stream())
                        .anyMatch(entry -> takesWord(entry.component(), word));
    }

    /** Whether a declared functional has a parameter of this name. */
    boolean isParameter(String name) {
        return functionals.values().stream()
                .flatMap(functional -> functional.getParameters().stream())
                .anyMatch(parameter -> name.equals(parameter.getName()));
    }

    private static boolean takesWord(Component<?> component, String word) {
        return component.parameters().stream()
                .map(Parameter::type)
                .anyMatch(type -> type.words(Optional.empty()).contains(word)
                        || type.group().filter(group -> takesWord(group, word)).isPresent());
    }

    void declare(Root root, Problems problems) {
        root.getFunctionals().forEach(functional -> declare(functionals, functional.getName(), functional, problems));
        root.getLets().forEach(let -> declare(lets, let.getName(), let, problems));
        root.getCrystals().forEach(crystal -> declare(crystals, crystal.getName(), crystal, problems));
        root.getCalculations()
                .forEach(calculation -> declare(calculations, calculation.getName(), calculation, problems));
    }

    /** Applies an override of the form name=value, and returns that name if the file has it. */
    Optional<String> override(String override, Problems problems) {
        String prefix = "In --set '" + override + "': ";
        SyntaxTree parsed = SyntaxTree.of("let " + override);
        Root root = parsed.root();
        Let given = root.eContents().size() == 1
                ? root.getLets().stream().findFirst().orElse(null)
                : null;
        Let own = given == null ? null : lets.get(given.getName());
        Span span = own == null ? new Span(0, 0) : SyntaxTree.span(own, "name");
        if (given == null || !override.contains("=")) {
            problems.add(Diagnostic.error(span, prefix + "The form is name=value, as in --set 'a=5.43 angstrom'."));
        } else if (parsed.error().isPresent()) {
            problems.add(Diagnostic.error(span, prefix + parsed.error().get().message()));
        } else if (own == null) {
            problems.add(Diagnostic.error(span, prefix + Spelling.unknown("let", given.getName(), lets.keySet())));
        } else {
            problems.redirect(root, span, prefix);
            lets.put(given.getName(), given);
            return Optional.of(given.getName());
        }
        return Optional.empty();
    }

    private static <T extends EObject> void declare(
            Map<String, T> known, String name, T declaration, Problems problems) {
        if (name != null && known.putIfAbsent(name, declaration) != null) {
            problems.add(Diagnostic.error(
                    SyntaxTree.span(declaration, "name"), "'" + name + "' is declared twice. Rename or remove one."));
        }
    }
}
