package org.herring.classic.opw;

import java.util.List;
import org.herring.analysis.CheckedAnalysis;
import org.herring.api.Analysis;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.WaveFunctions;
import org.herring.api.component.Arguments;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.numerics.algebra.Lapack;

/** The capability of {@code classicOpw}: its secular equation, which can be solved in any set of plane waves. */
interface SecularProblem {
    /** That of some bands, for an analysis that has refused methods without it. */
    static SecularProblem of(BandStructure bands) {
        return bands.solver().capability(SecularProblem.class).orElseThrow();
    }

    /** An analysis that refuses a method without this capability. */
    static Analysis neededBy(Arguments arguments, boolean givesNumbers, Analysis work) {
        return CheckedAnalysis.of(work)
                .givingNumbers(givesNumbers)
                .needing(
                        SecularProblem.class,
                        () -> arguments.refusal("This works on the matrices of the classic method. "
                                + "Use method = classicOpw, or remove it."));
    }

    /** The roots of a pencil, which is destroyed; its Hamiltonian then holds the states, if those are wanted. */
    static double[] roots(SecularEquation.Pencil pencil, boolean withStates) {
        return Lapack.generalisedEigenvalues(pencil.hamiltonian(), pencil.overlap(), withStates)
                .orElseThrow(() -> new CalculationException(
                        "The overlap matrix of " + pencil.overlap().rows()
                                + " orthogonalised waves is singular: they hold a core "
                                + "state already. Lower the cutoff."));
    }

    Crystal crystal();

    SpaceGroup spaceGroup();

    SecularEquation equation();

    /** The method's own k + G at a Cartesian k. */
    List<Vector3> waves(Vector3 k);

    /** All levels in any set of waves, and so many of the states, normalised with the overlap. */
    WaveFunctions solve(List<Vector3> waves, int states);
}
