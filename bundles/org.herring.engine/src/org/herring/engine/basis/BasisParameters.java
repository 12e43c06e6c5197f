package org.herring.engine.basis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herring.atom.Configuration;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;

/**
 * How finely states and potentials are resolved.
 *
 * @param radii of the atoms' spheres, in bohr
 * @param maxWaveNumber Gmax of the plane waves, in 1/bohr
 * @param lmax the highest harmonic in the spheres
 */
public record BasisParameters(Map<Element, Double> radii, double maxWaveNumber, int lmax) {
    /** R·Gmax is the method's one measure of accuracy; this value gives levels to a few meV. */
    public static final double DEFAULT_RADIUS_TIMES_GMAX = 9;

    public static final double RADIUS_PER_DISTANCE = 0.49;
    public static final double LARGEST_RADIUS_BOHR = 2.6;

    /**
     * Fills in what was not given, alike for all the crystals that are to be compared; the first is the one to solve.
     */
    public static BasisParameters choose(
            List<Crystal> crystals,
            Map<Element, Double> givenRadii,
            Optional<Double> cutoffHartree,
            Optional<Integer> lmax) {
        Map<Element, Double> radii = new LinkedHashMap<>();
        for (Crystal crystal : crystals) {
            List<Crystal.Neighbour> neighbours = crystal.nearestNeighbours();
            for (int atom = 0; atom < neighbours.size(); atom++) {
                double radius = Math.min(
                        LARGEST_RADIUS_BOHR,
                        RADIUS_PER_DISTANCE * neighbours.get(atom).distanceBohr());
                // Rounded down, so that the value that is reported gives the same result when typed in.
                radii.merge(crystal.element(atom), Math.floor(radius * 1e4 + 1e-6) / 1e4, Math::min);
            }
        }
        radii.putAll(givenRadii);
        radii.keySet().retainAll(crystals.getFirst().elements());
        double wanted = DEFAULT_RADIUS_TIMES_GMAX / Collections.min(radii.values());
        double cutoffRydberg = cutoffHartree.map(cutoff -> 2 * cutoff).orElse(Math.ceil(10 * wanted * wanted) / 10);
        // The density of an open f shell has components up to L = 6.
        boolean openF = radii.keySet().stream().anyMatch(element -> new Configuration(element).hasOpenFShell());
        return new BasisParameters(radii, Math.sqrt(cutoffRydberg), lmax.orElse(openF ? 6 : 4));
    }

    /** With Gmax larger by a factor, rounded as an automatic one is, and with at least these harmonics. */
    public BasisParameters finer(double factor, int leastLmax) {
        return new BasisParameters(
                radii,
                Math.sqrt(Math.ceil(10 * factor * factor * cutoffRydberg() - 1e-6) / 10),
                Math.max(lmax, leastLmax));
    }

    public double cutoffRydberg() {
        return maxWaveNumber * maxWaveNumber;
    }

    /** R·Gmax of the smallest sphere. */
    public double radiusTimesGmax() {
        return Collections.min(radii.values()) * maxWaveNumber;
    }
}
