package org.herring.api.component;

import java.util.List;
import java.util.Optional;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;

/** A formula of some variables, whose result has a dimension. */
record FormulaType(Dimension dimension, List<String> variables) implements ValueType<Formula> {
    @Override
    public String description() {
        return "a formula of " + Spelling.either(variables).replace(" or ", " and ") + " (in atomic units) that gives "
                + dimension.description();
    }

    @Override
    public Formula read(Value value, Context context) {
        for (Value leaf : Value.Symbolic.leaves(value)) {
            if (leaf instanceof Value.Name name && !variables.contains(name.text())) {
                throw InputException.unknown(name, "let or variable", name.text(), variables);
            }
            if (!(leaf instanceof Value.Name || leaf instanceof Value.Quantity)) {
                throw mismatch(leaf);
            }
        }
        Dimension found = Value.Symbolic.dimensionOf(value);
        if (!found.equals(dimension)) {
            throw new InputException(
                    value,
                    "This formula gives " + found.description() + ", but " + dimension.description() + " is needed. "
                            + (found.equals(Dimension.NONE)
                                    ? "Put it in brackets with a unit, as in (...) "
                                            + Unit.atomic(dimension).symbol() + "."
                                    : "Its variables are plain numbers in atomic units, so divide "
                                            + "each quantity in it by its unit."));
        }
        return new Formula(value, variables);
    }

    @Override
    public boolean takesArithmetic() {
        return true;
    }

    @Override
    public List<String> words(Optional<BrillouinZone> zone) {
        return variables;
    }
}
