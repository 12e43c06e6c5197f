package org.herring.classic.standing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.numerics.algebra.Rows;

/** The harmonic of full cubic symmetry whose leading term is (x⁴ + y⁴ + z⁴)ᵃ (x²y²z²)ᵇ. */
record CubicHarmonic(int a, int b) {
    /** All up to a degree, by degree. */
    static List<CubicHarmonic> upTo(int degree) {
        return IntStream.rangeClosed(0, degree)
                .boxed()
                .flatMap(l -> IntStream.rangeClosed(0, l / 6)
                        .filter(b -> (l - 6 * b) % 4 == 0)
                        .mapToObj(b -> new CubicHarmonic((l - 6 * b) / 4, b)))
                .toList();
    }

    /**
     * Their values, made orthonormal on some directions. Each comes from an earlier one times an invariant less its
     * mean, since on a small patch of the sphere the powers themselves are all but dependent.
     */
    static double[][] orthonormal(int degree, Directions directions) {
        List<CubicHarmonic> all = upTo(degree);
        double[] weights = directions.weights();
        double[] fourth = directions.values(n -> square(n.x() * n.x()) + square(n.y() * n.y()) + square(n.z() * n.z()));
        double[] sixth = directions.values(n -> square(n.x() * n.y() * n.z()));
        for (double[] invariant : List.of(fourth, sixth)) {
            double mean = Rows.dot(weights, invariant) / directions.total();
            Arrays.setAll(invariant, i -> invariant[i] - mean);
        }
        double[][] values = new double[all.size()][];
        for (int i = 0; i < values.length; i++) {
            CubicHarmonic own = all.get(i);
            double[] next = i == 0
                    ? directions.values(n -> 1)
                    : own.a > 0
                            ? Rows.times(fourth, values[all.indexOf(new CubicHarmonic(own.a - 1, own.b))])
                            : Rows.times(sixth, values[all.indexOf(new CubicHarmonic(0, own.b - 1))]);
            for (int pass = 0; pass < 2 * i; pass++) {
                Rows.addTo(next, -Rows.dot(weights, values[pass % i], next), values[pass % i]);
            }
            double norm = Math.sqrt(Rows.dot(weights, next, next));
            values[i] = Rows.scaled(norm > 0 ? 1 / norm : 0, next);
        }
        return values;
    }

    int degree() {
        return 4 * a + 6 * b;
    }

    /** The degree, with a letter where several harmonics share it. */
    String label() {
        List<CubicHarmonic> alike = upTo(degree()).stream()
                .filter(other -> other.degree() == degree())
                .toList();
        return degree() + (alike.size() == 1 ? "" : Character.toString('a' + alike.indexOf(this)));
    }

    private static double square(double x) {
        return x * x;
    }
}
