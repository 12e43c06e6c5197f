package org.herring.engine.scf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.analysis.filling.Occupations;
import org.herring.api.AtomicSum;
import org.herring.api.Smearing;
import org.herring.api.Spectrum;
import org.herring.api.xc.Functional;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.engine.TestPotential;
import org.herring.engine.basis.BasisParameters;
import org.herring.engine.basis.Eigenstates;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.cell.SymmetricCrystal;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.Hamiltonian;
import org.herring.engine.solver.Density;
import org.herring.engine.solver.Eigensolver;
import org.herring.engine.terms.Contribution;
import org.herring.engine.terms.ElectrostaticTerm;
import org.herring.engine.terms.EnergyTerm;
import org.herring.engine.terms.ExchangeCorrelationTerm;
import org.herring.numerics.algebra.ComplexRows;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.algebra.Scratch;
import org.herring.testing.Crystals;
import org.herring.testing.TestRun;
import org.herring.xc.StandardFunctional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the operators of every term of the Kohn-Sham energy to finite differences of that term's energy. */
class EnergyTermsTest {
    /** For each electron moved. The blend λ of docs/method.md keeps this potential from being the exact derivative. */
    private static final double EXCHANGE_CORRELATION_TOLERANCE = Unit.ELECTRONVOLT.toAtomic(0.005);

    /**
     * The series of the compensation charges is cut off, which a 1s state feels by up to 1.7 meV at the default cutoff.
     */
    private static final double ELECTROSTATIC_TOLERANCE = Unit.ELECTRONVOLT.toAtomic(0.002);

    /** In hartree: a few parts in 10⁸ of the kinetic energy of copper's 1s state. */
    private static final double TOLERANCE = 1e-5;

    private static final double SMEARING = 0.02;

    private final TestRun run = new TestRun();

    /**
     * Real and complex arithmetic, both kinds of functional, relativity, spin, and an external potential in both parts.
     */
    static Stream<Arguments> systems() {
        return Stream.of(
                Arguments.of(Crystals.fcc(10.26, "Si", "Si"), StandardFunctional.Pair.LDA, false),
                Arguments.of(Crystals.fcc(8.3, "Si", "C"), StandardFunctional.Pair.PBE, true),
                Arguments.of(Crystals.fcc(6.82, "Cu"), StandardFunctional.Pair.PBE, false));
    }

    /** Electrons go from one band to those at the Fermi level, so that the cell stays neutral. */
    @ParameterizedTest
    @MethodSource("systems")
    void eachOperatorIsTheDerivativeOfItsEnergy(Crystal crystal, Functional functional, boolean withSpinAndRelativity) {
        SpaceGroup group = SpaceGroup.of(crystal);
        KohnShamSystem system = KohnShamSystem.of(
                new SymmetricCrystal(crystal, group, group),
                new TestPotential(
                        functional, withSpinAndRelativity, withSpinAndRelativity, 2, 1, Optional.of(new Yukawa())),
                BasisParameters.choose(List.of(crystal), Map.of(), Optional.empty(), Optional.empty()),
                run);

        assertThat(system.functional().terms()).hasSizeGreaterThanOrEqualTo(5);

        for (int band : new int[] {0, system.filledBands() / 2, system.filledBands() - 3}) {
            Solution solution = new Solution(system, band);
            ElectronicState here = solution.state(0);
            ElectronicState above = solution.state(0.001);
            ElectronicState below = solution.state(-0.001);
            double moved =
                    change(below, above, (spin, k, n) -> spin == 0 && solution.order[spin][k][n] == band ? 1 : 0);
            assertThat(moved).isGreaterThan(1e-4);
            List<Spectrum> levels = solution.levels(0);

            for (EnergyTerm term : system.functional().terms()) {
                double difference = term.evaluate(above.restrictedTo(term.needs()), run)
                                .energyHartree()
                        - term.evaluate(below.restrictedTo(term.needs()), run).energyHartree();
                // The entropy has no operator: its derivative is μ - ε, which is what makes the occupations
                // Fermi-Dirac.
                ByLevel derivative = term.operatorKinds().isEmpty()
                        ? (spin, k, n) -> -levels.get(k).energy(spin, n)
                        : solution.expectations(term.evaluate(here.restrictedTo(term.needs()), run));

                System.out.println(term.name() + " " + band + " "
                        + (difference - change(above, below, derivative)) / moved * 27211);
                assertThat(difference / moved)
                        .as("%s, band %d", term.name(), band + 1)
                        .isCloseTo(change(above, below, derivative) / moved, within(tolerance(term)));
            }
        }
    }

    private static double tolerance(EnergyTerm term) {
        return switch (term) {
            case ExchangeCorrelationTerm any -> EXCHANGE_CORRELATION_TOLERANCE;
            case ElectrostaticTerm any -> ELECTROSTATIC_TOLERANCE;
            default -> TOLERANCE;
        };
    }

    private interface ByLevel {
        double of(int spin, int k, int band);
    }

    /** The sum of a quantity over the electrons of one state, less that over those of another. */
    private static double change(ElectronicState to, ElectronicState from, ByLevel quantity) {
        double sum = 0;
        for (int spin = 0; spin < to.spins(); spin++) {
            double[][] gained = Rows.sum(
                    to.occupations().electrons(spin), -1, from.occupations().electrons(spin));
            for (int k = 0; k < gained.length; k++) {
                for (int band = 0; band < gained[k].length; band++) {
                    sum += gained[k][band] * quantity.of(spin, k, band);
                }
            }
        }
        return sum;
    }

    /**
     * The eigenstates in the potential of superposed atoms. One band of the first spin is occupied as if it lay just
     * under the Fermi level, so it has a hole; the states are put in the order of such levels.
     */
    private final class Solution {
        private final KohnShamSystem system;
        private final int band;
        private final IrreducibleGrid grid;
        private final List<KPointBasis> bases;
        private final List<Hamiltonian> hamiltonians;
        private final List<List<Eigenstates>> ascending;
        private final List<List<Eigenstates>> states;
        private final double holeLevel;

        /** For each spin, k point and place, the number of the band. */
        private final int[][][] order;

        Solution(KohnShamSystem system, int band) {
            this.system = system;
            this.band = band;
            Lattice lattice = system.crystal().lattice();
            grid = new IrreducibleGrid(
                    new KGrid(2, 2, 2), lattice, system.cell().group().laueGroup());
            bases = grid.points().stream()
                    .map(k -> new KPointBasis(
                            system.basisSet(), lattice.reciprocal().cartesian(k)))
                    .toList();
            MixedVariables variables = new MixedVariables(system.functional().operatorKinds(), system.spins());
            double[] start = variables.pack(system.startingOperators(run));
            hamiltonians = run.inParallel(
                    system.spins(), spin -> Hamiltonian.of(system.basisSet(), variables.unpack(start, spin)));
            int count = system.filledBands() + 8;
            ascending = bySpinAndPoint((spin, k) -> new Eigensolver(hamiltonians.get(spin), Eigensolver.Algorithm.DENSE)
                    .states(hamiltonians.get(spin), bases.get(k), count, any -> 0, Optional.empty()));
            holeLevel =
                    occupations(spectra((spin, k) -> ascending.get(spin).get(k).energies()))
                                    .fermiLevelHartree()
                            - SMEARING;
            order = bySpinAndPoint((spin, k) -> IntStream.range(0, count)
                            .boxed()
                            .sorted(Comparator.comparingDouble(n -> level(spin, k, n, 0)))
                            .mapToInt(n -> n)
                            .toArray())
                    .stream()
                    .map(byPoint -> byPoint.toArray(int[][]::new))
                    .toArray(int[][][]::new);
            states = bySpinAndPoint((spin, k) -> {
                Eigenstates own = ascending.get(spin).get(k);
                return new Eigenstates(
                        bases.get(k),
                        count,
                        Arrays.stream(order[spin][k])
                                .mapToDouble(n -> own.energies()[n])
                                .toArray(),
                        own.vectors().selectColumns(Arrays.stream(order[spin][k])),
                        false);
            });
        }

        /** With the level of the hole shifted by so many kT. */
        ElectronicState state(double shift) {
            Occupations occupations = occupations(levels(shift));
            return ElectronicState.of(
                    run.inParallel(
                            system.spins(),
                            spin -> Density.of(
                                    hamiltonians.get(spin),
                                    system.cell(),
                                    states.get(spin),
                                    occupations.electrons(spin),
                                    run)),
                    occupations);
        }

        /** The levels by which the states are occupied. */
        List<Spectrum> levels(double shift) {
            return spectra((spin, k) -> Arrays.stream(order[spin][k])
                    .mapToDouble(n -> level(spin, k, n, shift))
                    .toArray());
        }

        private double level(int spin, int k, int n, double shift) {
            return spin == 0 && n == band
                    ? holeLevel + shift * SMEARING
                    : ascending.get(spin).get(k).energies()[n];
        }

        private List<Spectrum> spectra(BiFunction<Integer, Integer, double[]> levels) {
            return run.inParallel(
                    bases.size(),
                    k -> new Spectrum(IntStream.range(0, system.spins())
                            .mapToObj(spin -> levels.apply(spin, k))
                            .toArray(double[][]::new)));
        }

        private <T> List<List<T>> bySpinAndPoint(BiFunction<Integer, Integer, T> each) {
            return run.inParallel(system.spins(), spin -> run.inParallel(bases.size(), k -> each.apply(spin, k)));
        }

        /** The diagonal elements of a term's operators, from their dense matrix; their applied form must agree. */
        ByLevel expectations(Contribution contribution) {
            double[][][] diagonal = new double[system.spins()][bases.size()][];
            for (int spin = 0; spin < system.spins(); spin++) {
                Hamiltonian operator = Hamiltonian.of(
                        system.basisSet(), contribution.operators().apply(spin));
                for (int k = 0; k < bases.size(); k++) {
                    try (Scratch scratch = new Scratch()) {
                        Matrix vectors = states.get(spin).get(k).vectors();
                        Matrix dense = scratch.zeros(vectors.field(), vectors.columns(), vectors.rows())
                                .addProductWithHermitian(
                                        vectors.adjoint().copy(), operator.matrix(bases.get(k), scratch))
                                .times(vectors);
                        Matrix applied = scratch.zeros(vectors.field(), vectors.rows(), vectors.columns());
                        operator.apply(bases.get(k), operator.planeWaveMatrix(bases.get(k), scratch), vectors, applied);
                        assertThat(ComplexRows.columns(vectors.adjoint().times(applied)))
                                .satisfies(columns -> assertThat(Rows.concatenated(List.of(columns)))
                                        .containsExactly(
                                                Rows.concatenated(List.of(ComplexRows.columns(dense))), within(1e-7)));
                        diagonal[spin][k] = IntStream.range(0, dense.rows())
                                .mapToDouble(n -> dense.real(n, n))
                                .toArray();
                    }
                }
            }
            return (spin, k, band) -> diagonal[spin][k][band];
        }

        private Occupations occupations(List<Spectrum> levels) {
            return new Occupations(
                    levels,
                    grid.weights(),
                    system.electronsPerLevel(),
                    system.crystal().electrons(),
                    Smearing.fermiDirac(SMEARING));
        }
    }

    /** A screened charge of 0.05 on each nucleus. */
    private record Yukawa() implements AtomicSum {
        @Override
        public double formFactor(Crystal crystal, Element element, double q) {
            return -0.05 * 4 * Math.PI / (q * q + 1);
        }

        @Override
        public Optional<DoubleUnaryOperator> radial(Crystal crystal, Element element) {
            return Optional.of(r -> -0.05 * Math.exp(-r) / r);
        }
    }
}
