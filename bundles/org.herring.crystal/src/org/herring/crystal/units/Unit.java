package org.herring.crystal.units;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A unit, with its size in hartree atomic units. The constants are those of CODATA 2018. */
public record Unit(String symbol, Dimension dimension, double size) {
    public static final Unit NONE = new Unit("", Dimension.NONE, 1);
    public static final Unit BOHR = new Unit("bohr", Dimension.LENGTH, 1);
    public static final Unit ANGSTROM = new Unit("angstrom", Dimension.LENGTH, 1 / 0.529177210903);
    public static final Unit HARTREE = new Unit("Ha", Dimension.ENERGY, 1);
    public static final Unit RYDBERG = new Unit("Ry", Dimension.ENERGY, 0.5);
    public static final Unit ELECTRONVOLT = new Unit("eV", Dimension.ENERGY, 1 / 27.211386245988);
    public static final Unit RADIAN = new Unit("rad", Dimension.ANGLE, 1);
    public static final Unit DEGREE = new Unit("deg", Dimension.ANGLE, Math.PI / 180);

    /** A temperature T, as the energy kT. It is not among the {@link #named} units, since K is also a k point. */
    public static final Unit KELVIN = new Unit("K", Dimension.ENERGY, 3.1668115634556e-6);

    private static final List<Unit> NAMED = List.of(
            ANGSTROM,
            BOHR,
            new Unit("nm", Dimension.LENGTH, 10 * ANGSTROM.size),
            new Unit("pm", Dimension.LENGTH, ANGSTROM.size / 100),
            ELECTRONVOLT,
            new Unit("meV", Dimension.ENERGY, ELECTRONVOLT.size / 1000),
            RYDBERG,
            HARTREE,
            DEGREE,
            RADIAN);

    private static final Map<String, Unit> OTHER_SPELLINGS = Map.of(
            "å",
            ANGSTROM,
            "ångström",
            ANGSTROM,
            "hartree",
            HARTREE,
            "rydberg",
            RYDBERG,
            "degrees",
            DEGREE,
            "°",
            DEGREE);

    /** The units that have names of their own. */
    public static List<Unit> named() {
        return NAMED;
    }

    /** The unit with this name. Letter case is free, except where a capital is another prefix (MeV, Pm). */
    public static Optional<Unit> named(String name) {
        String lowerCase = Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        if (name.startsWith("M") || name.startsWith("P")) {
            return Optional.empty();
        }
        return NAMED.stream()
                .filter(unit -> unit.symbol.equalsIgnoreCase(lowerCase))
                .findFirst()
                .or(() -> Optional.ofNullable(OTHER_SPELLINGS.get(lowerCase)));
    }

    /** The unit that a name means after a number: a {@link #named} one, or the kelvin. */
    public static Optional<Unit> afterNumber(String name) {
        return name.equals(KELVIN.symbol) || name.equalsIgnoreCase("kelvin") ? Optional.of(KELVIN) : named(name);
    }

    /** The unit whose {@link #symbol} is given, such as {@code Ha*bohr^3}. */
    public static Optional<Unit> ofSymbol(String symbol) {
        Optional<Unit> product = Optional.of(NONE);
        for (String factor : symbol.isEmpty() ? new String[0] : symbol.split("\\*")) {
            String[] parts = factor.split("\\^", 2);
            int exponent = parts.length == 1 ? 1 : Integer.parseInt(parts[1]);
            product = product.flatMap(left -> afterNumber(parts[0]).map(right -> left.times(right.power(exponent))));
        }
        return product;
    }

    /** The atomic unit of a dimension. */
    public static Unit atomic(Dimension dimension) {
        return HARTREE.power(dimension.energy())
                .times(BOHR.power(dimension.length()))
                .times(RADIAN.power(dimension.angle()));
    }

    /** A power of a named unit. */
    public Unit power(int exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? NONE : this;
        }
        return new Unit(symbol + "^" + exponent, dimension.power(exponent), Math.pow(size, exponent));
    }

    /** A number of these units, in atomic units. */
    public double toAtomic(double value) {
        return value * size;
    }

    /** A quantity in atomic units, as a number of these. */
    public double fromAtomic(double atomic) {
        return atomic / size;
    }

    private Unit times(Unit other) {
        if (symbol.isEmpty() || other.symbol.isEmpty()) {
            return symbol.isEmpty() ? other : this;
        }
        return new Unit(symbol + "*" + other.symbol, dimension.times(other.dimension), size * other.size);
    }
}
