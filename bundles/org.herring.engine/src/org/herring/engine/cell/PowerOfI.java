package org.herring.engine.cell;

/** The product of a complex number and a whole power of i. */
public final class PowerOfI {
    private PowerOfI() {}

    public static double realPart(int power, double real, double imaginary) {
        return switch (power & 3) {
            case 0 -> real;
            case 1 -> -imaginary;
            case 2 -> -real;
            default -> imaginary;
        };
    }

    public static double imaginaryPart(int power, double real, double imaginary) {
        return realPart(power - 1, real, imaginary);
    }
}
