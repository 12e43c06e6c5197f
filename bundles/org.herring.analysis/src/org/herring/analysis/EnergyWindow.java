package org.herring.analysis;

import java.util.List;
import java.util.Optional;
import org.herring.analysis.filling.Spectra;
import org.herring.api.BandStructure;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.capability.FiniteBands;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.ValueType;
import org.herring.crystal.units.Unit;

/** The range of energies that an analysis covers, in hartree from the zero. Either end may be left to a rule. */
record EnergyWindow(Optional<Double> from, Optional<Double> to) {
    private static final ValueType<Double> ENERGY = Types.quantity(-200_000, 500, Unit.ELECTRONVOLT);
    private static final Parameter<Double> LOWER_END =
            Parameter.of("from", ENERGY, "The lowest energy, counted from the zero.");
    private static final Parameter<Double> UPPER_END =
            Parameter.of("to", ENERGY, "The highest energy, counted from the zero.");

    static final Parameter<Double> CHART_FROM =
            LOWER_END.automatic("just under the bands that reach above -25 eV, or all of a model's");
    static final Parameter<Double> CHART_TO =
            UPPER_END.automatic("10 eV above the lowest empty band, or just above a model's");
    static final Parameter<Double> LIST_FROM = LOWER_END.automatic("-30 eV");
    static final Parameter<Double> LIST_TO = UPPER_END.automatic("12 eV above the point's lowest empty level");

    private static final double DEEPEST_CHARTED = Unit.ELECTRONVOLT.toAtomic(-25);
    private static final double CHARTED_ABOVE_GAP = Unit.ELECTRONVOLT.toAtomic(10);
    private static final double MARGIN = Unit.ELECTRONVOLT.toAtomic(1);
    private static final double HIGHEST_TRUSTED = Unit.ELECTRONVOLT.toAtomic(30);

    /** Reads the window from either pair of parameters; they have the same names. */
    static EnergyWindow of(Arguments arguments) {
        EnergyWindow window = new EnergyWindow(arguments.find(LOWER_END), arguments.find(UPPER_END));
        if (window.from.isPresent() && window.to.isPresent() && window.from.get() >= window.to.get()) {
            throw arguments.refusal(UPPER_END, "'to' must lie above 'from'. Swap them.");
        }
        return window;
    }

    /** The top of a chart, on the solver's scale. */
    double chartTop(BandStructure bands) {
        double byRule = Math.max(bands.gapHartree(), from.orElse(0.0)) + CHARTED_ABOVE_GAP;
        Optional<FiniteBands> finite = bands.solver().capability(FiniteBands.class);
        if (finite.isPresent()) {
            double highest = finite.get().highestHartree() - bands.zeroHartree();
            byRule = Math.max(highest, from.orElse(highest)) + margin(finite.get());
        }
        return bands.zeroHartree() + to.orElse(byRule);
    }

    /** The bottom of a chart of these levels, on the solver's scale. */
    double chartBottom(BandStructure bands, List<Spectrum> spectra) {
        if (from.isPresent()) {
            return bands.zeroHartree() + from.get();
        }
        Optional<FiniteBands> finite = bands.solver().capability(FiniteBands.class);
        if (finite.isPresent()) {
            return Math.min(finite.get().lowestHartree(), chartTop(bands)) - margin(finite.get());
        }
        int first = firstBand(spectra, bands.zeroHartree() + DEEPEST_CHARTED);
        double lowest = spectra.stream()
                .filter(spectrum -> first < spectrum.count())
                .mapToDouble(
                        spectrum -> Math.min(spectrum.energy(0, first), spectrum.energy(spectrum.spins() - 1, first)))
                .reduce(chartTop(bands), Math::min);
        return lowest - MARGIN;
    }

    /** A model's bands may be of any width, or of none. */
    private static double margin(FiniteBands finite) {
        double width = finite.highestHartree() - finite.lowestHartree();
        return width > 0 ? width / 20 : MARGIN;
    }

    /** The lowest band that reaches above an energy somewhere. */
    static int firstBand(List<Spectrum> spectra, double energyHartree) {
        return spectra.stream()
                .mapToInt(spectrum -> Spectra.bandsWhollyBelow(spectrum, energyHartree))
                .min()
                .orElseThrow();
    }

    /** Warns if the user has asked for levels so high that a basis made for the occupied ones may not hold them. */
    void warnIfHigh(BandStructure bands, RunContext run) {
        if (bands.solver().electrons() > 0
                && bands.solver().capability(FiniteBands.class).isEmpty()
                && to.orElse(0.0) > bands.gapHartree() + HIGHEST_TRUSTED) {
            run.report()
                    .warn("Levels more than 30 eV above the lowest empty one converge more slowly than the others. "
                            + "Check them with a larger basis.");
        }
    }
}
