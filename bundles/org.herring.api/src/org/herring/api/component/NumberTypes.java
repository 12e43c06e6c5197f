package org.herring.api.component;

import java.util.List;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** The types of numbers and vectors. */
final class NumberTypes {
    private NumberTypes() {}

    /** A quantity in a range. */
    record Measure(Value.Quantity least, Value.Quantity most) implements ValueType<Double> {
        @Override
        public String description() {
            return dimension().description() + " from " + least.text() + " to " + most.text();
        }

        @Override
        public Dimension dimension() {
            return least.dimension();
        }

        @Override
        public Double read(Value value, Context context) {
            if (!(value instanceof Value.Quantity quantity)) {
                throw mismatch(value);
            }
            requireDimension(value, quantity.dimension(), dimension());
            double slack = 1e-12 * Math.abs(quantity.atomic());
            if (quantity.atomic() + slack < least.atomic() || quantity.atomic() - slack > most.atomic()) {
                throw new InputException(
                        value,
                        value.text() + " is out of range. Write " + description() + ".",
                        quantity.atomic() < least.atomic() ? least : most);
            }
            return quantity.atomic();
        }
    }

    /** Any quantity. */
    record Any() implements ValueType<Value.Quantity> {
        @Override
        public String description() {
            return "a number, with or without a unit";
        }

        @Override
        public Value.Quantity read(Value value, Context context) {
            if (value instanceof Value.Quantity quantity) {
                return quantity;
            }
            throw mismatch(value);
        }
    }

    /** A whole number in a range. */
    record Whole(int least, int most) implements ValueType<Integer> {
        @Override
        public String description() {
            return "a whole number from " + least + " to " + most;
        }

        @Override
        public Integer read(Value value, Context context) {
            if (value instanceof Value.Quantity quantity && quantity.dimension().equals(Dimension.NONE)) {
                double whole = Math.rint(quantity.atomic());
                if (Math.abs(quantity.atomic() - whole) < 1e-9 && whole >= least && whole <= most) {
                    return (int) whole;
                }
            }
            throw mismatch(value);
        }
    }

    /** A vector of one dimension. */
    record Triple(Dimension dimension) implements ValueType<Vector3> {
        @Override
        public String description() {
            return "a vector such as " + new Value.Vector(new Vector3(0, 1, 1), Unit.atomic(dimension)).text();
        }

        @Override
        public Vector3 read(Value value, Context context) {
            if (!(value instanceof Value.Vector vector)) {
                throw mismatch(value);
            }
            requireDimension(value, vector.unit().dimension(), dimension);
            return vector.atomic();
        }
    }

    private static void requireDimension(Value value, Dimension found, Dimension wanted) {
        if (found.equals(wanted)) {
            return;
        }
        if (wanted.equals(Dimension.NONE)) {
            throw new InputException(
                    value,
                    "This is a plain number, so " + value.text() + " must lose its unit.",
                    withUnit(value, Unit.NONE));
        }
        List<String> named = Unit.named().stream()
                .filter(unit -> unit.dimension().equals(wanted))
                .map(Unit::symbol)
                .toList();
        String units = named.isEmpty() ? Unit.atomic(wanted).symbol() : Spelling.either(named);
        throw new InputException(
                value,
                found.equals(Dimension.NONE)
                        ? value.text() + " has no unit, but it is " + wanted.description() + ". Add " + units + "."
                        : value.text() + " is " + found.description() + ", but " + wanted.description()
                                + " is needed. Give it in " + units + ".",
                Unit.named().stream()
                        .filter(unit -> unit.dimension().equals(wanted))
                        .map(unit -> withUnit(value, unit))
                        .toArray(Value[]::new));
    }

    private static Value withUnit(Value value, Unit unit) {
        return value instanceof Value.Vector vector
                ? new Value.Vector(vector.numbers(), unit)
                : new Value.Quantity(((Value.Quantity) value).number(), unit);
    }
}
