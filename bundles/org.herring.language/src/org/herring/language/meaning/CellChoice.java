package org.herring.language.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.herring.api.Method;
import org.herring.api.ModelMethod;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Centring;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.internal.Seitz;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.PrimitiveCell;
import org.herring.crystal.units.Unit;
import org.herring.language.syntax.CalculationDeclaration;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Parentheses;
import org.herring.language.syntax.Root;

/** Chooses the cell in which a crystal is computed. */
final class CellChoice {
    private static final String REMEDY = "To keep the given cell, set cell = given in the crystal.";

    private CellChoice() {}

    /** The crystal in the cell that its settings ask for, with a note on any change. */
    static Crystal apply(
            AtomLines.Listed listed, CrystalDeclaration declaration, CrystalSettings settings, Map<String, Let> lets) {
        Crystal given = withTolerance(listed, settings);
        Optional<String> wanted = settings.find(CrystalSettings.CELL);
        if (wanted.filter("given"::equals).isPresent() || wanted.isEmpty() && hasPositionFormula(declaration, lets)) {
            return given;
        }
        Crystal uncentred = withoutCentring(given, listed.centring());
        boolean keep = wanted.isEmpty() && declaration.getFile() == null && staysAsWritten(declaration);
        Crystal chosen = keep ? uncentred : PrimitiveCell.of(uncentred);
        return chosen.atoms().size() < given.atoms().size()
                ? chosen.withNote(Cells.change(given, chosen) + " " + REMEDY)
                : given;
    }

    /** The crystal in the cell as given, if the input leaves the choice of the cell open. */
    static Optional<Crystal> given(AtomLines.Listed listed, CrystalSettings settings) {
        return Optional.of(withTolerance(listed, settings))
                .filter(given -> settings.find(CrystalSettings.CELL).isEmpty()
                        && Imports.tooLarge(given).isEmpty());
    }

    /**
     * A model lives in the cell for which it was made. Where that is left open, it is the one in which the method can
     * be made at all, or else the one that the method picks.
     */
    static Crystal forModel(Crystal chosen, Optional<Crystal> given, Function<Crystal, Optional<Method>> methodFor) {
        return given.filter(other -> other.atoms().size() > chosen.atoms().size())
                .map(CellChoice::idealised)
                .map(other -> methodFor
                        .apply(chosen)
                        .map(method -> method instanceof ModelMethod model ? model.cell(chosen, other) : chosen)
                        .orElseGet(() -> methodFor.apply(other).isPresent()
                                ? other.withNote(
                                        "The given cell is kept, since the model does not fit the primitive one.")
                                : chosen))
                .orElse(chosen);
    }

    private static Crystal withTolerance(AtomLines.Listed listed, CrystalSettings settings) {
        return listed.crystal()
                .withTolerance(settings.find(CrystalSettings.TOLERANCE)
                        .orElse(listed.crystal().toleranceBohr()));
    }

    /** With a loose tolerance the crystal is made exact at once, so that the names of its k points follow its group. */
    static Crystal idealised(Crystal crystal) {
        if (crystal.toleranceBohr() <= Crystal.DEFAULT_TOLERANCE_BOHR) {
            return crystal;
        }
        Crystal ideal = Idealiser.idealise(crystal);
        double moved = Unit.ANGSTROM.fromAtomic(Idealiser.largestChange(crystal, ideal));
        return moved < 1e-6
                ? ideal
                : ideal.withNote("Atoms and lattice vectors were moved by up to " + Decimals.significant(2, moved)
                        + " angstrom, as the crystal's tolerance allows, to make its symmetry exact.");
    }

    private static Crystal withoutCentring(Crystal crystal, Centring centring) {
        if (centring == Centring.P) {
            return crystal;
        }
        Lattice primitive = centring.primitive(crystal.lattice());
        List<Atom> atoms = crystal.atoms().stream()
                .map(atom -> atom.at(primitive.fractional(crystal.lattice().cartesian(atom.fractional()))))
                .toList();
        return crystal.withCell(
                primitive,
                Orbits.of(primitive, List.of(Seitz.IDENTITY), atoms)
                        .orElseThrow()
                        .atoms());
    }

    /**
     * Whether no calculation needs another cell, or another would change the meaning of one: its k points and grids are
     * fractions of the cell as written, the rows of its study must share a cell, and a model without a potential
     * numbers its sites.
     */
    private static boolean staysAsWritten(CrystalDeclaration crystal) {
        Root root = (Root) crystal.eContainer();
        Map<String, Let> lets = new HashMap<>();
        root.getLets().forEach(let -> lets.put(let.getName(), let));
        List<CalculationDeclaration> calculations = calculationsFor(crystal);
        return calculations.isEmpty()
                || calculations.stream()
                        .anyMatch(calculation -> !calculation.getStudies().isEmpty()
                                || calculation.getSettings().stream()
                                        .noneMatch(setting ->
                                                Settings.POTENTIAL.name().equalsIgnoreCase(setting.getName()))
                                || Dependencies.of(calculation, lets).stream()
                                        .anyMatch(node -> node instanceof Parentheses vector
                                                && vector.getItems().size() == 3));
    }

    /** Such a potential may have the period of the given cell, and no shorter one. */
    private static boolean hasPositionFormula(CrystalDeclaration crystal, Map<String, Let> lets) {
        return calculationsFor(crystal).stream()
                .anyMatch(calculation ->
                        !PositionFormulas.coordinates(calculation, lets).isEmpty());
    }

    private static List<CalculationDeclaration> calculationsFor(CrystalDeclaration crystal) {
        return ((Root) crystal.eContainer())
                .getCalculations().stream()
                        .filter(calculation -> crystal.getName().equalsIgnoreCase(calculation.getCrystal()))
                        .toList();
    }
}
