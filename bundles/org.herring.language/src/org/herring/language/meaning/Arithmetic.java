package org.herring.language.meaning;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.herring.api.component.Formula;
import org.herring.api.component.InputException;
import org.herring.api.component.Value;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** Operations on numbers, vectors and lists with units. A result keeps the user's unit where it can. */
public final class Arithmetic {
    private static final Set<String> OF_ANGLE = Set.of("sin", "cos", "tan");
    private static final Set<String> GIVING_ANGLE = Set.of("asin", "acos", "atan");

    /** The names of the functions. */
    public static final List<String> FUNCTIONS = Formula.Operation.functions();

    private Arithmetic() {}

    static Value apply(String operator, Value left, Value right) {
        if (isOpen(left) || isOpen(right)) {
            return symbolic(operator, List.of(left, right), () -> apply(operator, standIn(left), standIn(right)));
        }
        return switch (operator) {
            case "+" -> sum(left, right);
            case "-" -> sum(left, product(right, Value.Quantity.of(-1)));
            case "*" ->
                left instanceof Value.Quantity factor && !(right instanceof Value.Quantity)
                        ? product(right, factor)
                        : product(left, number(right));
            case "/" -> quotient(left, number(right));
            default -> power(number(left), number(right));
        };
    }

    static Value function(String name, Value argument) {
        if (isOpen(argument)) {
            // In a formula an angle is a plain number of radians.
            return symbolic(
                    name,
                    List.of(argument),
                    () -> GIVING_ANGLE.contains(name)
                            ? function("exp", standIn(argument))
                            : function(name, standIn(argument)));
        }
        Value.Quantity x = number(argument);
        if (name.equals("sqrt") || name.equals("abs")) {
            return name.equals("abs") ? finite(Math.abs(x.number()), x.unit()) : power(x, Value.Quantity.of(0.5));
        }
        if (!x.dimension().equals(Dimension.NONE)
                && !(OF_ANGLE.contains(name) && x.dimension().equals(Dimension.ANGLE))) {
            throw new InputException(
                    x,
                    name + " takes a plain number, and " + x.text() + " is "
                            + x.dimension().description() + ". Divide it by its unit.");
        }
        return finite(
                Formula.Operation.of(name).apply(x.atomic(), 0), GIVING_ANGLE.contains(name) ? Unit.RADIAN : Unit.NONE);
    }

    /** A plain number, vector or list, given a unit. */
    static Value measure(Value value, Unit unit) {
        if (isOpen(value)) {
            return apply(
                    "*", value, measure(new Value.Quantity(1, standIn(value).unit()), unit));
        }
        return map(value, (number, old) -> {
            if (!old.dimension().equals(Dimension.NONE)) {
                throw new InputException(value, value.text() + " has a unit already. Remove one of the two.");
            }
            return finite(number, unit);
        });
    }

    /** Three numbers as a vector. A plain zero fits any unit, as in (0, a/2, a/2). */
    static Value vector(List<Value> items) {
        List<Value.Quantity> components = items.stream().map(Arithmetic::number).toList();
        Unit unit = components.stream()
                .map(Value.Quantity::unit)
                .filter(each -> !each.equals(Unit.NONE))
                .findFirst()
                .orElse(Unit.NONE);
        for (Value.Quantity component : components) {
            if (!component.dimension().equals(unit.dimension()) && !component.equals(Value.Quantity.of(0))) {
                throw new InputException(
                        component,
                        component.text() + " is " + component.dimension().description() + ", but another component is "
                                + unit.dimension().description()
                                + ". Write one unit for all after the bracket, as in (1, 2, 3) " + unit.symbol() + ".");
            }
        }
        return new Value.Vector(
                new Vector3(
                        components.get(0).in(unit),
                        components.get(1).in(unit),
                        components.get(2).in(unit)),
                unit);
    }

    static Value.Quantity finite(double number, Unit unit) {
        if (!Double.isFinite(unit.toAtomic(number))) {
            throw new InputException(
                    Value.Quantity.of(0),
                    "This is not a finite number. Look for a division by zero, the root "
                            + "or logarithm of a negative number, or too large an exponent.");
        }
        // Adding zero turns a negative zero into the other one, so that equal values compare as equal.
        return new Value.Quantity(number + 0.0, unit);
    }

    /** Whether a value waits for the meaning of a name: a variable of a formula, or a functional to be scaled. */
    private static boolean isOpen(Value value) {
        return value instanceof Value.Name || value instanceof Value.Symbolic || value instanceof Value.Block;
    }

    /** A number of an open value's dimension, on which the rules for units can be tried. */
    private static Value.Quantity standIn(Value value) {
        return isOpen(value) ? new Value.Quantity(0.5, Unit.atomic(Value.Symbolic.dimensionOf(value))) : number(value);
    }

    /** If the units do not fit, a name that was meant to be a let is the likelier cause. */
    private static Value symbolic(String operator, List<Value> operands, Supplier<Value> trial) {
        try {
            boolean isPlain = operands.stream()
                    .allMatch(operand -> standIn(operand).dimension().equals(Dimension.NONE));
            return new Value.Symbolic(
                    operator,
                    operands,
                    isPlain ? Dimension.NONE : number(trial.get()).dimension());
        } catch (InputException e) {
            operands.stream()
                    .flatMap(operand -> Value.Symbolic.leaves(operand).stream())
                    .filter(leaf -> leaf instanceof Value.Name && !Declarations.isKnownWord(leaf.text()))
                    .findFirst()
                    .ifPresent(Arithmetic::number);
            throw new InputException(
                    Value.Quantity.of(0),
                    "The units in this formula do not fit. Its variables are plain numbers in atomic "
                            + "units, so divide each quantity beside them by its unit, as in a / bohr.");
        }
    }

    private static Value sum(Value left, Value right) {
        if (left instanceof Value.Vector a && right instanceof Value.Vector b) {
            return vector(IntStream.range(0, 3)
                    .mapToObj(i -> sum(
                            new Value.Quantity(a.numbers().toArray()[i], a.unit()),
                            new Value.Quantity(b.numbers().toArray()[i], b.unit())))
                    .toList());
        }
        Value.Quantity a = number(left);
        Value.Quantity b = number(right);
        if (!a.dimension().equals(b.dimension())) {
            throw new InputException(
                    b,
                    "One term is " + a.dimension().description() + " and the other "
                            + b.dimension().description() + ". Give both a unit of the same kind.");
        }
        return finite(a.number() + b.in(a.unit()), a.unit());
    }

    private static Value product(Value value, Value.Quantity factor) {
        return map(
                value,
                (number, unit) -> unit.equals(Unit.NONE) || factor.unit().equals(Unit.NONE)
                        ? finite(number * factor.number(), unit.equals(Unit.NONE) ? factor.unit() : unit)
                        : atomic(
                                unit.toAtomic(number) * factor.atomic(),
                                unit.dimension().times(factor.dimension())));
    }

    private static Value quotient(Value value, Value.Quantity divisor) {
        return map(
                value,
                (number, unit) -> divisor.unit().equals(Unit.NONE)
                        ? finite(number / divisor.number(), unit)
                        : atomic(
                                unit.toAtomic(number) / divisor.atomic(),
                                unit.dimension().times(divisor.dimension().power(-1))));
    }

    private static Value power(Value.Quantity base, Value.Quantity exponent) {
        if (!exponent.dimension().equals(Dimension.NONE)) {
            throw new InputException(
                    exponent, "An exponent is a plain number. Remove the unit of " + exponent.text() + ".");
        }
        if (!base.dimension().hasPower(exponent.atomic())) {
            throw new InputException(
                    base,
                    base.text() + " to the power " + exponent.text()
                            + " has no unit. Take the power of a plain number.");
        }
        return atomic(
                Math.pow(base.atomic(), exponent.atomic()), base.dimension().power(exponent.atomic()));
    }

    private static Value.Quantity atomic(double number, Dimension dimension) {
        return finite(number, Unit.atomic(dimension));
    }

    private static Value map(Value value, BiFunction<Double, Unit, Value.Quantity> operation) {
        return switch (value) {
            case Value.Sequence list ->
                new Value.Sequence(
                        list.items().stream().map(item -> map(item, operation)).toList());
            case Value.Vector vector ->
                vector(vector.numbers().toList().stream()
                        .<Value>map(each -> operation.apply(each, vector.unit()))
                        .toList());
            default -> operation.apply(number(value).number(), number(value).unit());
        };
    }

    private static Value.Quantity number(Value given) {
        if (given instanceof Value.Quantity quantity) {
            return quantity;
        }
        Value value = Value.Symbolic.leaves(given).stream()
                .filter(Value.Name.class::isInstance)
                .findFirst()
                .orElse(given);
        throw new InputException(
                value,
                value instanceof Value.Name
                        ? "'" + value.text() + "' is not defined. Define it with: let " + value.text() + " = ..."
                        : "A number is needed here, not " + value.text() + ".");
    }
}
