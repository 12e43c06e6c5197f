package org.herring.language.meaning;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.herring.api.AtomicSum;
import org.herring.api.KohnShamPotential;
import org.herring.api.Potential;
import org.herring.api.component.Spelling;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.internal.Centring;
import org.herring.crystal.internal.PeriodicIndex;
import org.herring.crystal.units.Unit;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Root;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Edit;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;

/** Makes a crystal from its declaration, and checks that its atoms could be where they are. */
record CrystalReader(Catalogue catalogue, Problems problems, Declarations declarations) {
    /** The shortest bond, that of hydrogen, is 1.4 bohr. */
    private static final double LEAST_DISTANCE_BOHR = 0.5;

    private static final double SAME_PLACE_BOHR = 0.01;
    private static final int MOST_OFFERED = 8;

    Crystal read(CrystalDeclaration declaration, Evaluator evaluator) {
        return evaluator.crystal(declaration, fresh -> readAfresh(declaration, fresh));
    }

    private Crystal readAfresh(CrystalDeclaration declaration, Evaluator evaluator) {
        CrystalSettings settings = new CrystalSettings(declaration, catalogue, problems, evaluator);
        AtomLines.Listed listed = listed(declaration, settings, evaluator);
        Span span = span(declaration, settings);
        BondCheck asListed = new BondCheck(listed.crystal(), declaration, declarations.lets(), span);
        checkPeriod(asListed);
        checkDistances(listed, asListed);
        boolean isToleranceOpen = settings.place(CrystalSettings.TOLERANCE).isEmpty();
        if (declaration.getFile() != null) {
            // What a file loses is worth a mark, and the editor has none below a warning.
            listed.crystal().remarks().forEach(remark -> problems.add(Diagnostic.warning(span, remark.text())));
        } else if (isToleranceOpen) {
            listed = withDistortion(listed, declaration, evaluator);
        }
        Crystal crystal = CellChoice.apply(listed, declaration, settings, declarations.lets());
        Imports.tooLarge(crystal).ifPresent(message -> {
            throw new SemanticException(declaration, Diagnostic.error(span, message));
        });
        crystal = isToleranceOpen ? SmallDistortion.warned(crystal) : crystal;
        crystal.remarks().stream()
                .filter(Crystal.Remark::isWarning)
                .forEach(remark -> problems.add(Diagnostic.warning(span, remark.text())));
        BondCheck bonds = new BondCheck(crystal, declaration, declarations.lets(), span);
        if (bonds.impossibility().isEmpty()
                || ((Root) declaration.eContainer())
                        .getCalculations().stream()
                                .noneMatch(each -> declaration.getName().equalsIgnoreCase(each.getCrystal()))) {
            bonds.doubt().ifPresent(problems::add);
        }
        return CellChoice.idealised(crystal);
    }

    /**
     * The crystal of a calculation with some potential. Real atoms must be a possible distance apart, whereas a model's
     * are only sites; and only a self-consistent potential has a use for moments.
     */
    Crystal under(Potential potential, Crystal crystal, CrystalDeclaration declaration, Evaluator evaluator) {
        Span span = span(declaration, new CrystalSettings(declaration, catalogue, problems, evaluator));
        BondCheck bonds = new BondCheck(crystal, declaration, declarations.lets(), span);
        bonds.impossibility().ifPresent(error -> {
            if (potential instanceof KohnShamPotential
                    || potential instanceof AtomicSum sum && sum.atoms().isPresent()) {
                throw new SemanticException(declaration, error);
            }
            bonds.doubt().ifPresent(problems::add);
        });
        if (potential instanceof KohnShamPotential || crystal.atoms().stream().allMatch(atom -> atom.moment() == 0)) {
            return crystal;
        }
        String idle = "The atoms' moments only lower the symmetry in a calculation with a fixed potential or a model. "
                + "For a magnet, use potential = selfconsistent.";
        problems.add(Diagnostic.warning(span, idle));
        return crystal.withWarning(idle);
    }

    private AtomLines.Listed withDistortion(
            AtomLines.Listed listed, CrystalDeclaration declaration, Evaluator evaluator) {
        SmallDistortion distortion = new SmallDistortion(declaration, declarations.lets(), evaluator, values -> {
            Problems unheard = new Problems(Set.of());
            Evaluator other = new Evaluator(declarations, unheard, values);
            return unheard.attempt(() -> new CrystalReader(catalogue, unheard, declarations)
                            .listed(declaration, new CrystalSettings(declaration, catalogue, unheard, other), other)
                            .crystal())
                    .filter(crystal -> Bonds.impossibility(crystal, List.of()).isEmpty()
                            || Bonds.impossibility(listed.crystal(), List.of()).isPresent());
        });
        return new AtomLines.Listed(distortion.kept(listed.crystal()), listed.lines(), listed.centring());
    }

    /**
     * The crystal in the cell as given, if the input leaves the choice open. It has been read without a fault before.
     */
    Optional<Crystal> given(CrystalDeclaration declaration, Evaluator evaluator) {
        CrystalSettings settings = new CrystalSettings(declaration, catalogue, problems, evaluator);
        AtomLines.Listed listed = listed(declaration, settings, evaluator);
        boolean mayBeDistorted = declaration.getFile() == null
                && settings.place(CrystalSettings.TOLERANCE).isEmpty();
        return CellChoice.given(mayBeDistorted ? withDistortion(listed, declaration, evaluator) : listed, settings);
    }

    private AtomLines.Listed listed(CrystalDeclaration declaration, CrystalSettings settings, Evaluator evaluator) {
        boolean isPrototype = settings.place(CrystalSettings.STRUCTURE).isPresent();
        return declaration.getFile() != null || isPrototype
                ? new AtomLines.Listed(
                        isPrototype ? prototype(declaration, settings) : imported(declaration, settings),
                        List.of(),
                        Centring.P)
                : new AtomLines(declaration, settings, problems, evaluator).read(declarations.lets());
    }

    /** Where a remark on the whole crystal is shown. */
    private static Span span(CrystalDeclaration declaration, CrystalSettings settings) {
        return settings.place(CrystalSettings.STRUCTURE)
                .or(() -> settings.place(CrystalSettings.LATTICE))
                .map(setting -> SyntaxTree.span(setting, "name"))
                .orElseGet(() -> SyntaxTree.span(declaration, "file"));
    }

    private static Crystal prototype(CrystalDeclaration declaration, CrystalSettings settings) {
        Stream.<EObject>concat(
                        Stream.of(CrystalSettings.LATTICE, CrystalSettings.SPACE_GROUP)
                                .flatMap(key -> settings.place(key).stream()),
                        declaration.getAtoms().stream())
                .findFirst()
                .ifPresent(further -> {
                    throw new SemanticException(
                            further,
                            "A structure brings its own lattice, space group and "
                                    + "atoms. Remove this line, or else the structure.");
                });
        return settings.find(CrystalSettings.STRUCTURE).orElseThrow().named(declaration.getName());
    }

    private Crystal imported(CrystalDeclaration declaration, CrystalSettings settings) {
        if (declarations.structure().isPresent()) {
            return declarations.structure().get();
        }
        Span span = SyntaxTree.span(declaration, "file");
        try {
            List<Crystal> all = Imports.read(declarations
                    .folder()
                    .resolve(declaration
                            .getFile()
                            .substring(1, declaration.getFile().length() - 1)));
            List<String> names = all.stream().map(Crystal::name).toList();
            int block = settings.find(CrystalSettings.BLOCK)
                    .or(() -> Spelling.match(declaration.getName(), names).map(name -> names.indexOf(name) + 1))
                    .orElse(all.size() == 1 ? 1 : 0);
            if (block < 1 || block > all.size()) {
                throw new SemanticException(
                        declaration,
                        noBlock(span, names, declaration.getSettings().isEmpty()));
            }
            return all.get(block - 1).named(declaration.getName());
        } catch (IOException | InvalidPathException e) {
            throw new SemanticException(declaration, Diagnostic.error(span, e.getMessage()));
        }
    }

    private static Diagnostic noBlock(Span span, List<String> names, boolean canAppend) {
        List<String> choices = IntStream.range(0, Math.min(names.size(), MOST_OFFERED))
                .mapToObj(i -> "block = " + (i + 1) + " for " + names.get(i))
                .toList();
        return Diagnostic.error(
                span,
                "This file has " + names.size() + (names.size() == 1 ? " crystal" : " crystals")
                        + ". Say in braces after it which you want: " + Spelling.either(choices) + ".",
                IntStream.range(0, canAppend ? choices.size() : 0)
                        .mapToObj(i -> new Fix(
                                "Take " + names.get(i),
                                List.of(Edit.insertion(span.end(), " { block = " + (i + 1) + " }"))))
                        .toArray(Fix[]::new));
    }

    static void checkPeriod(BondCheck bonds) {
        double period = bonds.crystal().lattice().shortestPeriod();
        if (period < LEAST_DISTANCE_BOHR) {
            throw new SemanticException(
                    bonds.declaration(),
                    Diagnostic.error(
                            bonds.span(),
                            "Each atom is only " + angstrom(period) + " from its image in the next cell. "
                                    + bonds.adviceOr("Check the lattice's lengths, angles and units."),
                            bonds.fixes()));
        }
    }

    private static void checkDistances(AtomLines.Listed listed, BondCheck bonds) {
        Crystal crystal = listed.crystal();
        PeriodicIndex earlier =
                new PeriodicIndex(crystal.lattice(), crystal.atoms().size());
        for (int atom = 0; atom < crystal.atoms().size(); atom++) {
            int other = earlier.nearest(crystal.position(atom), LEAST_DISTANCE_BOHR, any -> true);
            if (other >= 0) {
                throw new SemanticException(
                        bonds.declaration(),
                        listed.lines().isEmpty() || bonds.fixes().length > 0
                                ? Diagnostic.error(
                                        bonds.span(),
                                        "Atoms " + (other + 1) + " and " + (atom + 1) + " are only "
                                                + angstrom(crystal.distance(atom, other))
                                                + " apart. " + bonds.adviceOr("Check the lengths and positions."),
                                        bonds.fixes())
                                : overlap(listed, atom, other));
            }
            earlier.add(crystal.position(atom));
        }
    }

    private static Diagnostic overlap(AtomLines.Listed listed, int atom, int other) {
        Span line = SyntaxTree.span(listed.lines().get(atom));
        double distance = listed.crystal().distance(atom, other);
        if (listed.lines().get(atom) == listed.lines().get(other)) {
            return Diagnostic.error(
                    line,
                    "This atom is only " + angstrom(distance)
                            + " from its own image under the space group. Move "
                            + "it onto the special position, or away from it.");
        }
        String partner = "the " + listed.crystal().element(other) + " at "
                + listed.crystal().atoms().get(other).fractional().text() + ", or its image in another cell. ";
        return distance < SAME_PLACE_BOHR
                ? Diagnostic.error(
                        line,
                        "This atom coincides with " + partner
                                + "Move or remove one; without a space group, "
                                + "fractions are those of the primitive cell.",
                        new Fix("Remove this atom", List.of(new Edit(line, ""))))
                : Diagnostic.error(
                        line, "This atom is only " + angstrom(distance) + " from " + partner + "Move one of them.");
    }

    private static String angstrom(double bohr) {
        return Decimals.significant(2, Unit.ANGSTROM.fromAtomic(bohr)) + " angstrom";
    }
}
