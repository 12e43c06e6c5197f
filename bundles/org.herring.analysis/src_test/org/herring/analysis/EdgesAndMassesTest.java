package org.herring.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.herring.analysis.filling.BandEdges;
import org.herring.analysis.filling.FilledBands;
import org.herring.api.BandSolver;
import org.herring.api.Components;
import org.herring.api.ModelMethod;
import org.herring.api.Spectrum;
import org.herring.api.capability.FiniteBands;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.crystal.zone.KPoint;
import org.herring.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two-band models whose edges, masses and velocities are known in closed form, at random places in random lattices. */
class EdgesAndMassesTest {
    private static final double METRES_PER_SECOND = 2.18769126364e6;
    private static final double MEV = Unit.ELECTRONVOLT.toAtomic(0.001);

    /** Two electrons in two bands, which are given by the phases k·a. As a model, it has a model's fine grid. */
    private record Bands(Lattice lattice, int dimensions, boolean isModel, Function<Vector3, double[]> levels)
            implements BandSolver, FiniteBands {
        @Override
        public Crystal crystal() {
            return new Crystal("Model", lattice, List.of(new Atom(new Element(1), Vector3.ZERO)));
        }

        @Override
        public double electrons() {
            return 2;
        }

        @Override
        public <T> Optional<T> capability(Class<T> type) {
            return BandSolver.super.capability(type).filter(any -> isModel);
        }

        @Override
        public Spectrum spectrum(Vector3 k, int count) {
            return new Spectrum(levels.apply(k.times(2 * Math.PI)));
        }

        @Override
        public Optional<KGrid> grid() {
            int n = isModel ? 18 : 8;
            return Optional.of(new KGrid(n, dimensions > 1 ? n : 1, dimensions > 2 ? n : 1));
        }

        @Override
        public Optional<Double> fermiLevelHartree() {
            return Optional.of(1.0);
        }

        @Override
        public double lowestHartree() {
            return -1;
        }

        @Override
        public double highestHartree() {
            return 1;
        }
    }

    /**
     * The levels are ±√(Σ tᵢ² sin² xᵢ + (Δ + B Σ (1 − cos xᵢ))²), with x the phases less those of a centre: a lattice
     * form of Dirac's. Near the centre that is √(Δ² + Σ (tᵢ² + ΔB) xᵢ²).
     */
    private record Dirac(Lattice lattice, int dimensions, Vector3 centre, double[] t, double b, double delta) {
        static Dirac of(Random random, double delta) {
            int dimensions = 1 + random.nextInt(3);
            return new Dirac(
                    randomLattice(random, dimensions),
                    dimensions,
                    new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble()),
                    random.doubles(3, 0.02, 0.1).toArray(),
                    random.nextDouble(0.02, 0.05),
                    delta);
        }

        Bands bands(boolean isModel) {
            return new Bands(lattice, dimensions, isModel, phases -> {
                double[] x = phases.minus(centre.times(2 * Math.PI)).toArray();
                double mass = delta
                        + b
                                * IntStream.range(0, dimensions)
                                        .mapToDouble(i -> 1 - Math.cos(x[i]))
                                        .sum();
                double level = Math.sqrt(mass * mass
                        + IntStream.range(0, dimensions)
                                .mapToDouble(i -> Math.pow(t[i] * Math.sin(x[i]), 2))
                                .sum());
                return new double[] {0.2 - level, 0.2 + level};
            });
        }

        /** The eigenvalues of Σ (tᵢ² + ΔB) aᵢaᵢ, which are the squares of the velocities, ascending. */
        double[] squaredVelocities() {
            RealMatrix form = MatrixUtils.createRealMatrix(3, 3);
            for (int i = 0; i < dimensions; i++) {
                RealVector a = MatrixUtils.createRealVector(lattice.vector(i).toArray());
                form = form.add(a.outerProduct(a).scalarMultiply(t[i] * t[i] + delta * b));
            }
            return Arrays.stream(new EigenDecomposition(form).getRealEigenvalues())
                    .sorted()
                    .skip(3 - dimensions)
                    .toArray();
        }

        /** Where levels are dear, the search saves its last step. */
        void assertIsAtTheCentre(KPoint point, boolean isModel) {
            double[] offset =
                    point.fractional().minus(centre).map(x -> x - Math.rint(x)).toArray();
            assertThat(Arrays.stream(offset, 0, dimensions).map(Math::abs).max().orElseThrow())
                    .isLessThan(isModel ? 1e-6 : 1e-4);
        }
    }

    @Property(seed = "13", tries = 60, shrinking = ShrinkingMode.OFF)
    void aGapOfAnyWidthIsFoundAnywhereWithItsMasses(@ForAll long seed, @ForAll boolean isModel) {
        Random random = new Random(seed);
        Dirac model = Dirac.of(random, MEV * Math.pow(10, random.nextDouble(isModel ? -0.5 : 0.3, 3)));
        TestRun run = new TestRun();
        FilledBands bands = withMasses(model.bands(isModel), run);

        assertThat(bands.gapHartree()).isCloseTo(2 * model.delta, withinPercentage(0.01));
        assertThat(bands.edges().orElseThrow().isDirect()).isTrue();
        model.assertIsAtTheCentre(bands.edgePoints().orElseThrow().getFirst(), isModel);
        double[] squares = model.squaredVelocities();
        for (int i = 0; i < squares.length; i++) {
            assertThat(run.values.get("electronMass" + (i + 1)))
                    .isCloseTo(model.delta / squares[i], withinPercentage(0.1));
            assertThat(run.values.get("holeMass" + (i + 1)))
                    .isCloseTo(-model.delta / squares[i], withinPercentage(0.1));
        }
        assertThat(run.values).doesNotContainKey("holeMass" + (squares.length + 1));
        // A hyperbola is 10 % below its parabola at 2Δ/9 from its edge.
        if (model.delta < 100 * MEV || model.delta > 300 * MEV) {
            assertThat(run.warnings.stream().anyMatch(warning -> warning.contains("not parabolic")))
                    .isEqualTo(model.delta < 100 * MEV);
        }
    }

    @Property(seed = "13", tries = 60, shrinking = ShrinkingMode.OFF)
    void aConeIsFoundAnywhereWithItsVelocities(@ForAll long seed, @ForAll boolean isModel) {
        Dirac model = Dirac.of(new Random(seed), 0);
        TestRun run = new TestRun();
        FilledBands bands = withMasses(model.bands(isModel), run);

        assertThat(bands.gapHartree()).isZero();
        assertThat(bands.zeroName()).isEqualTo("touching level");
        assertThat(bands.zeroHartree()).isCloseTo(0.2, within(1e-9));
        model.assertIsAtTheCentre(bands.edgePoints().orElseThrow().getFirst(), isModel);
        double[] squares = model.squaredVelocities();
        for (int i = 0; i < squares.length; i++) {
            String name = "Velocity" + (i + 1);
            assertThat(run.values.entrySet())
                    .filteredOn(value -> value.getKey().endsWith(name))
                    .singleElement()
                    .extracting(Map.Entry::getValue, InstanceOfAssertFactories.DOUBLE)
                    .isCloseTo(METRES_PER_SECOND * Math.sqrt(squares[i]), withinPercentage(0.1));
        }
        assertThat(run.values.keySet()).noneMatch(name -> name.contains("Mass"));
    }

    /** A cone that is tilted past the horizontal has pockets of electrons and holes. */
    @ParameterizedTest
    @CsvSource({"0.5, touching level", "1.5, Fermi level"})
    void aTiltedConeTouchesUntilItOverlaps(double tilt, String zero) {
        Bands tilted = new Bands(randomLattice(new Random(1), 2), 2, true, phases -> {
            double x = phases.x() - 1;
            double y = phases.y() - 2;
            double level = 0.05
                    * Math.sqrt(Math.pow(Math.sin(x), 2)
                            + Math.pow(Math.sin(y), 2)
                            + Math.pow(20 * (2 - Math.cos(x) - Math.cos(y)), 2));
            return new double[] {0.05 * tilt * Math.sin(x) - level, 0.05 * tilt * Math.sin(x) + level};
        });
        TestRun run = new TestRun();

        assertThat(withMasses(tilted, run).zeroName()).isEqualTo(zero);
        assertThat(run.notes.stream().anyMatch(note -> note.contains("tilted"))).isEqualTo(tilt < 1);
    }

    /** Waves of random amplitude make many valleys of like depth; a dense grid bounds the deepest from above. */
    @Property(seed = "13", tries = 25, shrinking = ShrinkingMode.OFF)
    void noPointOfTheZoneLiesBelowTheEdgeOfARoughBand(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] waves = Stream.generate(() -> new double[] {
                    random.nextInt(-3, 4), random.nextInt(-3, 4), random.nextDouble(7), random.nextDouble(0.004)
                })
                .limit(8)
                .toArray(double[][]::new);
        Bands rough = new Bands(randomLattice(random, 2), 2, true, x -> new double[] {
            -1,
            Arrays.stream(waves)
                    .mapToDouble(w -> w[3] * Math.cos(w[0] * x.x() + w[1] * x.y() + w[2]))
                    .sum()
        });
        KGrid dense = new KGrid(200, 200, 1);
        double lowest = IntStream.range(0, dense.size())
                .mapToDouble(i -> rough.spectrum(dense.point(i), 2).energy(0, 1))
                .min()
                .orElseThrow();

        assertThat(BandEdges.find(rough, new TestRun()).orElseThrow().conductionHartree())
                .isBetween(lowest - MEV, lowest + 1e-13);
    }

    /** With s = 2 − cos x − cos y, the band −(s − s₀)² is highest on a whole ring, and has no mass along it. */
    @Test
    void aLevelRingHasOneMass() {
        Bands ring = new Bands(
                new Lattice(new Vector3(5, 0, 0), new Vector3(0, 5, 0), new Vector3(0, 0, 30)),
                2,
                true,
                x -> new double[] {
                    -0.05 * Math.pow(2 - Math.cos(x.x()) - Math.cos(x.y()) - 0.3, 2),
                    1 - 0.1 * Math.cos(x.x()) - 0.1 * Math.cos(x.y())
                });
        TestRun run = new TestRun();
        FilledBands bands = withMasses(ring, run);
        Vector3 x = bands.edgePoints().orElseThrow().getFirst().fractional().times(2 * Math.PI);

        assertThat(bands.zeroHartree()).isCloseTo(0, within(1e-12));
        assertThat(run.values.get("holeMass1"))
                .isCloseTo(
                        -1 / (0.1 * 25 * (Math.pow(Math.sin(x.x()), 2) + Math.pow(Math.sin(x.y()), 2))),
                        withinPercentage(0.1));
        assertThat(run.values).doesNotContainKey("holeMass2");
        assertThat(run.notes).anyMatch(note -> note.contains("not parabolic"));
    }

    private static FilledBands withMasses(BandSolver solver, TestRun run) {
        FilledBands bands = FilledBands.of(ModelMethod.NO_POTENTIAL, solver, run);
        Components.create(new EffectiveMasses(), solver.crystal(), Map.of()).analyse(bands, run);
        return bands;
    }

    /** Skewed in all directions, with vacuum along those that are not periodic. */
    private static Lattice randomLattice(Random random, int dimensions) {
        List<Vector3> vectors = IntStream.range(0, 3)
                .mapToObj(i -> Matrix3.IDENTITY
                        .rows()
                        .get(i)
                        .times(i < dimensions ? 6 : 30)
                        .plus(Vector3.ZERO.map(any -> random.nextDouble(-1.5, 1.5))))
                .toList();
        return new Lattice(vectors.get(0), vectors.get(1), vectors.get(2));
    }
}
