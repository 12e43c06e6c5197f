package org.herring.engine.scf;

import org.herring.api.RunContext;
import org.herring.numerics.AndersonMixer;
import org.herring.numerics.algebra.Rows;

/**
 * Chooses the next input of the iteration by Anderson mixing within a trust radius. An iteration that stalls starts
 * again from its best input, with half the step.
 */
final class Mixer {
    private static final double FIRST_STEP = 0.7;
    private static final double SHORTEST_STEP = 0.08;

    /** A longer move can empty or fill a narrow d or f band at once. */
    private static final double FIRST_TRUST_RADIUS_HARTREE = 0.03;

    private static final double LEAST_TRUST_RADIUS_PER_RESIDUAL = 0.02;
    private static final int STEPS_THAT_MAKE_A_STALL = 10;
    private static final double PROGRESS = 0.7;

    /** The slope that a coarser grid has shown is right only to some percent, so only its main features are kept. */
    private static final int KEPT_FROM_ANOTHER_GRID = 3;

    private final MixedVariables variables;
    private final RunContext run;
    private final AndersonMixer mixer = new AndersonMixer(this::move);
    private double stepLength = FIRST_STEP;
    private double[] best;
    private double[] bestResidual;
    private double leastNorm = Double.POSITIVE_INFINITY;
    private int sinceProgress;
    private double trustRadius = FIRST_TRUST_RADIUS_HARTREE;
    private double lastNorm;
    private double lastMove;

    Mixer(MixedVariables variables, RunContext run) {
        this.variables = variables;
        this.run = run;
    }

    double[] next(double[] input, double[] residual) {
        double norm = variables.norm(residual);
        sinceProgress = norm < PROGRESS * leastNorm ? 0 : sinceProgress + 1;
        if (sinceProgress == 0) {
            leastNorm = norm;
            best = input;
            bestResidual = residual;
        }
        if (sinceProgress < STEPS_THAT_MAKE_A_STALL) {
            return trusted(input, mixer.next(input, residual, variables.metric()), norm);
        }
        stepLength = Math.max(stepLength / 2, SHORTEST_STEP);
        run.progress("the iteration has stalled: going on with shorter steps");
        // The least norm is forgotten too: going back to the same potential twice would only repeat what has failed.
        forgetHistory();
        return trusted(best, mixer.next(best, bestResidual, variables.metric()), variables.norm(bestResidual));
    }

    /** Cuts a move to a trust radius that halves when the residual has grown, and else widens. */
    private double[] trusted(double[] from, double[] to, double norm) {
        if (lastNorm > 0) {
            trustRadius = norm > lastNorm ? lastMove / 2 : Math.max(trustRadius, 1.5 * lastMove);
        }
        lastNorm = norm;
        double[] move = Rows.sum(to, -1, from);
        double length = variables.norm(move);
        lastMove = Math.min(length, Math.max(trustRadius, LEAST_TRUST_RADIUS_PER_RESIDUAL * norm));
        return length == 0 ? to : Rows.sum(from, lastMove / length, move);
    }

    /** The next residual is that of another k grid. */
    void changeGrid() {
        restart(KEPT_FROM_ANOTHER_GRID);
    }

    /** The residuals so far were wrong, or have led nowhere. */
    void forgetHistory() {
        restart(0);
    }

    private void restart(int keptSteps) {
        mixer.changeMap(keptSteps);
        lastNorm = 0;
        trustRadius = FIRST_TRUST_RADIUS_HARTREE;
        leastNorm = Double.POSITIVE_INFINITY;
    }

    private double[] move(double[] residual) {
        return Rows.scaled(stepLength, variables.preconditioned(residual));
    }
}
