package org.herring.engine.terms;

import java.util.List;
import java.util.Set;
import org.herring.analysis.filling.Occupations;
import org.herring.api.RunContext;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.Operator;

/**
 * The smearing's -TS = kT Σ (f ln f + (1 - f) ln(1 - f)), with which the energy is Mermin's free energy: Phys. Rev.
 * 137, A1441 (1965). It has no operator; its derivative gives the Fermi-Dirac occupations f.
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
        Occupations occupations = state.occupations();
        double kT = occupations.smearingHartree();
        double entropy = occupations.sum(energy -> {
            // In x = |ε - μ| / kT the sum keeps its digits where f is close to 0 or 1.
            double x = Math.abs(energy - occupations.fermiLevelHartree()) / kT;
            return Math.log1p(Math.exp(-x)) + x / (1 + Math.exp(x));
        });
        return new Contribution(-kT * entropy, spin -> List.of());
    }
}
