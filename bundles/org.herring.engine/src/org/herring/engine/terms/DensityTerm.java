package org.herring.engine.terms;

import java.util.List;
import java.util.Set;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.LocalPotential;
import org.herring.engine.operators.Operator;

/** A term that is a functional of the density alone, so that its operator is a local potential. */
interface DensityTerm extends EnergyTerm {
    UnitCell cell();

    @Override
    default Set<ElectronicState.Part> needs() {
        return Set.of(ElectronicState.Part.DENSITY);
    }

    @Override
    default List<Operator.Kind> operatorKinds() {
        return List.of(LocalPotential.kindIn(cell()));
    }
}
