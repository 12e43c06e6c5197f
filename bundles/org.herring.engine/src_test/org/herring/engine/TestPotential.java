package org.herring.engine;

import java.util.Optional;
import org.herring.api.FourierPotential;
import org.herring.api.KohnShamPotential;
import org.herring.api.xc.Functional;
import org.herring.crystal.zone.KGrid;
import org.herring.xc.StandardFunctional;

/** A request for a self-consistent potential, on a cubic k grid. */
public record TestPotential(
        Functional functional,
        boolean isRelativistic,
        boolean isSpinPolarised,
        int divisions,
        double toleranceHartree,
        Optional<FourierPotential> external)
        implements KohnShamPotential {
    /** Without relativity or spin. */
    public static TestPotential lda(int divisions) {
        return new TestPotential(StandardFunctional.Pair.LDA, false, false, divisions, 1e-5, Optional.empty());
    }

    public TestPotential withTolerance(double hartree) {
        return new TestPotential(functional, isRelativistic, isSpinPolarised, divisions, hartree, external);
    }

    @Override
    public Optional<KGrid> grid() {
        return Optional.of(new KGrid(divisions, divisions, divisions));
    }

    @Override
    public Optional<Double> smearingHartree() {
        return Optional.of(0.001);
    }

    @Override
    public int maxIterations() {
        return 60;
    }
}
