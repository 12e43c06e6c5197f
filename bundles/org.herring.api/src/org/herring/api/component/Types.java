package org.herring.api.component;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.crystal.zone.KPath;
import org.herring.crystal.zone.KPoint;

/** The usual types of parameter. */
public final class Types {
    private Types() {}

    /** A quantity of the unit's dimension, between two numbers of that unit, ends included; read in atomic units. */
    public static ValueType<Double> quantity(double least, double most, Unit unit) {
        return new NumberTypes.Measure(new Value.Quantity(least, unit), new Value.Quantity(most, unit));
    }

    /** A whole number in a range, ends included. */
    public static ValueType<Integer> integer(int least, int most) {
        return new NumberTypes.Whole(least, most);
    }

    /** A vector of a dimension; read in atomic units. */
    public static ValueType<Vector3> vector(Dimension dimension) {
        return new NumberTypes.Triple(dimension);
    }

    /** True or false. */
    public static ValueType<Boolean> flag() {
        return new WordTypes.Switch();
    }

    /** One of some words. */
    public static ValueType<String> choice(String... words) {
        return new WordTypes.Choice(List.of(words));
    }

    /** A chemical element, by its symbol. */
    public static ValueType<Element> element() {
        return new WordTypes.Symbol();
    }

    /** A component of a kind, with its own settings. */
    public static <T> ValueType<T> component(Kind<T> kind) {
        return new WordTypes.Plugged<>(kind);
    }

    /** A list that is not empty; a single item may stand without brackets. */
    public static <T> ValueType<List<T>> listOf(ValueType<T> item) {
        return new CollectionTypes.ListOf<>(item);
    }

    /** A value for each of some elements, such as <code>{ Li = 1.7 bohr, F = 2 bohr }</code>. */
    public static <T> ValueType<Map<Element, T>> byElement(ValueType<T> item) {
        return new CollectionTypes.ByElement<>(item);
    }

    /** One value for all elements, or one for each element of the crystal. */
    public static <T> ValueType<Function<Element, T>> perElement(ValueType<T> item) {
        return new CollectionTypes.PerElement<>(item);
    }

    /** Values under names that the user chooses, in braces. */
    public static <T> ValueType<Map<String, T>> named(ValueType<T> item) {
        return new CollectionTypes.Named<>(item);
    }

    /** Settings in braces with no name before them, declared as a component's are. */
    public static <T> ValueType<T> group(Component<T> declaration) {
        return new CollectionTypes.Group<>(declaration);
    }

    /** A formula of some variables, which are plain numbers in atomic units. */
    public static ValueType<Formula> formula(Dimension result, String... variables) {
        return new FormulaType(result, List.of(variables));
    }

    /** Words in quotes. */
    public static ValueType<String> text() {
        return new WordTypes.Quoted();
    }

    /** The name of a text file in quotes. It is read with the input, and a job holds all of it. */
    public static ValueType<TextFile> file() {
        return new FileType();
    }

    /** A number of any dimension, with the unit in which it was written. */
    public static ValueType<Value.Quantity> anyQuantity() {
        return new NumberTypes.Any();
    }

    /** A k point: a name, fractions of the reciprocal vectors, or Cartesian components in an inverse length. */
    public static ValueType<KPoint> kPoint() {
        return new ZoneTypes.Point();
    }

    /** A list of k points, or a list of such lists with a break between them. */
    public static ValueType<KPath> kPath() {
        return new ZoneTypes.Path();
    }

    /** The divisions of the three reciprocal vectors. */
    public static ValueType<KGrid> kGrid() {
        return new ZoneTypes.Grid();
    }
}
