package org.herring.classic.standing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.herring.api.result.Chart;
import org.herring.numerics.algebra.Rows;

/** States in bins of energy, which are numbered downwards from the one that ends at 1. */
final class Histogram {
    private final int perUnit;
    private final int first;
    private final double[] states;

    /** The bins from one up to, and without, another. What falls outside is lost. */
    Histogram(int perUnit, int first, int end) {
        this.perUnit = perUnit;
        this.first = first;
        states = new double[end - first];
    }

    /** An empty one with the same bins. */
    Histogram blank() {
        return new Histogram(perUnit, first, first + states.length);
    }

    /** Spreads some states evenly between two energies. */
    void add(double energy, double other, double count) {
        double from = Math.min(place(energy), place(other));
        double to = Math.max(place(energy), place(other));
        int last = (int) Math.min(Math.floor(to), states.length - 1);
        for (int bin = (int) Math.max(from, 0); bin <= last; bin++) {
            states[bin] += to > from ? count * (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from) : count;
        }
    }

    Histogram add(Histogram other) {
        Rows.addTo(states, 1, other.states);
        return this;
    }

    int size() {
        return states.length;
    }

    /** The upper end of the bin at an index; the index past the last gives the lower end of that. */
    double edge(int index) {
        return 1 - (double) (first + index) / perUnit;
    }

    double density(int index) {
        return perUnit * states[index];
    }

    double total() {
        return Arrays.stream(states).sum();
    }

    Chart.Curve curve(String group) {
        return new Chart.Curve(
                group,
                IntStream.range(0, 2 * size()).mapToObj(i -> edge((i + 1) / 2)).toList(),
                IntStream.range(0, 2 * size()).mapToObj(i -> density(i / 2)).toList());
    }

    private double place(double energy) {
        return (1 - energy) * perUnit - first;
    }
}
