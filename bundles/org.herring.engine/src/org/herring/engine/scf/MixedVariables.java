package org.herring.engine.scf;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.herring.engine.operators.Operator;
import org.herring.numerics.algebra.Rows;

/** Lays out all that the terms iterate, the coefficients of each kind of operator for each spin, as one vector. */
final class MixedVariables {
    private final List<Operator.Kind> kinds;
    private final int spins;
    private final int[] sizes;
    private final double[] metric;

    MixedVariables(List<Operator.Kind> kinds, int spins) {
        this.kinds = kinds;
        this.spins = spins;
        List<double[]> metrics = kinds.stream().map(Operator.Kind::metric).toList();
        sizes = metrics.stream().mapToInt(weights -> weights.length).toArray();
        metric = Rows.concatenated(metrics.stream()
                .flatMap(weights -> Collections.nCopies(spins, Rows.scaled(1.0 / spins, weights)).stream())
                .toList());
    }

    /** The weights that make the sum of squares the mean square. */
    double[] metric() {
        return metric;
    }

    /** The root-mean-square, in hartree. */
    double norm(double[] vector) {
        return Math.sqrt(Rows.dot(metric, vector, vector));
    }

    /** The vector of each spin's operators; those of one kind add up. */
    double[] pack(IntFunction<List<Operator>> operators) {
        List<double[]> blocks = zeroBlocks();
        for (int spin = 0; spin < spins; spin++) {
            for (Operator operator : operators.apply(spin)) {
                int kind = kinds.indexOf(operator.kind());
                if (kind < 0) {
                    throw new IllegalStateException("No term has declared the kind of " + operator.getClass());
                }
                Rows.addTo(blocks.get(kind * spins + spin), 1, operator.coefficients());
            }
        }
        return Rows.concatenated(blocks);
    }

    /** One operator of each kind. */
    List<Operator> unpack(double[] vector, int spin) {
        List<double[]> blocks = blocks(vector);
        return IntStream.range(0, kinds.size())
                .mapToObj(kind -> kinds.get(kind).withCoefficients(blocks.get(kind * spins + spin)))
                .toList();
    }

    /** A residual as each kind of operator damps it. */
    double[] preconditioned(double[] residual) {
        List<double[]> blocks = blocks(residual);
        for (int kind = 0; kind < kinds.size(); kind++) {
            kinds.get(kind).precondition(blocks.subList(kind * spins, (kind + 1) * spins));
        }
        return Rows.concatenated(blocks);
    }

    private List<double[]> blocks(double[] vector) {
        List<double[]> blocks = zeroBlocks();
        Rows.split(vector, blocks);
        return blocks;
    }

    private List<double[]> zeroBlocks() {
        return IntStream.range(0, kinds.size() * spins)
                .mapToObj(i -> new double[sizes[i / spins]])
                .toList();
    }
}
