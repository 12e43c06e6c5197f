package org.herring.engine.scf;

import java.util.List;
import org.herring.api.RunContext;
import org.herring.crystal.Vector3;
import org.herring.engine.cell.CellFunction;
import org.herring.numerics.AndersonMixer;
import org.herring.numerics.algebra.Rows;

/**
 * Chooses the next potential. Long waves of charge are screened, so they get short steps, after Kerker, Phys. Rev. B
 * 23, 3082 (1981). An iteration that stalls starts again from its best potential, with half the step.
 */
final class PotentialMixer {
    private static final double FIRST_STEP = 0.7;
    private static final double SHORTEST_STEP = 0.08;
    private static final double SCREENING_WAVE_NUMBER = 0.7;

    /** An insulator's screening is finite, and a vacuum has none. */
    private static final double LEAST_SHARE = 0.1;

    /** A longer move can empty or fill a narrow d or f band at once. */
    private static final double FIRST_REACH_HARTREE = 0.03;

    private static final double LEAST_REACH_PER_RESIDUAL = 0.02;
    private static final int STEPS_THAT_MAKE_A_STALL = 10;
    private static final double PROGRESS = 0.7;

    /** The slope that a coarser grid has shown is right only to some percent, so only its main features are kept. */
    private static final int KEPT_FROM_ANOTHER_GRID = 3;

    private final PotentialVector layout;
    private final RunContext run;
    private AndersonMixer mixer = new AndersonMixer(this::move);
    private double stepLength = FIRST_STEP;
    private double[] best;
    private double[] bestResidual;
    private double leastSize = Double.POSITIVE_INFINITY;
    private int sinceProgress;
    private double reach = FIRST_REACH_HARTREE;
    private double lastSize;
    private double lastMove;

    PotentialMixer(PotentialVector layout, RunContext run) {
        this.layout = layout;
        this.run = run;
    }

    double[] next(double[] potential, double[] residual) {
        double size = layout.size(residual);
        sinceProgress = size < PROGRESS * leastSize ? 0 : sinceProgress + 1;
        if (sinceProgress == 0) {
            leastSize = size;
            best = potential;
            bestResidual = residual;
        }
        if (sinceProgress < STEPS_THAT_MAKE_A_STALL) {
            return trusted(potential, mixer.next(potential, residual, layout.metric()), size);
        }
        stepLength = Math.max(stepLength / 2, SHORTEST_STEP);
        run.progress("the iteration has stalled: going on with shorter steps");
        mixer = new AndersonMixer(this::move);
        // Going back to the same potential a second time would only repeat what has failed.
        leastSize = Double.POSITIVE_INFINITY;
        lastSize = 0;
        reach = FIRST_REACH_HARTREE;
        return trusted(best, mixer.next(best, bestResidual, layout.metric()), layout.size(bestResidual));
    }

    /** Cuts a move to a reach that halves when the residual has grown, and else widens. */
    private double[] trusted(double[] from, double[] to, double size) {
        if (lastSize > 0) {
            reach = size > lastSize ? lastMove / 2 : Math.max(reach, 1.5 * lastMove);
        }
        lastSize = size;
        double[] move = Rows.sum(to, -1, from);
        double length = layout.size(move);
        lastMove = Math.min(length, Math.max(reach, LEAST_REACH_PER_RESIDUAL * size));
        return length == 0 ? to : Rows.sum(from, lastMove / length, move);
    }

    /** The next residual is that of another k grid. */
    void changeGrid() {
        mixer.changeMap(KEPT_FROM_ANOTHER_GRID);
        lastSize = 0;
        reach = FIRST_REACH_HARTREE;
        leastSize = Double.POSITIVE_INFINITY;
    }

    /** The spins' difference is not screened, so only their mean is damped. */
    private double[] move(double[] residual) {
        List<CellFunction> bySpin = layout.unpack(residual);
        double[] mean = Rows.sum(bySpin.getFirst().series(), 1, bySpin.getLast().series());
        for (int i = 2; i < mean.length; i++) {
            Vector3 g = layout.waves().vector(i / 2);
            double screened = g.dot(g) / (g.dot(g) + SCREENING_WAVE_NUMBER * SCREENING_WAVE_NUMBER);
            double share = Math.clamp(screened / FIRST_STEP, LEAST_SHARE, 1);
            for (CellFunction spin : bySpin) {
                spin.series()[i] -= (1 - share) * mean[i] / 2;
            }
        }
        return Rows.scaled(stepLength, PotentialVector.pack(bySpin));
    }
}
