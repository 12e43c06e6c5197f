package org.herring.classic.opw;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.Report;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;

/**
 * A direction from Γ along which the conduction band of a simple metal is followed.
 *
 * @param direction a Cartesian unit vector
 * @param bases sets of G to use instead of the method's own; the last is the best
 */
record Ray(String name, Vector3 direction, double weight, List<List<Vector3>> bases) {
    static final ValueType<List<List<Vector3>>> BASES = Types.listOf(Types.listOf(Types.vector(Dimension.WAVE_NUMBER)));

    static final Parameter<List<Ray>> DIRECTIONS = Parameter.of(
                    "directions",
                    Types.listOf(Types.group(new Declaration())),
                    "The rays, with their weights in a mean.")
            .automatic("in a cubic crystal, (1, 1, 0), (1, 1, 1) and (1, 0, 0) with the weights 6, 4 and 3");

    /** The rays of an analysis, for a crystal with one atom and one conduction electron. */
    static List<Ray> of(Arguments arguments) {
        Crystal crystal = arguments.crystal();
        if (crystal.atoms().size() > 1 || crystal.electrons() % 2 == 0) {
            throw arguments.refusal("This takes the Fermi surface for a sphere of one electron, in a cell of "
                    + "one atom. For this crystal, use dos and masses.");
        }
        return arguments.find(DIRECTIONS).orElseGet(() -> {
            if (!SpaceGroup.of(crystal).laueGroup().stream()
                            .allMatch(each -> each.row1().isWhole())
                    || SpaceGroup.of(crystal).order() < 48) {
                throw arguments.refusal(
                        "The usual rays are those of a cubic crystal with its edges along x, y and z. Set directions.");
            }
            return List.of(
                    along(new Vector3(1, 1, 0), 6, List.of()),
                    along(new Vector3(1, 1, 1), 4, List.of()),
                    along(new Vector3(1, 0, 0), 3, List.of()));
        });
    }

    /** Refuses a set of waves that are not of the reciprocal lattice. */
    static void checkBases(Arguments arguments, Parameter<List<List<Vector3>>> bases) {
        for (List<Vector3> basis : arguments.find(bases).orElse(List.of())) {
            Lattice reciprocal = arguments.crystal().lattice().reciprocal();
            if (!basis.stream().map(reciprocal::fractional).allMatch(index -> index.isWhole() && index.length() < 30)
                    || Set.copyOf(basis).size() < basis.size()) {
                throw arguments.refusal(
                        bases, "Each wave of a basis must be a different, short vector of the reciprocal lattice.");
            }
        }
    }

    /** The weighted mean of something along some rays. */
    static double mean(List<Ray> rays, ToDoubleFunction<Ray> quantity) {
        return rays.stream()
                        .mapToDouble(ray -> ray.weight * quantity.applyAsDouble(ray))
                        .sum()
                / rays.stream().mapToDouble(Ray::weight).sum();
    }

    /** The radius of the sphere that holds one electron a cell. */
    static double fermiWaveNumber(Crystal crystal) {
        return Math.cbrt(3 * Math.PI * Math.PI / crystal.lattice().volume());
    }

    /** The distance to the zone's surface. */
    double length(Crystal crystal) {
        return new BrillouinZone(crystal.lattice())
                .faceNormals().stream()
                        .filter(normal -> normal.dot(direction) > 1e-9)
                        .mapToDouble(normal -> normal.dot(normal) / (2 * normal.dot(direction)))
                        .min()
                        .orElseThrow();
    }

    /** Refuses bands that are not a simple metal's, and says if the potential lacks the crystal's symmetry. */
    static void check(Arguments arguments, List<Ray> rays, BandStructure bands, Report report) {
        if (bands.solver().electrons() > 0 && !rays.stream().allMatch(ray -> ray.followsLoneBand(bands))) {
            throw new CalculationException(
                    "The rays need one conduction electron in a band of its own that rises from Gamma, "
                            + "as in an alkali metal, and these bands have no such one. Use dos and masses.");
        }
        if (bands.solver().spaceGroup().order()
                == SpaceGroup.of(bands.solver().crystal()).order()) {
            return;
        }
        // A ray stands for all directions that the symmetry makes of it.
        String cause = "The potential is less symmetric than the crystal, so ";
        if (arguments.find(DIRECTIONS).isEmpty()) {
            report.warn(cause + "a mean over the usual rays does not hold. Set directions, or use dos.");
        } else {
            report.note(cause + "the means hold only if the directions and their weights allow for that.");
        }
    }

    /** Whether the half-filled band starts below the Fermi level, and above where the full bands end. */
    private boolean followsLoneBand(BandStructure bands) {
        BandSolver solver = bands.solver();
        int below = (int) (solver.electrons() / solver.electronsPerBand());
        double bottom = levels(bands, Optional.empty(), 0)[0];
        Vector3 end = solver.crystal().lattice().reciprocal().fractional(direction.times(length(solver.crystal())));
        return bottom < bands.zeroHartree()
                && (below == 0 || solver.spectrum(end, below).energy(0, below - 1) < bottom);
    }

    /** The levels from the conduction band up, in one of the bases or in the method's own. */
    double[] levels(BandStructure bands, Optional<List<Vector3>> basis, double distance) {
        BandSolver solver = bands.solver();
        Vector3 k = direction.times(distance);
        int below = (int) (solver.electrons() / solver.electronsPerBand());
        double[] all = basis.map(own -> SecularProblem.of(bands)
                        .solve(own.stream().map(k::plus).toList(), 0)
                        .energiesHartree())
                .orElseGet(() -> solver.spectrum(
                                solver.crystal().lattice().reciprocal().fractional(k), below + 3)
                        .energies(0));
        return Arrays.copyOfRange(all, below, all.length);
    }

    Optional<List<Vector3>> bestBasis() {
        return bases.isEmpty() ? Optional.empty() : Optional.of(bases.getLast());
    }

    /** The conduction band above its bottom. */
    double rise(BandStructure bands, double distance) {
        return levels(bands, bestBasis(), distance)[0] - levels(bands, bestBasis(), 0)[0];
    }

    private static Ray along(Vector3 direction, double weight, List<List<Vector3>> bases) {
        return new Ray(direction.text().replaceAll("[(), ]", ""), direction.unit(), weight, bases);
    }

    private static final class Declaration implements Component<Ray> {
        private static final Parameter<Vector3> ALONG =
                Parameter.of("along", Types.vector(Dimension.NONE), "The Cartesian direction.");
        private static final Parameter<Double> WEIGHT = Parameter.of(
                        "weight", Types.quantity(1e-6, 1e6, Unit.NONE), "Its weight.")
                .withDefault(Value.Quantity.of(1));
        private static final Parameter<List<List<Vector3>>> OWN_BASES = Parameter.of(
                        "bases", BASES, "Lists of G, each a basis; means are from the last.")
                .automatic("the method's own");

        @Override
        public String description() {
            return "A ray.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(ALONG, WEIGHT, OWN_BASES);
        }

        @Override
        public Ray create(Arguments arguments) {
            if (arguments.get(ALONG).length() == 0) {
                throw arguments.refusal(ALONG, "(0, 0, 0) is no direction. Give another.");
            }
            checkBases(arguments, OWN_BASES);
            return along(
                    arguments.get(ALONG),
                    arguments.get(WEIGHT),
                    arguments.find(OWN_BASES).orElse(List.of()));
        }
    }
}
