package org.herring.classic.standing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.herring.api.RunContext;
import org.herring.crystal.Vector3;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;

/**
 * The corrected form at one κ. It keeps only the directions in which κn lies inside the zone, since the others repeat
 * states, and it diagonalises the band between the harmonics with no series.
 */
final class ZoneShell {
    private final SBand band;
    private final double kappa;
    private final Directions directions;
    private final double[] levels;

    ZoneShell(SBand band, double kappa, int points) {
        this.band = band;
        this.kappa = kappa;
        directions = band.zone().inside(kappa, points);
        levels = directions.values(n -> band.at(n.times(kappa)));
    }

    /** Enough points a side for the harmonics up to a degree. */
    static int pointsFor(int degree) {
        return 12 + degree / 2;
    }

    /** The κ from the centre to the farthest corner, in t² from each radius on, where the shells change as a root. */
    static Quadrature radial(CubicZone zone, Quadrature inT) {
        double[] radii = zone.radii();
        int size = inT.size() * (radii.length - 1);
        Quadrature all = new Quadrature(new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            int piece = i / inT.size();
            double t = inT.points()[i % inT.size()];
            double length = radii[piece + 1] - radii[piece];
            all.points()[i] = radii[piece] + length * (piece == 0 ? t : t * t);
            all.weights()[i] = length * (piece == 0 ? 1 : 2 * t) * inT.weights()[i % inT.size()];
        }
        return all;
    }

    /** Some states of each shell, summed over the zone with so many radii in each piece. */
    static StateSum overZone(SBand band, int radii, int points, Function<ZoneShell, StateSum> states, RunContext run) {
        Quadrature radial = radial(band.zone(), Quadrature.of(radii, 0, 1));
        return StateSum.of(run.inParallel(radial.size(), i -> {
            double kappa = radial.points()[i];
            return states.apply(new ZoneShell(band, kappa, points))
                    .times(radial.weights()[i] * band.zone().freeDensity(kappa));
        }));
    }

    /** Bloch's states, with their weights between the origin and a site. */
    StateSum bloch(Vector3 site) {
        return new StateSum(levels, Rows.times(directions.weights(), phases(site)));
    }

    /** The standing waves, ascending, each with its coefficient at one site times that at another. */
    StateSum standing(int degree, Vector3 site, Vector3 other) {
        double[][] harmonics = CubicHarmonic.orthonormal(degree, directions);
        Matrix vectors = Matrix.zeros(Field.REAL, harmonics.length, harmonics.length)
                .setColumns(directions.matrix(harmonics, levels));
        double[] energies = Lapack.diagonalise(vectors);
        double[] weights = new double[energies.length];
        Arrays.fill(weights, 1);
        for (Vector3 end : List.of(site, other)) {
            double[] phases = phases(end);
            double[] parts = Arrays.stream(harmonics)
                    .mapToDouble(harmonic -> Rows.dot(directions.weights(), harmonic, phases))
                    .toArray();
            Arrays.setAll(weights, i -> weights[i] * Rows.dot(vectors.column(i), parts));
        }
        return new StateSum(energies, weights);
    }

    /** With their weights at the origin. */
    StateSum standing(int degree) {
        return standing(degree, Vector3.ZERO, Vector3.ZERO);
    }

    private double[] phases(Vector3 site) {
        if (site.length() == 0) {
            return directions.values(n -> 1);
        }
        SBand star = band.toStarOf(site);
        return directions.values(n -> star.at(n.times(kappa)));
    }
}
