package org.herring.crystal.units;

/** A physical dimension, as powers of length, energy and angle. */
public record Dimension(int length, int energy, int angle) {
    public static final Dimension NONE = new Dimension(0, 0, 0);
    public static final Dimension LENGTH = new Dimension(1, 0, 0);
    public static final Dimension ENERGY = new Dimension(0, 1, 0);
    public static final Dimension ANGLE = new Dimension(0, 0, 1);
    public static final Dimension WAVE_NUMBER = new Dimension(-1, 0, 0);

    public Dimension times(Dimension other) {
        return new Dimension(length + other.length, energy + other.energy, angle + other.angle);
    }

    /** Whether this power of the dimension has whole exponents, of a size that physics has a use for. */
    public boolean hasPower(double exponent) {
        return isSmallWhole(length * exponent) && isSmallWhole(energy * exponent) && isSmallWhole(angle * exponent);
    }

    /** A power for which {@link #hasPower} holds. */
    public Dimension power(double exponent) {
        return new Dimension((int) Math.round(length * exponent), (int) Math.round(energy * exponent), (int)
                Math.round(angle * exponent));
    }

    /** For a message: "a length", "a plain number". */
    public String description() {
        if (equals(NONE)) {
            return "a plain number";
        } else if (equals(LENGTH)) {
            return "a length";
        } else if (equals(ENERGY)) {
            return "an energy";
        } else if (equals(ANGLE)) {
            return "an angle";
        }
        return "a quantity in " + Unit.atomic(this).symbol();
    }

    private static boolean isSmallWhole(double exponent) {
        return Math.abs(exponent - Math.rint(exponent)) < 1e-9 && Math.abs(exponent) < 100;
    }
}
