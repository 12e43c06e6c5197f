package org.herring.api.xc;

/**
 * A number with its first derivatives by the variables of a {@link DensityPoint}. It has plain fields where Commons
 * Math's type has an array, so that the compiler can keep a formula's intermediate values in registers.
 */
public final class Dual {
    private final double value;
    private final double byUp;
    private final double byDown;
    private final double bySigmaUp;
    private final double bySigmaUpDown;
    private final double bySigmaDown;

    Dual(double value, double byUp, double byDown, double bySigmaUp, double bySigmaUpDown, double bySigmaDown) {
        this.value = value;
        this.byUp = byUp;
        this.byDown = byDown;
        this.bySigmaUp = bySigmaUp;
        this.bySigmaUpDown = bySigmaUpDown;
        this.bySigmaDown = bySigmaDown;
    }

    /** A number that does not depend on the density. */
    public static Dual constant(double value) {
        return new Dual(value, 0, 0, 0, 0, 0);
    }

    /** The number itself. */
    public double value() {
        return value;
    }

    /** The derivative by the density of spin 0 or 1; at an unpolarised point, spin 0 gives that by the total. */
    public double byDensity(int spin) {
        return spin == 0 ? byUp : byDown;
    }

    /** The derivative by the sigma of two spins; at an unpolarised point, (0, 0) gives that by |∇n|². */
    public double bySigma(int spin, int otherSpin) {
        if (spin != otherSpin) {
            return bySigmaUpDown;
        }
        return spin == 0 ? bySigmaUp : bySigmaDown;
    }

    /** The sum. */
    public Dual plus(Dual other) {
        return chain(value + other.value, 1, other, 1);
    }

    /** The sum with a constant. */
    public Dual plus(double other) {
        return chain(value + other, 1);
    }

    /** The difference. */
    public Dual minus(Dual other) {
        return chain(value - other.value, 1, other, -1);
    }

    /** The product. */
    public Dual times(Dual other) {
        return chain(value * other.value, other.value, other, value);
    }

    /** The product with a constant. */
    public Dual times(double other) {
        return chain(value * other, other);
    }

    /** The quotient. */
    public Dual over(Dual other) {
        double inverse = 1 / other.value;
        return chain(value * inverse, inverse, other, -value * inverse * inverse);
    }

    /** The square. */
    public Dual squared() {
        return chain(value * value, 2 * value);
    }

    /** One divided by this. */
    public Dual inverse() {
        double inverse = 1 / value;
        return chain(inverse, -inverse * inverse);
    }

    /** The square root. */
    public Dual sqrt() {
        double root = Math.sqrt(value);
        return chain(root, 0.5 / root);
    }

    /** The cube root, which is quicker than a power. */
    public Dual cbrt() {
        double root = Math.cbrt(value);
        return chain(root, root / (3 * value));
    }

    /** A constant power. */
    public Dual pow(double exponent) {
        return chain(Math.pow(value, exponent), exponent * Math.pow(value, exponent - 1));
    }

    /** The exponential. */
    public Dual exp() {
        double exp = Math.exp(value);
        return chain(exp, exp);
    }

    /** The exponential minus one, accurate near zero. */
    public Dual expm1() {
        double expm1 = Math.expm1(value);
        return chain(expm1, expm1 + 1);
    }

    /** The natural logarithm. */
    public Dual log() {
        return chain(Math.log(value), 1 / value);
    }

    /** The logarithm of one plus this, accurate near zero. */
    public Dual log1p() {
        return chain(Math.log1p(value), 1 / (1 + value));
    }

    /** Any other function f of this number, from the value of f and of its derivative here. */
    public Dual chain(double f, double slope) {
        return new Dual(f, slope * byUp, slope * byDown, slope * bySigmaUp, slope * bySigmaUpDown, slope * bySigmaDown);
    }

    private Dual chain(double f, double slope, Dual other, double otherSlope) {
        return new Dual(
                f,
                slope * byUp + otherSlope * other.byUp,
                slope * byDown + otherSlope * other.byDown,
                slope * bySigmaUp + otherSlope * other.bySigmaUp,
                slope * bySigmaUpDown + otherSlope * other.bySigmaUpDown,
                slope * bySigmaDown + otherSlope * other.bySigmaDown);
    }
}
