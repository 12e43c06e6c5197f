package org.herring.engine.terms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herring.api.RunContext;
import org.herring.api.xc.Functional;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.Operator;

/** The total energy as a list of terms. */
public record EnergyFunctional(List<EnergyTerm> terms) {
    /** What the terms gave for one state, by their names. */
    public record Evaluation(Map<String, Contribution> byTerm) {
        public double energyHartree() {
            return byTerm.values().stream()
                    .mapToDouble(Contribution::energyHartree)
                    .sum();
        }

        /** The operators of all terms for one spin. */
        public List<Operator> operators(int spin) {
            return byTerm.values().stream()
                    .flatMap(contribution -> contribution.operators().apply(spin).stream())
                    .toList();
        }
    }

    /** The terms of Kohn and Sham, in a cell whose series reach twice the given wave number. */
    public static EnergyFunctional kohnSham(
            UnitCell cell, double maxWaveNumber, Functional functional, Optional<CellFunction> external) {
        List<EnergyTerm> terms = new ArrayList<>();
        terms.add(new KineticTerm());
        terms.add(new ElectrostaticTerm(cell, maxWaveNumber));
        terms.add(new ExchangeCorrelationTerm(cell, functional));
        external.ifPresent(potential -> terms.add(new ExternalTerm(cell, potential)));
        terms.add(new EntropyTerm());
        return new EnergyFunctional(List.copyOf(terms));
    }

    /** Each kind once. */
    public List<Operator.Kind> operatorKinds() {
        return terms.stream()
                .flatMap(term -> term.operatorKinds().stream())
                .distinct()
                .toList();
    }

    /** Of those terms whose needs the state meets, which eigenstates do for all. */
    public Evaluation evaluate(ElectronicState state, RunContext run) {
        Map<String, Contribution> byTerm = new LinkedHashMap<>();
        for (EnergyTerm term : terms) {
            if (state.has(term.needs())) {
                if (byTerm.put(term.name(), term.evaluate(state.restrictedTo(term.needs()), run)) != null) {
                    throw new IllegalStateException("Two terms are named " + term.name());
                }
            }
        }
        return new Evaluation(byTerm);
    }
}
