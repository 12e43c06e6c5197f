package org.herring.analysis.filling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.capability.FiniteBands;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;
import org.herring.crystal.zone.Periodicity;

/**
 * Finds the highest filled and the lowest empty level of the zone. A grid shows the valleys, and Newton's method finds
 * their bottoms. A narrow gap or a cone may lie in no valley that the grid shows, and is too sharp for a parabola; but
 * the square of the direct gap is a parabola there, so the minima of that are further starts.
 */
final class EdgeSearch {
    /** The step of the differences, in 1/bohr, unless the gap is narrow. */
    private static final double DIFFERENCE = 1e-4;

    /** A band is a parabola within about gap / velocity of its edge, and velocities are below 1 atomic unit. */
    private static final double DIFFERENCE_PER_HARTREE_OF_GAP = 0.02;

    private static final double LEAST_DIFFERENCE = 1e-7;

    /** A band edge with a smaller direct gap may be the flank of a cone. */
    private static final double NARROW_GAP = Unit.ELECTRONVOLT.toAtomic(0.2);

    private final BandSolver solver;
    private final RunContext run;
    private final int electrons;
    private final Resolution resolution;
    private final boolean isModel;
    private final BrillouinZone zone;
    private final Periodicity periodicity;
    private final ZoneSamples samples;
    private final List<Spectrum> sampled;
    private final NewtonSearch newton;

    /** Samples the zone. The electrons are a whole number, and more than none. */
    EdgeSearch(BandSolver solver, RunContext run) {
        this.solver = solver;
        this.run = run;
        electrons = (int) Math.round(solver.electrons());
        resolution = Resolution.of(solver);
        isModel = solver.capability(FiniteBands.class).isPresent();
        zone = new BrillouinZone(solver.crystal().lattice());
        periodicity = solver.periodicity();
        samples = new ZoneSamples(solver, zone);
        sampled = run.inParallel(
                samples.points().size(), i -> spectrum(samples.points().get(i)));
        newton = new NewtonSearch(solver, periodicity, isModel, run);
    }

    /** The edges; empty if the bands overlap. */
    Optional<BandEdges> edges() {
        Edge valence = new Edge(electrons, -1);
        Edge conduction = new Edge(electrons + 1, 1);
        if (overlap(valence.lowestSample(), conduction.lowestSample())) {
            return Optional.empty();
        }
        Sample top = valence.valley(-conduction.lowestSample() - resolution.gap());
        Sample bottom = conduction.valley(-top.value() - resolution.gap());
        if (overlap(top.value(), bottom.value())) {
            return Optional.empty();
        }
        List<Sample> narrows = narrowestGaps(List.of(top.k(), bottom.k()));
        top = valence.converged(top, narrows);
        bottom = conduction.converged(bottom, narrows);
        if (overlap(top.value(), bottom.value())) {
            return Optional.empty();
        }
        Optional<Sample> touching = narrows.stream()
                .filter(each -> each.value() < resolution.degeneracy())
                .findFirst();
        if (touching.isPresent()) {
            Vector3 k = simplest(touching.get().k(), this::directGap, resolution.degeneracy());
            double level = (conduction.at(k) - valence.at(k)) / 2;
            return Optional.of(new BandEdges(k, level, k, level));
        }
        double gap = bottom.value() + top.value();
        // A model's edges are exact, so two that lie apart stay apart, however close their energies.
        double tie = isModel ? 1e3 * resolution.noise() : Math.min(resolution.gap(), gap / 1000);
        for (Vector3 k : List.of(top.k(), bottom.k())) {
            if (directGap(k) < gap + tie) {
                return Optional.of(new BandEdges(k, -top.value(), k, bottom.value()));
            }
        }
        return Optional.of(new BandEdges(top.k(), -top.value(), bottom.k(), bottom.value()))
                .filter(any -> gap > resolution.gap());
    }

    /** The highest filled level, for a model that has no empty one. */
    double highestFilled() {
        Edge valence = new Edge(electrons, -1);
        return -valence.converged(valence.valley(Double.NEGATIVE_INFINITY), List.of())
                .value();
    }

    private boolean overlap(double negatedTop, double bottom) {
        return bottom + negatedTop < -resolution.gap() - solver.stepsHartree();
    }

    /** The minima of the direct gap that may be narrow, the narrowest first. */
    private List<Sample> narrowestGaps(List<Vector3> edges) {
        Stream<Vector3> valleys = samples
                .valleys(sampled.stream().mapToDouble(this::directGap).toArray())
                .stream()
                .filter(valley -> valley.bound() < NARROW_GAP)
                // The pattern search has looked around a sample at which it stayed.
                .filter(valley -> isModel || !edges.contains(valley.k()))
                .limit(mostValleys())
                .map(ZoneSamples.Valley::k);
        List<Sample> found = new ArrayList<>();
        List<Vector3> starts = Stream.concat(edges.stream().filter(k -> directGap(k) < NARROW_GAP), valleys)
                .toList();
        for (Vector3 start : starts) {
            if (found.stream()
                    .noneMatch(known -> zone.distance(known.k(), start, solver.rotations())
                            < (isModel ? 1e-8 : samples.spacing() / 2))) {
                found.add(narrowestGap(start));
            }
        }
        found.sort(Comparator.comparingDouble(Sample::value));
        return found;
    }

    private Sample narrowestGap(Vector3 start) {
        if (directGap(start) < resolution.degeneracy() / 100) {
            return new Sample(start, directGap(start));
        }
        Sample squared = newton.minimum(
                (centre, k) -> Math.pow(directGap(near(centre, k)), 2),
                start,
                any -> DIFFERENCE / 10,
                value -> Math.max(
                        2 * Math.sqrt(value) * resolution.noise(), Math.pow(resolution.degeneracy() / 1000, 2)));
        return new Sample(squared.k(), Math.sqrt(squared.value()));
    }

    /**
     * Of places that are equally good, the one that is simplest to name: in the plane of a sheet, whose bands are flat
     * across it, and Γ before other named points.
     */
    private Vector3 simplest(Vector3 k, ToDoubleFunction<Vector3> function, double limit) {
        Lattice reciprocal = zone.reciprocal();
        Stream<Vector3> named = zone.namedPoints().stream()
                .map(KPoint::fractional)
                .filter(point -> isModel && periodicity.contains(reciprocal.cartesian(point)));
        Vector3 inPlane = periodicity.contains(reciprocal.cartesian(k))
                ? k
                : reciprocal.fractional(periodicity.projected(reciprocal.cartesian(k)));
        return Stream.concat(named, Stream.of(inPlane))
                .filter(point -> function.applyAsDouble(point) <= limit)
                .findFirst()
                .orElse(k);
    }

    /** Each costs some dozens of k points, which only a model can afford often. */
    private int mostValleys() {
        return isModel
                ? Math.clamp(
                        4000 / sampled.getFirst().count() / sampled.getFirst().count(), 6, 40)
                : 2;
    }

    private Spectrum spectrum(Vector3 k) {
        return Spectra.upTo(solver, k, this::lowestEmpty);
    }

    private Spectrum near(Vector3 centre, Vector3 k) {
        return Spectra.upTo(solver, count -> solver.spectrumNear(centre, k, count), this::lowestEmpty);
    }

    private double lowestEmpty(Spectrum levels) {
        return Spectra.levelOfElectron(solver, levels, electrons + 1);
    }

    private double directGap(Vector3 k) {
        return directGap(spectrum(k));
    }

    private double directGap(Spectrum levels) {
        return lowestEmpty(levels) - Spectra.levelOfElectron(solver, levels, electrons);
    }

    /** The level of one electron, with the sign that makes its edge a minimum. */
    private final class Edge {
        private final int electron;
        private final int sign;
        private final double[] values;

        /** Empty but for a model, which can afford to follow many. */
        private final List<ZoneSamples.Valley> valleys;

        Edge(int electron, int sign) {
            this.electron = electron;
            this.sign = sign;
            values = sampled.stream().mapToDouble(this::of).toArray();
            valleys = isModel ? samples.valleys(values) : List.of();
        }

        double at(Vector3 k) {
            return of(spectrum(k));
        }

        double lowestSample() {
            return Arrays.stream(values).min().orElseThrow();
        }

        /** A point of the lowest valley, or the first that is found below the floor. */
        Sample valley(double floor) {
            if (isModel) {
                ZoneSamples.Valley lowest = valleys.getFirst();
                return new Sample(lowest.k(), lowest.value());
            }
            return new BandMinimumSearch(solver, zone, samples, run).minimum(this::at, floor);
        }

        Sample converged(Sample valley, List<Sample> narrows) {
            // What a pattern search leaves beside a named point is within the steps of a basis, unless the gap is
            // narrow.
            boolean stays = !isModel
                    && (solver.stepsHartree() > 0 || directGap(valley.k()) > NARROW_GAP)
                    && samples.isNamed(valley.k());
            Sample best = stays ? valley : descend(valley.k());
            double tie = isModel ? resolution.noise() : Math.max(BandMinimumSearch.LEAST_GAIN, solver.stepsHartree());
            List<ZoneSamples.Valley> starts = new ArrayList<>();
            for (Sample narrow : narrows) {
                if (isModel || narrow.value() < NARROW_GAP) {
                    double level = at(narrow.k());
                    starts.add(new ZoneSamples.Valley(narrow.k(), level, level - Math.min(narrow.value(), NARROW_GAP)));
                }
            }
            valleys.stream().skip(1).limit(mostValleys()).forEach(starts::add);
            for (ZoneSamples.Valley start : starts) {
                if (start.bound() < best.value() - tie
                        && (isModel || zone.distance(start.k(), best.k(), solver.rotations()) > DIFFERENCE)) {
                    Sample found = descend(start.k());
                    best = found.value() < best.value() - tie ? found : best;
                }
            }
            Vector3 k = simplest(best.k(), this::at, best.value() + tie);
            return new Sample(k, at(k));
        }

        private Sample descend(Vector3 start) {
            Vector3 found = newton.minimum(
                            (centre, k) -> of(near(centre, k)),
                            start,
                            k -> Math.clamp(DIFFERENCE_PER_HARTREE_OF_GAP * directGap(k), LEAST_DIFFERENCE, DIFFERENCE),
                            any -> resolution.noise())
                    .k();
            return new Sample(found, at(found));
        }

        private double of(Spectrum levels) {
            return sign * Spectra.levelOfElectron(solver, levels, electron);
        }
    }
}
