package org.herring.engine.terms;

import java.util.List;
import java.util.Set;
import org.herring.api.RunContext;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.Operator;

/**
 * The smearing's -TS, with which the energy is a free energy: for Fermi-Dirac occupations, Mermin's of Phys. Rev. 137,
 * A1441 (1965). It has no operator; its derivative gives the occupations.
 */
public final class EntropyTerm implements EnergyTerm {
    public static final String NAME = "entropy";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<ElectronicState.Part> needs() {
        return Set.of(ElectronicState.Part.EIGENSTATES);
    }

    @Override
    public List<Operator.Kind> operatorKinds() {
        return List.of();
    }

    @Override
    public Contribution evaluate(ElectronicState state, RunContext run) {
        return new Contribution(state.occupations().entropyTermHartree(), spin -> List.of());
    }
}
