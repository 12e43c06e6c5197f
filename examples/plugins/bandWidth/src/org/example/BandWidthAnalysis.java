package org.example;

import java.util.Arrays;
import java.util.List;
import org.herring.api.Analysis;
import org.herring.api.CalculationException;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/**
 * An analysis sees only the bands, so it works with every method. What it reports shows in the files and in the IDE.
 */
public final class BandWidthAnalysis implements Component<Analysis> {
    private static final Parameter<Double> DEPTH = Parameter.of(
                    "depth", Types.quantity(1, 100, Unit.ELECTRONVOLT), "Levels that lie deeper count as core.")
            .withDefault(new Value.Quantity(30, Unit.ELECTRONVOLT));

    @Override
    public String description() {
        return "How far the lowest valence level at Gamma lies below the top of the occupied bands.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DEPTH);
    }

    @Override
    public Analysis create(Arguments arguments) {
        return (bands, run) -> {
            Spectrum levels =
                    bands.solver().spectrum(Vector3.ZERO, (int) bands.solver().electrons() / 2 + 1);
            double width = width(levels.energies(0), bands.zeroHartree(), arguments.get(DEPTH));
            run.report().value("valenceWidth", Unit.ELECTRONVOLT.fromAtomic(width), "eV");
        };
    }

    /** In hartree. */
    static double width(double[] levels, double top, double depth) {
        return Arrays.stream(levels)
                .map(level -> top - level)
                .filter(below -> below < depth)
                .max()
                .orElseThrow(() -> new CalculationException("All levels at Gamma count as core. Raise depth."));
    }
}
