package org.herring.analysis;

import java.util.List;
import org.herring.api.BandStructure;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/**
 * The unit and the zero of an analysis's tables and charts. A paper has its own; the rest of a result keeps the usual.
 */
public record EnergyScale(Unit unit, boolean fromPotential) {
    public static final Parameter<Value.Quantity> UNIT = Parameter.of(
                    "unit", Types.anyQuantity(), "The unit of energy in its tables and charts, such as Ry.")
            .withDefault(new Value.Quantity(1, Unit.ELECTRONVOLT));
    public static final Parameter<String> ZERO = Parameter.of(
                    "zero",
                    Types.choice("usual", "absolute"),
                    "Whether those count from the valence band maximum or Fermi "
                            + "level, or keep the potential's own zero.")
            .withDefault(new Value.Name("usual"));

    /** For a component that may lack {@link #ZERO}; it then keeps the potential's. */
    public static EnergyScale of(Arguments arguments) {
        Value.Quantity unit = arguments.get(UNIT);
        if (unit.number() != 1 || !unit.dimension().equals(Dimension.ENERGY)) {
            throw arguments.refusal(UNIT, "Write eV, meV, Ry or Ha.");
        }
        return new EnergyScale(
                unit.unit(), arguments.find(ZERO).map("absolute"::equals).orElse(true));
    }

    /** A level of the solver. */
    public double level(BandStructure bands, double hartree) {
        return unit.fromAtomic(fromPotential ? hartree : hartree - bands.zeroHartree());
    }

    /** A column of levels, which names its zero if that is not the usual. */
    public Table.Column column(String name) {
        return new Table.Column(name + (fromPotential ? " from the potential's zero" : ""), unit.symbol());
    }

    /** An axis between two energies of the solver, with its zero named, and the gap or the Fermi level marked. */
    public Chart.Axis axis(BandStructure bands, double fromHartree, double toHartree) {
        double top = level(bands, bands.zeroHartree());
        double gap = unit.fromAtomic(bands.gapHartree());
        return new Chart.Axis(
                "Energy from the " + (fromPotential ? "potential's zero" : bands.zeroName()),
                unit.symbol(),
                level(bands, fromHartree),
                level(bands, toHartree),
                List.of(new Chart.Mark(top, "")),
                gap > 0
                        ? List.of(new Chart.Shade(
                                top, top + gap, "gap " + Decimals.significant(3, gap) + " " + unit.symbol()))
                        : List.of());
    }
}
