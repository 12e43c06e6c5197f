package org.herring.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.herring.api.component.InputException;
import org.herring.api.component.Value;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;
import org.herring.crystal.units.Dimension;

/** A sum of functionals, each times a number, as in {@code 0.25 * lda + 0.75 * pbe}. */
record Mixture(List<Functional> terms, List<Double> weights) implements Functional {
    /** The mixture that a value writes, with each functional in it made by the given function. */
    static Mixture of(Value value, Function<Value, Functional> make) {
        Mixture mixture = new Mixture(new ArrayList<>(), new ArrayList<>());
        mixture.add(value, 1, make);
        return mixture;
    }

    @Override
    public Dual energy(DensityPoint point) {
        Dual sum = Dual.constant(0);
        for (int i = 0; i < terms.size(); i++) {
            sum = sum.plus(terms.get(i).energy(point).times(weights.get(i)));
        }
        return sum;
    }

    @Override
    public boolean usesGradient() {
        return terms.stream().anyMatch(Functional::usesGradient);
    }

    @Override
    public boolean allowsPolarisation() {
        return terms.stream().allMatch(Functional::allowsPolarisation);
    }

    @Override
    public String toString() {
        return "mixture of " + terms.stream().map(Object::toString).collect(Collectors.joining(" and "));
    }

    private void add(Value value, double weight, Function<Value, Functional> make) {
        if (!(value instanceof Value.Symbolic node)) {
            terms.add(make.apply(value));
            weights.add(weight);
            return;
        }
        Value left = node.operands().getFirst();
        Value right = node.operands().getLast();
        String operator = node.dimension().equals(Dimension.NONE) ? node.operator() : "";
        if (operator.equals("+") || operator.equals("-")) {
            add(left, weight, make);
            add(right, operator.equals("+") ? weight : -weight, make);
        } else if (operator.equals("*") && left instanceof Value.Quantity factor) {
            add(right, weight * factor.atomic(), make);
        } else if ((operator.equals("*") || operator.equals("/")) && right instanceof Value.Quantity factor) {
            add(left, operator.equals("*") ? weight * factor.atomic() : weight / factor.atomic(), make);
        } else {
            throw new InputException(
                    value,
                    "Functionals can only be added, and multiplied by plain numbers, as in 0.5 * lda + 0.5 * pbe.");
        }
    }
}
