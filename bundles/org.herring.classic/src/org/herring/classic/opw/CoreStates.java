package org.herring.classic.opw;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.herring.api.atom.Orbital;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/** The core states of one atom, and how the Hamiltonian acts on them. */
public final class CoreStates {
    /** How the Hamiltonian acts on a core function. */
    enum Term {
        /** As on an eigenfunction, which Herring assumed. */
        EIGENVALUE,
        /** By its integrals in the crystal's potential, as in Parmenter's Eq. (23). */
        INTEGRALS
    }

    private static final RadialGrid GRID = ExtendedRadialGrid.upTo(14);

    private final List<Orbital> shells;
    private final double[][] functions;
    private final Term term;
    private final Optional<double[][]> timesPotential;
    private final double shiftHartree;

    /**
     * The states of an atom.
     *
     * @param potential applies the crystal's potential, averaged over the directions about the atom, to a shell's
     *     radial function, where that can be done
     * @param shiftHartree what is added to the levels that the shells have
     */
    CoreStates(
            List<Orbital> shells,
            Term term,
            Optional<Function<Orbital, DoubleUnaryOperator>> potential,
            double shiftHartree) {
        this.shells = shells;
        this.term = term;
        this.shiftHartree = shiftHartree;
        functions = sampled(Orbital::radial);
        timesPotential = potential.map(this::sampled);
    }

    private double[][] sampled(Function<Orbital, DoubleUnaryOperator> function) {
        return shells.stream()
                .map(shell -> ExtendedRadialGrid.sample(GRID, function.apply(shell)))
                .toArray(double[][]::new);
    }

    public List<Orbital> shells() {
        return shells;
    }

    /** A shell's level in the crystal. */
    public double levelHartree(int shell) {
        return shells.get(shell)
                .energyHartree()
                .filter(given -> term == Term.EIGENVALUE)
                .map(given -> given + shiftHartree)
                .orElseGet(() -> between(shell, shell));
    }

    /** F(q) = ∫ R j_l(qr) r² dr. */
    public double transform(int shell, double waveNumber) {
        return ExtendedRadialGrid.transform(
                GRID, functions[shell], shells.get(shell).l(), waveNumber);
    }

    /** The same of V·R, where the term is by integrals. */
    public Optional<Double> transformWithPotential(int shell, double waveNumber) {
        return timesPotential
                .filter(any -> term == Term.INTEGRALS)
                .map(values -> ExtendedRadialGrid.transform(
                        GRID, values[shell], shells.get(shell).l(), waveNumber));
    }

    /** The share of a shell that lies beyond a radius. */
    double shareBeyond(int shell, double radiusBohr) {
        return ExtendedRadialGrid.function(
                        GRID,
                        GRID.integralToEnd(Rows.times(Rows.times(functions[shell], functions[shell]), GRID.power(2))))
                .applyAsDouble(radiusBohr);
    }

    /**
     * Adds what orthogonalising takes from the matrices ⟨j_l(pr)|·|j_l(p′r)⟩ of 1 and of H, between some wave numbers.
     */
    void addTo(int l, double[] waveNumbers, double[][] overlap, double[][] hamiltonian) {
        int[] own = IntStream.range(0, shells.size())
                .filter(shell -> shells.get(shell).l() == l)
                .toArray();
        for (int shell : own) {
            double[] f =
                    Arrays.stream(waveNumbers).map(q -> transform(shell, q)).toArray();
            addOuter(overlap, -1, f, f);
            if (term == Term.EIGENVALUE) {
                addOuter(hamiltonian, -levelHartree(shell), f, f);
                continue;
            }
            double[] applied = Arrays.stream(waveNumbers)
                    .map(q -> q * q / 2 * transform(shell, q)
                            + transformWithPotential(shell, q).orElseThrow())
                    .toArray();
            addOuter(hamiltonian, -1, f, applied);
            addOuter(hamiltonian, -1, applied, f);
            for (int other : own) {
                addOuter(
                        hamiltonian,
                        between(shell, other),
                        f,
                        Arrays.stream(waveNumbers).map(q -> transform(other, q)).toArray());
            }
        }
    }

    private double between(int shell, int other) {
        return ExtendedRadialGrid.hamiltonian(
                        GRID, shells.get(shell).l(), functions[shell], new double[GRID.size()], functions[other])
                + Rows.dot(
                        GRID.volumeWeights(), functions[shell], timesPotential.orElseThrow()[other]);
    }

    private static void addOuter(double[][] matrix, double factor, double[] left, double[] right) {
        for (int i = 0; i < matrix.length; i++) {
            Rows.addTo(matrix[i], factor * left[i], right);
        }
    }
}
