package org.herring.engine.terms;

import java.util.List;
import java.util.Set;
import org.herring.api.RunContext;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.KineticOperator;
import org.herring.engine.operators.Operator;
import org.herring.numerics.algebra.Rows;

/**
 * The kinetic energy of the Kohn-Sham states, T = Σ w ε - Σ_operators ⟨O⟩. The eigenvalues hold every operator of the
 * Hamiltonian, so each but the kinetic one takes its own double counting out again.
 */
public final class KineticTerm implements EnergyTerm {
    @Override
    public String name() {
        return "kinetic";
    }

    @Override
    public Set<ElectronicState.Part> needs() {
        return Set.of(ElectronicState.Part.EIGENSTATES);
    }

    @Override
    public List<Operator.Kind> operatorKinds() {
        return List.of(KineticOperator.INSTANCE);
    }

    @Override
    public Contribution evaluate(ElectronicState state, RunContext run) {
        double energy = 0;
        for (int spin = 0; spin < state.spins(); spin++) {
            double[][] electrons = state.occupations().electrons(spin);
            for (int k = 0; k < electrons.length; k++) {
                energy += Rows.dot(electrons[k], state.eigenstates(spin).get(k).energies());
            }
            energy -= state.doubleCountingHartree(spin);
        }
        return new Contribution(energy, spin -> List.of(KineticOperator.INSTANCE));
    }
}
