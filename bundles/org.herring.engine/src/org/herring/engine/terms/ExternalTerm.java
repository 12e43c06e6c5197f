package org.herring.engine.terms;

import java.util.List;
import org.herring.api.RunContext;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.LocalPotential;

/**
 * The energy ∫ n V of the electrons in a fixed potential, which both spins feel and the nuclei do not.
 *
 * @param potential V, with the symmetry of the cell
 */
public record ExternalTerm(UnitCell cell, CellFunction potential) implements DensityTerm {
    @Override
    public String name() {
        return "external";
    }

    @Override
    public Contribution evaluate(ElectronicState state, RunContext run) {
        double energy = state.densities().stream()
                .mapToDouble(density -> cell.integral(density, potential))
                .sum();
        return new Contribution(energy, spin -> List.of(new LocalPotential(cell, potential)));
    }
}
