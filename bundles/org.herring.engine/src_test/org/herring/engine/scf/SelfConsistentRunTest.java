package org.herring.engine.scf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.engine.TestPotential;
import org.herring.engine.basis.BasisParameters;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.cell.SymmetricCrystal;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.Operator;
import org.herring.engine.terms.Contribution;
import org.herring.engine.terms.EnergyFunctional;
import org.herring.engine.terms.EnergyTerm;
import org.herring.numerics.algebra.Rows;
import org.herring.testing.Crystals;
import org.herring.testing.TestRun;
import org.junit.jupiter.api.Test;

class SelfConsistentRunTest {
    private static final Crystal ALUMINIUM = Crystals.fcc(7.6, "Al");

    /**
     * The states of argon hardly change from the free atom's, so the eigensolver leaves them as they are. The residual
     * then vanishes although the potential is 10 meV from self-consistent.
     */
    @Test
    void statesThatWereNotImprovedDoNotEndTheRun() {
        Crystal argon = Crystals.fcc(9.9324, "Ar");
        double[] gaps = DoubleStream.of(1e-5, 1e-8)
                .map(tolerance -> {
                    TestPotential request = TestPotential.lda(4).withTolerance(tolerance);
                    SelfConsistentRun run =
                            new SelfConsistentRun(system(argon, request), request, Optional.empty(), "", new TestRun());
                    Spectrum levels = run.solve().spectrum(Vector3.ZERO, 10);
                    assertThat(run.isConverged()).isTrue();
                    return Unit.ELECTRONVOLT.fromAtomic(levels.energy(0, 9) - levels.energy(0, 8));
                })
                .toArray();

        assertThat(gaps[0]).isCloseTo(gaps[1], within(5e-4));
    }

    /**
     * An operator that is no local potential needs no change to the iteration. The total energy is right only if its
     * double counting is, and then it obeys Hellmann and Feynman: dE/dU = ½ (N - N₀)².
     */
    @Test
    void aNewKindOfOperatorIsMixedCachedAndCountedOnce() {
        double u = 0.3;
        double step = 0.01;
        TestRun context = new TestRun();
        double penalty = penaltyHartree(solved(u, context), context);

        double slope = (solved(u + step, new TestRun()).energyHartree()
                        - solved(u - step, new TestRun()).energyHartree())
                / (2 * step);

        assertThat(penalty).isGreaterThan(0.005);
        assertThat(slope).isCloseTo(penalty / u, withinPercentage(0.2));
        assertThat(context.values.get("iterations")).isGreaterThan(3);
        assertThat(penaltyHartree(solved(u, context), context)).isCloseTo(penalty, within(1e-7));
        assertThat(context.values.get("iterations")).isEqualTo(1);
    }

    private static double penaltyHartree(SelfConsistentRun run, TestRun context) {
        run.report(run.kind());
        return Unit.ELECTRONVOLT.toAtomic(
                (Double) context.tables.get("totalEnergyTerms").rows().getLast().getLast());
    }

    private static SelfConsistentRun solved(double u, TestRun context) {
        TestPotential request = TestPotential.lda(3).withTolerance(1e-7);
        KohnShamSystem plain = system(ALUMINIUM, request);
        List<EnergyTerm> terms = new ArrayList<>(plain.functional().terms());
        terms.add(new ChargePenalty(new InSphere(plain.cell(), plain.basisSet()), u));
        SelfConsistentRun run = new SelfConsistentRun(
                new KohnShamSystem(
                        plain.symmetry(),
                        1,
                        plain.atoms(),
                        plain.cell(),
                        plain.basisSet(),
                        Optional.empty(),
                        new EnergyFunctional(terms)),
                request,
                Optional.empty(),
                "",
                context);
        run.solve();
        assertThat(run.isConverged()).isTrue();
        return run;
    }

    private static KohnShamSystem system(Crystal crystal, TestPotential request) {
        SpaceGroup group = SpaceGroup.of(crystal);
        return KohnShamSystem.of(
                new SymmetricCrystal(crystal, group, group),
                request,
                BasisParameters.choose(List.of(crystal), Map.of(), Optional.empty(), Optional.empty()),
                new TestRun());
    }

    /** ½ U (N - N₀)², for the electrons N in the one atom's sphere. */
    private record ChargePenalty(InSphere kind, double u) implements EnergyTerm {
        private static final double TARGET = 11.5;

        @Override
        public String name() {
            return "penalty";
        }

        @Override
        public Set<ElectronicState.Part> needs() {
            return kind.needs();
        }

        @Override
        public List<Operator.Kind> operatorKinds() {
            return List.of(kind);
        }

        @Override
        public Contribution evaluate(ElectronicState state, RunContext run) {
            double excess = new Projector(kind, 1).doubleCountingHartree(state, 0) - TARGET;
            return new Contribution(u * excess * excess / 2, spin -> List.of(new Projector(kind, u * excess)));
        }
    }

    /** Multiples of the projector on the sphere. */
    private record InSphere(UnitCell cell, BasisSet basisSet) implements Operator.Kind {
        @Override
        public Set<ElectronicState.Part> needs() {
            return Set.of(ElectronicState.Part.DENSITY_MATRICES);
        }

        @Override
        public double[] metric() {
            return new double[] {1};
        }

        @Override
        public Operator withCoefficients(double[] coefficients) {
            return new Projector(this, coefficients[0]);
        }
    }

    private record Projector(InSphere kind, double hartree) implements Operator {
        @Override
        public double[] coefficients() {
            return new double[] {hartree};
        }

        @Override
        public PlaneWaveElements planeWaveElements(BasisSet basisSet) {
            return (basis, j, fromRow, toRow, column) -> {};
        }

        @Override
        public List<double[][]> oneCentreMatrices(BasisSet basisSet) {
            double[][] constant = kind.cell().zero().spheres()[0];
            Arrays.fill(constant[0], hartree * Math.sqrt(4 * Math.PI));
            return List.<double[][]>of(basisSet.atomProjections()
                    .getFirst()
                    .projectors()
                    .potentialMatrix(kind.cell().zero().spheres()[0], constant));
        }

        @Override
        public double doubleCountingHartree(ElectronicState state, int spin) {
            return Rows.dot(
                    Rows.concatenated(List.of(state.densityMatrices(spin).getFirst())),
                    Rows.concatenated(List.of(oneCentreMatrices(kind.basisSet()).getFirst())));
        }
    }
}
