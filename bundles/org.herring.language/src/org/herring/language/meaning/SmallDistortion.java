package org.herring.language.meaning;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Seitz;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Measure;
import org.herring.language.syntax.Operation;
import org.herring.language.syntax.Parentheses;
import org.herring.language.syntax.Reference;

/**
 * Tells a small strain or displacement that is meant from the rounding that a crystal's default tolerance takes away.
 * It is meant if a let controls it, or if it makes lengths unequal that rounding would leave equal.
 *
 * @param reader gives the crystal as it is written with other values of the lets, unless it then has a fault
 */
record SmallDistortion(
        CrystalDeclaration declaration,
        Map<String, Let> lets,
        Evaluator evaluator,
        Function<Map<String, Value>, Optional<Crystal>> reader) {
    /** The least tolerance that can be set. */
    private static final double TIGHT_BOHR = Unit.ANGSTROM.toAtomic(1e-6);

    /** More than the rounding of lattice vectors with four decimals. */
    private static final double NOTABLE_STRAIN = 5e-5;

    /** Changes of a let, each tried until one moves the crystal well beyond its tolerance; it may be in per cent. */
    private static final List<Double> STEPS = List.of(0.013, -0.013, 1.3, 130.0);

    private static final String REMEDY = "tolerance = 1e-6 angstrom";

    /** The crystal with a tolerance that keeps its distortion, if it has one that is meant. */
    Crystal kept(Crystal given) {
        Map<String, Value> values = independentLets();
        if (values.isEmpty() && !isLatticeComputed()) {
            return given;
        }
        Symmetry loose = Symmetry.of(given);
        if (!loose.isHigherThan(Symmetry.of(given.withTolerance(TIGHT_BOHR)))) {
            return given;
        }
        Crystal unstrained = given.withCell(loose.idealLattice(), given.atoms());
        List<Crystal> lowered = values.keySet().stream()
                .flatMap(name -> changed(given, values, name).stream())
                .filter(other -> loose.isHigherThan(Symmetry.of(other)))
                .toList();
        boolean atomsAreOff = loose.isHigherThan(Symmetry.of(unstrained.withTolerance(TIGHT_BOHR)));
        boolean isDisplaced =
                atomsAreOff && lowered.stream().anyMatch(other -> !other.atoms().equals(given.atoms()));
        boolean isStrained = Idealiser.largestChange(given, unstrained) > TIGHT_BOHR
                && (lowered.stream().anyMatch(other -> !other.lattice().equals(given.lattice()))
                        || isLatticeComputed() && breaksAxes(given.lattice(), loose));
        if (!isDisplaced && !isStrained) {
            return given;
        }
        boolean isRounded = atomsAreOff && !isDisplaced;
        return (isRounded
                        ? given.withCell(
                                given.lattice(), Idealiser.idealise(given).atoms())
                        : given)
                .withTolerance(TIGHT_BOHR)
                .withNote("The crystal is within 0.001 angstrom of " + loose.name() + ", but its small "
                        + (isStrained ? "strain" : "displacement") + " is kept, as with " + REMEDY + "."
                        + (isRounded ? " Rounded positions were made exact." : "")
                        + " For the higher group, set tolerance = 0.001 angstrom in the crystal.");
    }

    /** The crystal with a warning, if its tolerance takes away a strain that is too large for rounding. */
    static Crystal warned(Crystal crystal) {
        Symmetry symmetry = Symmetry.of(crystal);
        double strain = strain(crystal.lattice(), symmetry.idealLattice());
        return strain < NOTABLE_STRAIN
                ? crystal
                : crystal.withWarning("The lattice is strained by " + Decimals.significant(1, 100 * strain)
                        + " % from the shape of " + symmetry.name() + ", which is within the crystal's tolerance and "
                        + "so is taken for rounding. If the strain is meant, set " + REMEDY + " in the crystal.");
    }

    /** The largest relative change of a length in any direction, but for a factor under √3. */
    private static double strain(Lattice from, Lattice to) {
        return new Seitz(Cells.matrix(from).inverse().times(Cells.matrix(to)), Vector3.ZERO).strain(from);
    }

    /** Rounding treats x, y and z alike, so it breaks no rotation that only exchanges or reverses them. */
    private static boolean breaksAxes(Lattice lattice, Symmetry symmetry) {
        Lattice ideal = symmetry.idealLattice();
        return symmetry.laueGroup().stream()
                .filter(rotation -> rotation.rows().stream()
                        .allMatch(row -> row.minus(row.map(Math::rint)).length() < 1e-3))
                .map(rotation -> Cells.matrix(ideal).inverse().times(rotation).times(Cells.matrix(ideal)))
                .anyMatch(whole ->
                        new Seitz(whole, Vector3.ZERO).strain(lattice) > TIGHT_BOHR / lattice.shortestPeriod());
    }

    /** Vectors of plain numbers may be another program's output, with its noise, and an angle may be rounded. */
    private boolean isLatticeComputed() {
        List<EObject> nodes = declaration.getSettings().stream()
                .flatMap(setting -> Dependencies.of(setting, lets).stream())
                .toList();
        return nodes.stream().anyMatch(Operation.class::isInstance)
                || nodes.stream()
                        .noneMatch(node -> node instanceof Parentheses
                                || node instanceof Measure measure
                                        && Unit.named(measure.getUnit())
                                                .filter(unit -> unit.dimension().equals(Dimension.ANGLE))
                                                .isPresent());
    }

    /** The numbers that the crystal needs and that follow from no other let, or that a study has set apart. */
    private Map<String, Value> independentLets() {
        Map<String, Value> values = new LinkedHashMap<>();
        for (EObject node : Dependencies.of(declaration, lets)) {
            if (node instanceof Reference name
                    && lets.containsKey(name.getName())
                    && evaluator.hasUsed(name.getName())) {
                Expression own = lets.get(name.getName()).getValue();
                Value value = evaluator.evaluate(name);
                if (Dependencies.of(own, lets).stream().noneMatch(Let.class::isInstance)
                        || !value.equals(evaluator.evaluate(own))) {
                    values.put(name.getName(), value);
                }
            }
        }
        return values;
    }

    private Optional<Crystal> changed(Crystal given, Map<String, Value> values, String name) {
        return STEPS.stream()
                .flatMap(step -> {
                    Map<String, Value> others = new HashMap<>(values);
                    others.put(name, shifted(values.get(name), step));
                    return reader.apply(others).stream();
                })
                .filter(other -> other.atoms().size() == given.atoms().size()
                        && Idealiser.largestChange(given, other) > 10 * given.toleranceBohr())
                .findFirst();
    }

    private static Value shifted(Value value, double step) {
        return switch (value) {
            case Value.Quantity number ->
                new Value.Quantity(number.number() + step * Math.max(1, Math.abs(number.number())), number.unit());
            case Value.Vector vector ->
                new Value.Vector(vector.numbers().plus(new Vector3(1, 0.7, 0.4).times(step)), vector.unit());
            default -> value;
        };
    }
}
