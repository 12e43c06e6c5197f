package org.herring.language.meaning;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.herring.api.component.Spelling;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.internal.Centring;
import org.herring.crystal.internal.PeriodicIndex;
import org.herring.crystal.units.Unit;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Measure;
import org.herring.language.syntax.Reference;
import org.herring.language.syntax.Root;
import org.herring.language.syntax.Setting;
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
        Optional<Setting> structure = settings.place(CrystalSettings.STRUCTURE);
        AtomLines.Listed listed = declaration.getFile() != null || structure.isPresent()
                ? new AtomLines.Listed(
                        structure.isPresent() ? prototype(declaration, settings) : imported(declaration, settings),
                        List.of(),
                        Centring.P)
                : new AtomLines(declaration, settings, problems, evaluator).read();
        Span span = structure
                .or(() -> settings.place(CrystalSettings.LATTICE))
                .map(setting -> SyntaxTree.span(setting, "name"))
                .orElseGet(() -> SyntaxTree.span(declaration, "file"));
        checkPeriod(listed.crystal().lattice(), declaration, span);
        checkDistances(listed, declaration, span);
        Crystal crystal = CellChoice.apply(listed, declaration, settings, declarations.lets());
        Imports.tooLarge(crystal).ifPresent(message -> {
            throw new SemanticException(declaration, Diagnostic.error(span, message));
        });
        crystal.remarks().stream()
                .filter(Crystal.Remark::isWarning)
                .forEach(remark -> problems.add(Diagnostic.warning(span, remark.text())));
        warnOfBonds(crystal, declaration, span);
        return CellChoice.idealised(crystal);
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

    static void checkPeriod(Lattice lattice, CrystalDeclaration declaration, Span span) {
        if (lattice.shortestPeriod() < LEAST_DISTANCE_BOHR) {
            throw new SemanticException(
                    declaration,
                    Diagnostic.error(
                            span,
                            "Each atom is only " + angstrom(lattice.shortestPeriod())
                                    + " from its image in the next cell. Check the lattice's "
                                    + "lengths, angles and units."));
        }
    }

    private static void checkDistances(AtomLines.Listed listed, CrystalDeclaration declaration, Span span) {
        Crystal crystal = listed.crystal();
        PeriodicIndex earlier =
                new PeriodicIndex(crystal.lattice(), crystal.atoms().size());
        for (int atom = 0; atom < crystal.atoms().size(); atom++) {
            int other = earlier.nearest(crystal.position(atom), LEAST_DISTANCE_BOHR, any -> true);
            if (other >= 0) {
                throw new SemanticException(
                        declaration,
                        listed.lines().isEmpty()
                                ? Diagnostic.error(
                                        span,
                                        "Atoms " + (other + 1) + " and " + (atom + 1) + " are only "
                                                + angstrom(crystal.distance(atom, other))
                                                + " apart. Check the lengths and positions.")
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

    private void warnOfBonds(Crystal crystal, CrystalDeclaration declaration, Span latticeSpan) {
        Bonds.doubt(crystal)
                .ifPresent(doubt -> problems.add(Diagnostic.warning(latticeSpan, doubt, swapUnits(declaration))));
    }

    /** Swaps bohr and angstrom in the crystal and in the lets that it names. */
    private static Fix[] swapUnits(CrystalDeclaration declaration) {
        Set<String> names = new HashSet<>();
        EcoreUtil2.getAllContentsOfType(declaration, Reference.class)
                .forEach(reference -> names.add(reference.getName()));
        Stream<Let> lets =
                ((Root) declaration.eContainer()).getLets().stream().filter(let -> names.contains(let.getName()));
        Map<Unit, Unit> swaps = Map.of(Unit.BOHR, Unit.ANGSTROM, Unit.ANGSTROM, Unit.BOHR);
        List<Edit> edits = Stream.<EObject>concat(Stream.of(declaration), lets)
                .flatMap(node -> EcoreUtil2.getAllContentsOfType(node, Measure.class).stream())
                .flatMap(measure -> Unit.named(measure.getUnit())
                        .map(swaps::get)
                        .map(unit -> new Edit(SyntaxTree.span(measure, "unit"), unit.symbol()))
                        .stream())
                .toList();
        return edits.isEmpty() ? new Fix[0] : new Fix[] {new Fix("Swap bohr and angstrom", edits)};
    }

    private static String angstrom(double bohr) {
        return Decimals.significant(2, Unit.ANGSTROM.fromAtomic(bohr)) + " angstrom";
    }
}
