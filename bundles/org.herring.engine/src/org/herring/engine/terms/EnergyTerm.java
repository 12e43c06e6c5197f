package org.herring.engine.terms;

import java.util.List;
import java.util.Set;
import org.herring.api.RunContext;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.Operator;

/** One term of the total energy, as a functional of the electronic state. */
public interface EnergyTerm {
    /** As results show it. */
    String name();

    /** What {@link #evaluate} reads of the state. */
    Set<ElectronicState.Part> needs();

    /** The kinds of the operators that it gives. Until the state has what it needs, those are zero. */
    List<Operator.Kind> operatorKinds();

    /** Its energy, and its part of the Hamiltonian: the energy's derivative by the density matrix. */
    Contribution evaluate(ElectronicState state, RunContext run);
}
