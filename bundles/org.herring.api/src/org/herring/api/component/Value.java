package org.herring.api.component;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** What an expression of the language evaluates to, before a {@link ValueType} gives it a meaning. */
public sealed interface Value {
    /** The value as a user would write it, to ten digits. */
    String text();

    /** The text, cut short enough for a message. */
    default String brief() {
        String text = text();
        return text.length() > 60 ? text.substring(0, 50) + " ..." : text;
    }

    /** A number with its unit. */
    record Quantity(double number, Unit unit) implements Value {
        /** A plain number. */
        public static Quantity of(double number) {
            return new Quantity(number, Unit.NONE);
        }

        /** The size in hartree atomic units. */
        public double atomic() {
            return unit.toAtomic(number);
        }

        /** The number in another unit of the same dimension. */
        public double in(Unit other) {
            return other.equals(unit) ? number : other.fromAtomic(atomic());
        }

        /** That of its unit. */
        public Dimension dimension() {
            return unit.dimension();
        }

        @Override
        public String text() {
            return (digits(number) + " " + unit.symbol()).strip();
        }
    }

    /** Three numbers with one unit. */
    record Vector(Vector3 numbers, Unit unit) implements Value {
        /** The components in hartree atomic units. */
        public Vector3 atomic() {
            return numbers.times(unit.size());
        }

        @Override
        public String text() {
            return ("(" + digits(numbers.x()) + ", " + digits(numbers.y()) + ", " + digits(numbers.z()) + ") "
                            + unit.symbol())
                    .strip();
        }
    }

    /** A list in square brackets. */
    record Sequence(List<Value> items) implements Value {
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public String text() {
            return items.stream().map(Value::text).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    /** True or false. */
    record Flag(boolean on) implements Value {
        @Override
        public String text() {
            return Boolean.toString(on);
        }
    }

    /** A word that no {@code let} defines: a component without settings, a choice or a k point. */
    record Name(String text) implements Value {}

    /** Words in quotes. */
    record Text(String content) implements Value {
        @Override
        public String text() {
            // Only the text of a file has more than one line.
            if (content.contains("\n")) {
                return "(" + content.lines().count() + " lines)";
            }
            // Between single quotes, no other quote can be taken for the end, nor a last backslash for an escape.
            return content.contains("\"") || content.contains("\u201D") || content.endsWith("\\")
                    ? "'" + content.replace("'", "''") + "'"
                    : '"' + content + '"';
        }
    }

    /**
     * Arithmetic on names that no {@code let} defines, such as the variables of a formula.
     *
     * @param operator the symbol of a {@link Formula.Operation}
     * @param dimension that of the result, with every name a plain number
     */
    record Symbolic(String operator, List<Value> operands, Dimension dimension) implements Value {
        public Symbolic {
            operands = List.copyOf(operands);
        }

        /** The numbers, names and blocks in a value, in the order written. */
        public static List<Value> leaves(Value value) {
            return value instanceof Symbolic node
                    ? node.operands.stream()
                            .flatMap(operand -> leaves(operand).stream())
                            .toList()
                    : List.of(value);
        }

        /** The dimension of a number or of arithmetic; anything else counts as a plain number. */
        public static Dimension dimensionOf(Value value) {
            return value instanceof Symbolic node
                    ? node.dimension
                    : value instanceof Quantity quantity ? quantity.dimension() : Dimension.NONE;
        }

        @Override
        public String text() {
            return operands.size() == 1
                    ? operator + "(" + operands.getFirst().text() + ")"
                    : operands.stream()
                            .map(Value::text)
                            .map(text -> text.matches("[\\w.]+|\\w+\\([^()]*\\)") ? text : "(" + text + ")")
                            .collect(Collectors.joining(" " + operator + " "));
        }
    }

    /** Settings in braces, in the order written: a component's if there is a name, else with {@code name} empty. */
    record Block(String name, Map<String, Value> entries) implements Value {
        public Block {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        @Override
        public String text() {
            String settings = entries.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + entry.getValue().text())
                    .collect(Collectors.joining(", ", " { ", " }"));
            return entries.isEmpty() && !name.isEmpty() ? name : (name + settings).strip();
        }
    }

    private static String digits(double number) {
        return Decimals.significant(10, number);
    }
}
