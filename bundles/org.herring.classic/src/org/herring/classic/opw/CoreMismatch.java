package org.herring.classic.opw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.analysis.filling.Spectra;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/**
 * What it costs that the core levels are not those of the potential. An error of a core level enters each state with
 * the weight of the core in its plane waves, which grows with the basis until the state collapses.
 *
 * @param given the bands with the levels as they are given
 * @param consistent those with levels that belong to the potential
 */
record CoreMismatch(ClassicSolver given, ClassicSolver consistent) {
    /** The largest change of an occupied level or the next, in eV, among the waves up to a wave number. */
    double effectEv(double reach) {
        // Half way to the zone's surface, states are mixed from all l.
        Vector3 k = given.crystal().lattice().reciprocal().reduced().vector(0).times(0.25);
        List<Vector3> waves = given.waves(Vector3.ZERO).stream()
                .filter(g -> g.length() <= reach)
                .map(k::plus)
                .toList();
        double[] levels = given.solve(waves, 0).energiesHartree();
        double[] right = consistent.solve(waves, 0).energiesHartree();
        return IntStream.range(0, Math.min(Spectra.filledBands(given) + 1, waves.size()))
                .mapToDouble(band -> Unit.ELECTRONVOLT.fromAtomic(Math.abs(levels[band] - right[band])))
                .max()
                .orElseThrow();
    }

    /** A sentence, without its end, that names the outermost level of the atom whose core is furthest off. */
    String describe(double effectEv) {
        record Level(String name, double offEv) {}
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < given.equation().sites().size(); i++) {
            SecularEquation.Site site = given.equation().sites().get(i);
            int last = site.core().shells().size() - 1;
            if (last >= 0) {
                levels.add(new Level(
                        given.crystal().element(site.atoms().getFirst()) + " "
                                + site.core().shells().get(last).name(),
                        Unit.ELECTRONVOLT.fromAtomic(site.core().levelHartree(last)
                                - consistent.equation().sites().get(i).core().levelHartree(last))));
            }
        }
        Level worst = Collections.max(levels, Comparator.comparingDouble(level -> Math.abs(level.offEv)));
        return "The core levels do not belong to this potential: that of " + worst.name + " is "
                + Decimals.significant(2, Math.abs(worst.offEv)) + " eV too " + (worst.offEv > 0 ? "high" : "low")
                + ", and they move the bands by up to " + Decimals.significant(2, effectEv) + " eV";
    }
}
