package org.herring.lcao.wannier;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;
import org.herring.numerics.algebra.Matrix;

/** At each k, the states that the functions may be made from, and those that they must span. */
record EnergyWindows(WannierSettings.Energies outer, WannierSettings.Energies frozen, int functions) {
    private static final double FROZEN_ABOVE_GAP = Unit.ELECTRONVOLT.toAtomic(2);

    /** Keeps an edge from parting a degenerate level. */
    private static final double CLEARANCE = Unit.ELECTRONVOLT.toAtomic(0.01);

    /** How far the automatic windows reach above the levels that the functions need, in eV. */
    private static final double[] HEADROOM = {1, 4, 9, 100};

    /** Those of the input, or else a choice from narrow to wide. All can hold the functions. */
    static List<EnergyWindows> of(WannierSettings request, BandSelection choice, BlochData data, double gapHartree) {
        int functions = choice.functions();
        if (choice.isIsolated()) {
            return List.of(new EnergyWindows(WannierSettings.Energies.ALL, WannierSettings.Energies.ALL, functions));
        }
        double needed = band(data, functions - 1).getMax();
        double complete = Math.max(band(data, choice.bands().count() - 1).getMin() - CLEARANCE, needed + CLEARANCE);
        double least = Math.max(
                needed, request.frozen().map(WannierSettings.Energies::to).orElse(gapHartree + FROZEN_ABOVE_GAP));
        Stream<WannierSettings.Energies> outer =
                request.window().isPresent() || request.bands().isPresent()
                        ? Stream.of(request.window().orElse(WannierSettings.Energies.ALL))
                        : Arrays.stream(HEADROOM)
                                .map(room -> Math.min(complete, least + Unit.ELECTRONVOLT.toAtomic(room)))
                                .distinct()
                                .mapToObj(top -> new WannierSettings.Energies(Double.NEGATIVE_INFINITY, top));
        return outer.map(window -> within(window, request, functions, data, gapHartree))
                .toList();
    }

    /** For the reader of the result; empty if nothing is disentangled. */
    String description() {
        return frozen.equals(WannierSettings.Energies.ALL)
                ? ""
                : (Double.isFinite(outer.to())
                                ? " They draw on the levels up to " + electronvolts(outer.to()) + "."
                                : "")
                        + " They keep those up to " + electronvolts(frozen.to())
                        + "; the model's higher bands are not the crystal's.";
    }

    private static EnergyWindows within(
            WannierSettings.Energies outer, WannierSettings request, int functions, BlochData data, double gapHartree) {
        for (int k = 0; k < data.size(); k++) {
            double[] levels = data.levels().get(k);
            WannierSettings.Bands inside = outer.among(levels);
            if (inside.count() < functions) {
                throw new CalculationException("The window holds too few bands: " + inside.count() + " at k = "
                        + data.stencil().grid().point(k).text() + ", for " + functions + " functions. Widen 'window'"
                        + (inside.first() + functions <= levels.length
                                ? " to " + electronvolts(levels[inside.first() + functions - 1]) + " or more"
                                : "")
                        + ", or ask for fewer functions.");
            }
        }
        return new EnergyWindows(outer, frozen(request, outer, functions, data, gapHartree), functions);
    }

    private static WannierSettings.Energies frozen(
            WannierSettings request, WannierSettings.Energies outer, int functions, BlochData data, double gap) {
        WannierSettings.Energies wanted = request.frozen()
                .orElse(new WannierSettings.Energies(outer.from(), Math.min(outer.to(), gap + FROZEN_ABOVE_GAP)));
        double highest = data.levels().stream()
                .filter(levels -> wanted.among(levels).count() > functions)
                .mapToDouble(levels -> levels[wanted.among(levels).first() + functions] - CLEARANCE)
                .reduce(wanted.to(), Math::min);
        if (highest < wanted.to() && (request.frozen().isPresent() || highest < 0)) {
            throw new CalculationException("More bands are to be kept than " + functions + " functions can hold, which "
                    + "they can only up to " + electronvolts(highest)
                    + ". Narrow 'frozen', or ask for more functions.");
        }
        if (wanted.to() > outer.to()) {
            throw new CalculationException("'frozen' reaches above the bands that were taken, which end at "
                    + electronvolts(outer.to()) + ". Lower it, or ask for more functions.");
        }
        return new WannierSettings.Energies(wanted.from(), highest);
    }

    /** The frozen states, as columns over all bands. */
    Matrix kept(double[] levels) {
        WannierSettings.Bands kept = frozen.among(levels);
        return Matrix.identity(levels.length).selectColumns(IntStream.range(kept.first(), kept.end()));
    }

    /** The other states of the window, likewise. */
    Matrix free(double[] levels) {
        WannierSettings.Bands inside = outer.among(levels);
        WannierSettings.Bands kept = frozen.among(levels);
        return Matrix.identity(levels.length)
                .selectColumns(
                        IntStream.range(inside.first(), inside.end()).filter(n -> n < kept.first() || n >= kept.end()));
    }

    private static DoubleSummaryStatistics band(BlochData data, int band) {
        return data.levels().stream().mapToDouble(levels -> levels[band]).summaryStatistics();
    }

    private static String electronvolts(double hartree) {
        return Decimals.fixed(2, Unit.ELECTRONVOLT.fromAtomic(hartree)) + " eV";
    }
}
