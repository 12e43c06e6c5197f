package org.herring.lcao.wannier;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;
import org.herring.lcao.ComplexMatrix;

/** At each k, the states that the functions may be made from, and those that they must span. */
record Windows(Request.Energies outer, Request.Energies frozen, int functions) {
    private static final double FROZEN_ABOVE_GAP = Unit.ELECTRONVOLT.toAtomic(2);

    /** Keeps an edge from parting a degenerate level. */
    private static final double CLEARANCE = Unit.ELECTRONVOLT.toAtomic(0.01);

    /** How far the automatic windows reach above the levels that the functions need, in eV. */
    private static final double[] HEADROOM = {1, 4, 9, 100};

    /** Those of the input, or else a choice from narrow to wide. All can hold the functions. */
    static List<Windows> of(Request request, BandChoice choice, BlochData data, double gapHartree) {
        int functions = choice.functions();
        if (choice.isIsolated()) {
            return List.of(new Windows(Request.Energies.ALL, Request.Energies.ALL, functions));
        }
        double needed = band(data, functions - 1).getMax();
        double complete = Math.max(band(data, choice.bands().count() - 1).getMin() - CLEARANCE, needed + CLEARANCE);
        double least =
                Math.max(needed, request.frozen().map(Request.Energies::to).orElse(gapHartree + FROZEN_ABOVE_GAP));
        Stream<Request.Energies> outer =
                request.window().isPresent() || request.bands().isPresent()
                        ? Stream.of(request.window().orElse(Request.Energies.ALL))
                        : Arrays.stream(HEADROOM)
                                .map(room -> Math.min(complete, least + Unit.ELECTRONVOLT.toAtomic(room)))
                                .distinct()
                                .mapToObj(top -> new Request.Energies(Double.NEGATIVE_INFINITY, top));
        return outer.map(window -> within(window, request, functions, data, gapHartree))
                .toList();
    }

    /** For the reader of the result; empty if nothing is disentangled. */
    String description() {
        return frozen.equals(Request.Energies.ALL)
                ? ""
                : (Double.isFinite(outer.to())
                                ? " They draw on the levels up to " + electronvolts(outer.to()) + "."
                                : "")
                        + " They keep those up to " + electronvolts(frozen.to())
                        + "; the model's higher bands are not the crystal's.";
    }

    private static Windows within(
            Request.Energies outer, Request request, int functions, BlochData data, double gapHartree) {
        for (int k = 0; k < data.size(); k++) {
            double[] levels = data.levels().get(k);
            Request.Bands inside = outer.among(levels);
            if (inside.count() < functions) {
                throw new CalculationException("The window holds too few bands: " + inside.count() + " at k = "
                        + data.stencil().grid().point(k).text() + ", for " + functions + " functions. Widen 'window'"
                        + (inside.first() + functions <= levels.length
                                ? " to " + electronvolts(levels[inside.first() + functions - 1]) + " or more"
                                : "")
                        + ", or ask for fewer functions.");
            }
        }
        return new Windows(outer, frozen(request, outer, functions, data, gapHartree), functions);
    }

    private static Request.Energies frozen(
            Request request, Request.Energies outer, int functions, BlochData data, double gap) {
        Request.Energies wanted = request.frozen()
                .orElse(new Request.Energies(outer.from(), Math.min(outer.to(), gap + FROZEN_ABOVE_GAP)));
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
        return new Request.Energies(wanted.from(), highest);
    }

    /** The frozen states, as columns over all bands. */
    ComplexMatrix kept(double[] levels) {
        Request.Bands kept = frozen.among(levels);
        return ComplexMatrix.identity(levels.length).selectColumns(IntStream.range(kept.first(), kept.end()));
    }

    /** The other states of the window, likewise. */
    ComplexMatrix free(double[] levels) {
        Request.Bands inside = outer.among(levels);
        Request.Bands kept = frozen.among(levels);
        return ComplexMatrix.identity(levels.length)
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
