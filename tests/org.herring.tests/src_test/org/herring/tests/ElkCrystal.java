package org.herring.tests;

import java.util.List;
import java.util.stream.Collectors;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.crystal.units.Unit;

/** A crystal with the levels and the energy that Elk gives; elk-crystals.json says how. */
record ElkCrystal(
        String name,
        double[][] latticeBohr,
        List<String> species,
        double[][] positions,
        String xc,
        String relativity,
        boolean spin,
        double[] kgrid,
        double smearingHartree,
        boolean metal,
        double totalEnergyHartree,
        double moment,
        List<Point> points) {
    /** The levels at one k, by spin. */
    record Point(double[] k, int bandsBelow, double[][] levelsEv) {}

    private record All(List<ElkCrystal> crystals) {}

    static ElkCrystal named(String name) {
        return Inputs.resource("elk-crystals.json", All.class).crystals().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** An input with Elk's k grid and smearing, and the let "method". */
    String input() {
        return "let method = opw\n" + Inputs.crystal(Inputs.vectors(latticeBohr), species, Inputs.vectors(positions))
                + """
                calculation Levels for Cell {
                    potential = selfconsistent { xc = %s, relativity = %s, spin = %s, kgrid = %s, smearing = %s Ha }
                    method = method
                    compute levels { at = [%s] }
                }
                """.formatted(
                                xc,
                                relativity,
                                spin,
                                Inputs.exact(Inputs.vectors(kgrid).getFirst()),
                                smearingHartree,
                                points.stream()
                                        .map(point -> Inputs.exact(
                                                Inputs.vectors(point.k()).getFirst()))
                                        .collect(Collectors.joining(", ")));
    }

    /** The largest deviation in meV of an occupied level or of a point's first empty one. */
    double deviation(CalculationResult result) {
        double largest = 0;
        for (int i = 0; i < points.size(); i++) {
            Levels levels = result.levels().get(i);
            for (int side = 0; side < levels.bySpin().size(); side++) {
                double[] expected = points.get(i).levelsEv()[side];
                for (int n = 0; n < expected.length && (n == 0 || expected[n - 1] <= 1e-3); n++) {
                    double found = levels.bySpin().get(side).get(points.get(i).bandsBelow() + n - levels.bandsBelow());
                    largest = Math.max(largest, 1000 * Math.abs(found - expected[n]));
                }
            }
        }
        return largest;
    }

    /** Herring's energy less Elk's, in mHa an atom. */
    double energyDifference(CalculationResult result) {
        return 1000
                * (Unit.ELECTRONVOLT.toAtomic(Inputs.value(result, "totalEnergy")) - totalEnergyHartree)
                / species.size();
    }
}
