package org.herring.engine.analysis;

import java.util.List;
import org.herring.api.BandStructure;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;

/** The headings that the analyses share. */
final class Columns {
    /** A k point in fractions of the cell's reciprocal vectors. */
    static final List<Table.Column> K =
            List.of(new Table.Column("k1", "b1"), new Table.Column("k2", "b2"), new Table.Column("k3", "b3"));

    private Columns() {}

    /** The name of a quantity for each spin. */
    static List<String> bySpin(String name, int spins) {
        return spins == 1 ? List.of(name) : List.of(name + " up", name + " down");
    }

    /** An axis between two energies of the solver, with its zero named and its gap marked. */
    static Chart.Axis energyAxis(BandStructure bands, double fromHartree, double toHartree) {
        double gap = Unit.ELECTRONVOLT.fromAtomic(bands.gapHartree());
        return new Chart.Axis(
                "Energy from the " + bands.zeroName(),
                "eV",
                bands.electronvolts(fromHartree),
                bands.electronvolts(toHartree),
                List.of(new Chart.Mark(0, "")),
                gap > 0 ? List.of(new Chart.Shade(0, gap, "gap " + Decimals.fixed(2, gap) + " eV")) : List.of());
    }
}
