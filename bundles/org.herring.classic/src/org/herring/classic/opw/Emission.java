package org.herring.classic.opw;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.herring.api.Analysis;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.Report;
import org.herring.api.WaveFunctions;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** The analysis {@code emission}: Parmenter, Phys. Rev. 86, 552 (1952), Eqs. (52) and (53). */
public final class Emission implements Component<Analysis> {
    private static final int STEPS = 20;
    private static final double SLOPE_STEP = 1e-4;

    @Override
    public String description() {
        return "The soft X-ray band that a metal with one conduction electron emits into its deepest s level.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Ray.DIRECTIONS);
    }

    @Override
    public Analysis create(Arguments arguments) {
        List<Ray> rays = Ray.of(arguments);
        return SecularProblem.neededBy(arguments, true, (bands, run) -> {
            Ray.check(arguments, rays, bands, run.report());
            CoreStates core =
                    SecularProblem.of(bands).equation().sites().getFirst().core();
            if (core.shells().isEmpty() || core.shells().getFirst().l() != 0) {
                throw new CalculationException(
                        "The emission needs an s shell as the first of the core. Give the method one.");
            }
            double width = Ray.mean(
                    rays,
                    ray -> ray.rise(bands, Ray.fermiWaveNumber(bands.solver().crystal())));
            List<Double> intensities = run.inParallel(
                    STEPS + 1,
                    i -> i == 0 ? 0 : Ray.mean(rays, ray -> intensity(bands, ray, width * i / STEPS, run.report())));
            List<List<Object>> rows = IntStream.rangeClosed(0, STEPS)
                    .mapToObj(i -> List.<Object>of(
                            (double) i / STEPS,
                            Unit.ELECTRONVOLT.fromAtomic(width * i / STEPS),
                            intensities.get(i) / intensities.getLast()))
                    .toList();
            Table table = Table.of(
                    "emission",
                    "share of the width, energy above the bottom (eV), intensity over that at the edge",
                    rows);
            run.report().table(table);
            run.report()
                    .value(
                            "emissionPower",
                            Math.log(intensities.get(3 * STEPS / 4) / intensities.get(STEPS / 4)) / Math.log(3),
                            "");
            run.report()
                    .chart(Chart.of(
                            "emission",
                            "K emission of " + bands.solver().crystal().name(),
                            table.columns().get(1),
                            new Table.Column("Intensity", ""),
                            List.of(new Chart.Curve(
                                    "emission",
                                    Stream.concat(
                                                    table.numbers(1).stream(),
                                                    Stream.of(table.numbers(1).getLast()))
                                            .toList(),
                                    Stream.concat(table.numbers(2).stream(), Stream.of(0.0))
                                            .toList()))));
        });
    }

    /** The squared matrix element of the momentum, times the ray's density of states k²/(dE/dk). */
    private static double intensity(BandStructure bands, Ray ray, double rise, Report report) {
        SecularProblem solver = SecularProblem.of(bands);
        double end = ray.length(solver.crystal()) - 2 * SLOPE_STEP;
        if (ray.rise(bands, end) < rise) {
            report.warn("The occupied band touches the zone's surface, where a few rays cannot "
                    + "give the emission. Its top is unreliable.");
            return 0;
        }
        double distance = new BrentSolver(1e-9).solve(100, k -> ray.rise(bands, k) - rise, 0, end);
        Vector3 k = ray.direction().times(distance);
        List<Vector3> waves =
                ray.bestBasis().map(own -> own.stream().map(k::plus).toList()).orElseGet(() -> solver.waves(k));
        DoubleUnaryOperator level = step -> solver.solve(
                        waves.stream().map(ray.direction().times(step)::plus).toList(), 0)
                .energiesHartree()[0];
        WaveFunctions state = solver.solve(waves, 1);
        Vector3 real = Vector3.ZERO;
        Vector3 imaginary = Vector3.ZERO;
        for (int i = 0; i < waves.size(); i++) {
            Vector3 term = waves.get(i)
                    .times(solver.equation()
                            .sites()
                            .getFirst()
                            .core()
                            .transform(0, waves.get(i).length()));
            double angle = waves.get(i).dot(solver.crystal().position(0).minus(state.origin()));
            double[] c = state.coefficients()[0];
            real = real.plus(term.times(c[2 * i] * Math.cos(angle) - c[2 * i + 1] * Math.sin(angle)));
            imaginary = imaginary.plus(term.times(c[2 * i] * Math.sin(angle) + c[2 * i + 1] * Math.cos(angle)));
        }
        return (real.dot(real) + imaginary.dot(imaginary))
                * distance
                * distance
                * 2
                * SLOPE_STEP
                / (level.applyAsDouble(SLOPE_STEP) - level.applyAsDouble(-SLOPE_STEP));
    }
}
