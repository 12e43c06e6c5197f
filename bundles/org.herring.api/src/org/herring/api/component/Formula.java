package org.herring.api.component;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.herring.api.xc.Dual;

/**
 * A formula of the input, ready to evaluate. It is data: a list of arithmetic steps, in which each repeated part stands
 * once. Variables and the result are in hartree atomic units. Several threads may use it at once.
 */
public final class Formula {
    /** What a step does to its one or two operands. */
    public enum Operation {
        SUM("+"),
        DIFFERENCE("-"),
        PRODUCT("*"),
        QUOTIENT("/"),
        POWER("^"),
        SQRT("sqrt"),
        CBRT("cbrt"),
        ABS("abs"),
        EXP("exp"),
        EXPM1("expm1"),
        LOG("log"),
        LOG1P("log1p"),
        SIN("sin"),
        COS("cos"),
        TAN("tan"),
        ASIN("asin"),
        ACOS("acos"),
        ATAN("atan"),
        SINH("sinh"),
        COSH("cosh"),
        TANH("tanh"),
        ASINH("asinh");

        private final String symbol;

        Operation(String symbol) {
            this.symbol = symbol;
        }

        /** The operation with this sign or name. */
        public static Operation of(String symbol) {
            return Arrays.stream(values())
                    .filter(operation -> operation.symbol.equals(symbol))
                    .findFirst()
                    .orElseThrow();
        }

        /** The names of the functions of one number. */
        public static List<String> functions() {
            return Arrays.stream(values())
                    .map(operation -> operation.symbol)
                    .filter(symbol -> symbol.length() > 1)
                    .toList();
        }

        /** The result; a function ignores y. */
        public double apply(double x, double y) {
            return switch (this) {
                case SUM -> x + y;
                case DIFFERENCE -> x - y;
                case PRODUCT -> x * y;
                case QUOTIENT -> x / y;
                case POWER -> y == 2 ? x * x : Math.pow(x, y);
                case SQRT -> Math.sqrt(x);
                case CBRT -> Math.cbrt(x);
                case ABS -> Math.abs(x);
                case EXP -> Math.exp(x);
                case EXPM1 -> Math.expm1(x);
                case LOG -> Math.log(x);
                case LOG1P -> Math.log1p(x);
                case SIN -> Math.sin(x);
                case COS -> Math.cos(x);
                case TAN -> Math.tan(x);
                case ASIN -> Math.asin(x);
                case ACOS -> Math.acos(x);
                case ATAN -> Math.atan(x);
                case SINH -> Math.sinh(x);
                case COSH -> Math.cosh(x);
                case TANH -> Math.tanh(x);
                case ASINH -> Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.sqrt(1 + x * x))), x);
            };
        }

        /** The derivative by x, given the result. */
        private double byFirst(double x, double y, double result) {
            return switch (this) {
                case SUM, DIFFERENCE -> 1;
                case PRODUCT -> y;
                case QUOTIENT -> 1 / y;
                case POWER -> x == 0 ? y * Math.pow(x, y - 1) : y * result / x;
                case SQRT -> 0.5 / result;
                case CBRT -> result / (3 * x);
                case ABS -> Math.signum(x);
                case EXP -> result;
                case EXPM1 -> result + 1;
                case LOG -> 1 / x;
                case LOG1P -> 1 / (1 + x);
                case SIN -> Math.cos(x);
                case COS -> -Math.sin(x);
                case TAN -> 1 + result * result;
                case ASIN -> 1 / Math.sqrt(1 - x * x);
                case ACOS -> -1 / Math.sqrt(1 - x * x);
                case ATAN -> 1 / (1 + x * x);
                case SINH -> Math.cosh(x);
                case COSH -> Math.sinh(x);
                case TANH -> 1 - result * result;
                case ASINH -> 1 / Math.sqrt(1 + x * x);
            };
        }

        private double bySecond(double x, double y, double result) {
            return switch (this) {
                case SUM -> 1;
                case DIFFERENCE -> -1;
                case PRODUCT -> x;
                case QUOTIENT -> -result / y;
                case POWER -> result * Math.log(x);
                default -> 0;
            };
        }
    }

    /** The operands and the result are places in a row of numbers that begins with the variables. */
    private record Step(Operation operation, int first, int second, int result, boolean secondVaries) {}

    private final List<String> variables;
    private final Set<String> used = new HashSet<>();
    private final Step[] steps;
    private final double[] start;
    private final int result;

    /** Every name in the value must be one of the variables. */
    Formula(Value value, List<String> variables) {
        this.variables = variables;
        List<Double> places = new ArrayList<>(Collections.nCopies(variables.size(), 0.0));
        List<Step> found = new ArrayList<>();
        result = compile(value, places, found, new IdentityHashMap<>());
        steps = found.toArray(Step[]::new);
        start = places.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Whether a variable occurs in it. */
    public boolean uses(String variable) {
        return used.contains(variable);
    }

    /** The value, for the variables in the order in which the parameter's type names them. */
    public double at(double... values) {
        return forward(values)[result];
    }

    /** The value with its derivatives, by one sweep back through the steps. */
    public Dual at(Dual... values) {
        double[] plain = new double[values.length];
        Arrays.setAll(plain, i -> values[i].value());
        double[] numbers = forward(plain);
        double[] slopes = new double[numbers.length];
        slopes[result] = 1;
        for (int i = steps.length - 1; i >= 0; i--) {
            Step step = steps[i];
            double slope = slopes[step.result];
            if (slope != 0) {
                slopes[step.first] +=
                        slope * step.operation.byFirst(numbers[step.first], numbers[step.second], numbers[step.result]);
                slopes[step.second] += step.secondVaries
                        ? slope
                                * step.operation.bySecond(
                                        numbers[step.first], numbers[step.second], numbers[step.result])
                        : 0;
            }
        }
        Dual sum = Dual.constant(numbers[result]);
        for (int i = 0; i < values.length; i++) {
            sum = slopes[i] == 0 ? sum : sum.plus(values[i].chain(0, slopes[i]));
        }
        return sum;
    }

    private double[] forward(double[] values) {
        double[] numbers = start.clone();
        System.arraycopy(values, 0, numbers, 0, variables.size());
        for (Step step : steps) {
            numbers[step.result] = step.operation.apply(numbers[step.first], numbers[step.second]);
        }
        return numbers;
    }

    /** A formula that has passed through JSON shares no parts, so equal steps are found by their operands too. */
    private int compile(Value value, List<Double> places, List<Step> found, Map<Value, Integer> known) {
        if (value instanceof Value.Name name) {
            used.add(name.text());
            return variables.indexOf(name.text());
        }
        if (value instanceof Value.Quantity constant) {
            int place = places.subList(variables.size(), places.size()).indexOf(constant.atomic());
            return place >= 0 ? variables.size() + place : append(places, constant.atomic());
        }
        if (!known.containsKey(value)) {
            Value.Symbolic node = (Value.Symbolic) value;
            Operation operation = Operation.of(node.operator());
            int first = compile(node.operands().getFirst(), places, found, known);
            int second = compile(node.operands().getLast(), places, found, known);
            Optional<Step> same = found.stream()
                    .filter(step -> step.operation == operation && step.first == first && step.second == second)
                    .findFirst();
            if (same.isEmpty()) {
                found.add(new Step(
                        operation,
                        first,
                        second,
                        append(places, Double.NaN),
                        node.operands().size() == 2 && !(node.operands().getLast() instanceof Value.Quantity)));
            }
            known.put(value, same.orElseGet(found::getLast).result);
        }
        return known.get(value);
    }

    private static int append(List<Double> places, double number) {
        places.add(number);
        return places.size() - 1;
    }
}
