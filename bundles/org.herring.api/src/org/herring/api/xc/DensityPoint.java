package org.herring.api.xc;

/**
 * The density at one place, in atomic units, as the variables of a {@link Functional}. A sigma is a dot product of
 * density gradients. The spin densities are positive. Derivatives are those of the arguments of the factory method.
 */
public final class DensityPoint {
    private final boolean polarised;
    private final Dual up;
    private final Dual down;
    private final Dual sigmaUp;
    private final Dual sigmaUpDown;
    private final Dual sigmaDown;

    private DensityPoint(boolean polarised, Dual up, Dual down, Dual sigmaUp, Dual sigmaUpDown, Dual sigmaDown) {
        this.polarised = polarised;
        this.up = up;
        this.down = down;
        this.sigmaUp = sigmaUp;
        this.sigmaUpDown = sigmaUpDown;
        this.sigmaDown = sigmaDown;
    }

    /** A point with equal spins, from the total density and the square of its gradient. */
    public static DensityPoint unpolarised(double density, double sigma) {
        Dual half = new Dual(density / 2, 0.5, 0, 0, 0, 0);
        Dual quarter = new Dual(sigma / 4, 0, 0, 0.25, 0, 0);
        return new DensityPoint(false, half, half, quarter, quarter, quarter);
    }

    /** A point whose spins may differ. */
    public static DensityPoint polarised(double up, double down, double sigmaUp, double sigmaUpDown, double sigmaDown) {
        return new DensityPoint(
                true,
                new Dual(up, 1, 0, 0, 0, 0),
                new Dual(down, 0, 1, 0, 0, 0),
                new Dual(sigmaUp, 0, 0, 1, 0, 0),
                new Dual(sigmaUpDown, 0, 0, 0, 1, 0),
                new Dual(sigmaDown, 0, 0, 0, 0, 1));
    }

    /** If false, the spins are equal, and a functional may take a short cut. */
    public boolean isPolarised() {
        return polarised;
    }

    /** The total density n. */
    public Dual density() {
        return up.plus(down);
    }

    /** |∇n|². */
    public Dual sigma() {
        return sigmaUp.plus(sigmaUpDown.times(2)).plus(sigmaDown);
    }

    /** The density of spin up. */
    public Dual up() {
        return up;
    }

    /** The density of spin down. */
    public Dual down() {
        return down;
    }

    /** |∇n↑|². */
    public Dual sigmaUp() {
        return sigmaUp;
    }

    /** ∇n↑·∇n↓. */
    public Dual sigmaUpDown() {
        return sigmaUpDown;
    }

    /** |∇n↓|². */
    public Dual sigmaDown() {
        return sigmaDown;
    }
}
